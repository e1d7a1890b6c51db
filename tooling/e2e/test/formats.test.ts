// Names each place that lacks a format. docs/contributing.md says what goes in each.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { FORMATS, ROOT } from './workspace.js';

const imports = (name) => new RegExp(`from '@ids/${name}'`);
const links = (name) => new RegExp(`packages/${name}/README`);

const PLACES = [
  ['packages/cli/src/formats', imports],
  // Some formats are recognized only by pattern, so they are not imported.
  ['packages/inspect/src', (name) => new RegExp(`from '@ids/${name}'|format: '${name}'`)],
  ['packages/inspect/test/corpus.test.ts', imports],
  ['packages/web/src/generate/recipes.ts', imports],
  ['tooling/bench/src/rows', (name) => new RegExp(`'(?:@ids/)?${name}'`)],
  ['tooling/e2e/test/golden.test.ts', imports],
  ['tooling/e2e/test/generators.ts', imports],
  ['tooling/e2e/system/consumer/probe.mjs', imports],
  ['docs/choosing.md', links],
  ['README.md', links],
];

function textOf(place) {
  const path = join(ROOT, place);
  if (statSync(path).isFile()) return readFileSync(path, 'utf8');
  return readdirSync(path)
    .map((name) => textOf(join(place, name)))
    .join('');
}

const lacking = (name) =>
  PLACES.filter(([place, mark]) => !mark(name).test(textOf(place))).map(([place]) => place);

it.each(FORMATS)('@ids/%s is in each place that a format must be', (name) => {
  expect(lacking(name)).toEqual([]);
});

it('names every place for a format that is in none', () => {
  expect(lacking('unknown')).toHaveLength(PLACES.length);
});
