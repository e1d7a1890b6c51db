import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { resetState } from '@ids/core/non-secure';
import { expect, it, vi } from 'vitest';
import { explain, initialValues, RECIPES } from '../src/generate/recipes.js';
import { age, readAmount } from '../src/words.js';

const TIME = 1_800_000_000_000;

it('is one file, under 100 kB gzipped', () => {
  expect(execFileSync('ls', ['dist'], { encoding: 'utf8' })).toBe('index.html\n');
  expect(gzipSync(readFileSync('dist/index.html')).length).toBeLessThan(100_000);
});

it('shows code that makes the same ID, for each choice of each format', () => {
  vi.spyOn(Date, 'now').mockReturnValue(TIME);
  const opaque = initialValues(RECIPES['Opaque ID']);
  const plans = Object.entries(RECIPES).flatMap(([name, recipe]) => {
    const { options, plan } = recipe;
    const initial = name === 'Opaque ID' ? opaque : initialValues(recipe);
    const varied = options.flatMap(({ choices = [] }, i) =>
      choices.map((choice) => initial.with(i, choice)),
    );
    return [initial, ...varied].map((values) => plan(...values));
  });
  plans.push(
    RECIPES['Opaque ID'].plan(...opaque.with(1, '18446744073709551615')),
    RECIPES.Sqids.plan('9007199254740993', '0'),
  );
  const made = plans.map(({ next }) => resetState(1) ?? next());
  const steps = plans.map(({ code }) => {
    const body = code
      .replace(/^import (.*) from (.*);$/gm, 'const $1 = await import($2);')
      .replace(/(.*);$/, 'console.log($1);');
    return `{ resetState(1);\n${body} }`;
  });
  const input = `import { resetState } from '@ids/core/non-secure'; Date.now = () => ${TIME};\n${steps.join('\n')}`;
  const env = { IDS_SECRET: opaque[2] };
  expect(
    execFileSync(process.execPath, ['--input-type=module'], { input, env, encoding: 'utf8' }),
  ).toBe(`${made.join('\n')}\n`);
});

it('generates a new secret each time, and keeps it out of the code', () => {
  resetState();
  const recipe = RECIPES['Opaque ID'];
  const [first, second] = [initialValues(recipe), initialValues(recipe)];
  expect(first[2]).not.toBe(second[2]);
  expect(recipe.plan(...first).code).not.toContain(first[2]);
});

it.each([
  ['Nano ID', 0, '1 to 1000'],
  ['Token', 0, '1 to 1000'],
  ['Compact', 0, '1 to 1000'],
  ['CUID2', 0, '2 to 32'],
  ['API key', 1, '22 to 128'],
  ['legid', 0, '3 to 54'],
])('names the real limits of the size of a %s', (name, at, limits) => {
  for (const size of ['0', '-1', '2000']) {
    const values = initialValues(RECIPES[name]).with(at, size);
    expect(() => RECIPES[name].plan(...values).next()).toThrow(
      new RegExp(`${limits}\\b.*; got ${size}$`),
    );
  }
});

it("starts the error for a bad number with its field's label", () => {
  for (const recipe of Object.values(RECIPES))
    for (const [at, { label, isNumeric }] of recipe.options.entries()) {
      if (!isNumeric) continue;
      let message = '';
      try {
        recipe.plan(...initialValues(recipe).with(at, '-1')).next();
      } catch (error) {
        message = explain(recipe, error);
      }
      expect(message).toMatch(new RegExp(`^${label} must`, 'i'));
    }
});

it('quotes a key that is too large as it was typed', () => {
  const values = initialValues(RECIPES['Opaque ID']).with(1, '18446744073709551617');
  expect(() => RECIPES['Opaque ID'].plan(...values)).toThrow('got 18446744073709551617');
});

it('reads amounts and tells ages', () => {
  expect(['1,000', '1e3', ' 2.5 ', '1,5', '', '-1'].map(readAmount)).toEqual([
    1000,
    1000,
    2.5,
    Number.NaN,
    Number.NaN,
    Number.NaN,
  ]);
  expect([age(0, 90_000), age(3 * 86_400_000, 0), age(5, 5)]).toEqual([
    '1 minute ago',
    'in 3 days',
    'under a second ago',
  ]);
});
