import { expect, it } from 'vitest';
import { findProblems } from '../src/ledger.js';

const LEDGER = ['@ids/ulid@1.1.0 aa', '@ids/ulid@1.1.10 bb'];

it.each([
  ['as it was', '1.1.0', 'aa', [], []],
  ['changed', '1.1.0', 'bb', [], ['has changed since 1.1.0']],
  ['changed, with a changeset for another', '1.1.0', 'cc', ['@ids/cli'], ['has changed']],
  ['changed, with a changeset', '1.1.0', 'cc', ['@ids/ulid'], []],
  ['changed, with a new version', '1.1.10', 'bb', [], []],
  ['at a version that was never recorded', '1.1.1', 'bb', [], ['is not in']],
])('judges a package that is %s', (_, version, digest, named, faults) => {
  expect(findProblems([{ name: '@ids/ulid', version, digest }], LEDGER, named)).toEqual(
    faults.map((text) => expect.stringContaining(text)),
  );
});
