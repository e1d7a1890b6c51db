// `ids pattern` in the real engines, each beside `ids grep`.
import { spawnSync } from 'node:child_process';
import { fromToolbox, systemProgram } from '@ids/testing/toolbox';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { logs } from '../test/encoded-logs.js';
import { ids } from '../test/run.js';

const { RE2 } = fromToolbox('re2-wasm');
const numbersIn = (output) => output.match(/^\d+(?=:)/gm)?.map(Number) ?? [];

const program = (path, flags, env) => (pattern, text) =>
  numbersIn(
    spawnSync(path, [flags, pattern], {
      input: text,
      encoding: 'utf8',
      env: { ...process.env, ...env },
    }).stdout,
  );
const library = (compile) => (pattern, text) => {
  const expression = compile(pattern);
  return text.split('\n').flatMap((line, i) => (expression.test(line) ? i + 1 : []));
};

const ENGINES = {
  'grep -E': program('grep', '-anE', { LC_ALL: 'C' }),
  'grep -E in UTF-8': program('grep', '-anE', { LC_ALL: 'C.UTF-8' }),
  ripgrep: program(systemProgram('rg', 'ripgrep'), '-an'),
  RE2: library((pattern) => new RE2(pattern, 'u')),
  JavaScript: library((pattern) => new RegExp(pattern)),
};

function expectAgreement(id, text, count) {
  const expected = numbersIn(ids(['grep', '-n', '--', id], text).stdout);
  expect(expected.length).toBeGreaterThanOrEqual(count);
  const [pattern] = ids(['pattern', '--', id]).lines;
  for (const [name, search] of Object.entries(ENGINES))
    expect([name, search(pattern, text)]).toEqual([name, expected]);
}

it('matches the lines that ids grep prints, in every engine', () => {
  for (const { id, spellings, bytes } of fc.sample(logs, 12)) {
    // JavaScript's `^` would match after these, where this test reads the line numbers.
    expectAgreement(id, `${bytes}`.replace(/[\r\u2028\u2029]/g, ' '), spellings.length);
  }
});

it('keeps the boundary of a Snowflake, in every engine', () => {
  const edges = [
    '',
    ' ',
    'x',
    '7',
    '_',
    'é',
    '\\n',
    '\\u0022',
    '%2F',
    '=3D',
    '#011',
    '\x1b[1;31m',
    '0x',
  ];
  const lines = ['501438102971408389', '0dxbQ9H279R05'].flatMap((text) =>
    edges.flatMap((before) => edges.map((after) => before + text + after)),
  );
  expectAgreement('501438102971408389', lines.join('\n'), 100);
});

it('joins several IDs', () => {
  const [pattern] = ids('pattern 01ARZ3NDEKTSV4RRFFQ69G5FAV 507f1f77bcf86cd799439011').lines;
  const text = 'a01563e3a_b5d3_d676_4c61_efb99302bd5b\nnone\nJ6wUSvnsQCTOFt-G';
  for (const search of Object.values(ENGINES)) expect(search(pattern, text)).toEqual([1, 3]);
});
