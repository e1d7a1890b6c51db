import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { resetState } from '@ids/core/non-secure';
import { expect, it, vi } from 'vitest';
import { RECIPES } from '../src/generate/recipes.js';
import { age, readAmount } from '../src/words.js';

const TIME = 1_800_000_000_000;

it('is one file, under 100 kB gzipped', () => {
  expect(execFileSync('ls', ['dist'], { encoding: 'utf8' })).toBe('index.html\n');
  expect(gzipSync(readFileSync('dist/index.html')).length).toBeLessThan(100_000);
});

it('shows code that makes the same ID, for each choice of each format', () => {
  vi.spyOn(Date, 'now').mockReturnValue(TIME);
  const plans = Object.values(RECIPES).flatMap(({ options, plan }) => {
    const initial = options.map((option) => option.initial);
    const varied = options.flatMap(({ choices = [] }, i) =>
      choices.map((choice) => initial.with(i, choice)),
    );
    return [initial, ...varied].map((values) => plan(...values));
  });
  const made = plans.map(({ next }) => resetState(1) ?? next());
  const steps = plans.map(({ code }) => {
    const body = code
      .replace(/^import (.*) from (.*);$/gm, 'const $1 = await import($2);')
      .replace(/(.*);$/, 'console.log($1);');
    return `{ resetState(1);\n${body} }`;
  });
  const input = `import { resetState } from '@ids/core/non-secure'; Date.now = () => ${TIME};\n${steps.join('\n')}`;
  const env = { IDS_SECRET: 'correct horse battery staple 0123456789' };
  expect(
    execFileSync(process.execPath, ['--input-type=module'], { input, env, encoding: 'utf8' }),
  ).toBe(`${made.join('\n')}\n`);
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
