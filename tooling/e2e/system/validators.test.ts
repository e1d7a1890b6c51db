// One matrix: each kind of definition, in each validator, as input, as output and as JSON Schema.
// It runs the recipes of packages/typed/README.md, packages/opaque/README.md and
// packages/code/README.md, compiled under `strict`.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { run } from './commands.js';
import { compile, frameworkProject } from './projects.js';
import { KINDS } from './validators/kinds.js';

const EXPECTED = {
  // The handler gets the right value, and all bad input is a 400.
  request: [true, 400],
  // The client gets the ID, and a handler's bad value is not sent.
  response: [true, 500],
  // The request's schema takes an ID but no number; the response's takes an ID but no other text.
  schema: [true, false, true, false],
};

let matrix;
beforeAll(() => {
  const rows = Object.fromEntries(
    Object.entries(KINDS).map(([kind, source]) => [`${kind}.ts`, source]),
  );
  const cells = readFileSync(new URL('./validators/cells.mjs', import.meta.url), 'utf8');
  const project = frameworkProject('validators', { ...rows, 'cells.mjs': cells });
  compile(project, Object.keys(rows));
  const args = ['cells.mjs', ...Object.keys(KINDS)];
  matrix = JSON.parse(
    run(project, process.execPath, args, { ID_SECRET: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2' })
      .stdout,
  );
});

it.each(Object.keys(KINDS))('%s is safe in each validator, in both directions', (kind) => {
  const names = Object.keys(matrix[kind]);
  expect(names.length).toBe(kind === 'apikey' ? 12 : kind.startsWith('opaque') ? 19 : 17);
  expect(matrix[kind]).toEqual(
    Object.fromEntries(names.map((name) => [name, EXPECTED[name.split(' ')[1]]])),
  );
});
