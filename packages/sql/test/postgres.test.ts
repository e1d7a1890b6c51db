import { PGlite } from '@electric-sql/pglite';
import { codeOf } from '@ids/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { postgresContract } from './postgres-contract.js';

describe('on PGlite', () => {
  const db = new PGlite();
  afterAll(() => db.close());
  postgresContract(() => db);
});

it('ships as postgres.sql', async () => {
  await expect(postgresFunctions()).toMatchFileSnapshot('../postgres.sql');
});

it('is ASCII, with no line break in a constant, so that no encoding or line ending changes it', () => {
  const lines = postgresFunctions().split('\n');
  const isFragile = (line) =>
    /[^ -~]/.test(line) || line.replace(/--.*/, '').split("'").length % 2 === 0;
  expect(lines.filter(isFragile)).toEqual([]);
});

it('rejects a schema that PostgreSQL would cut or reject', () => {
  for (const schema of ['', 'é'.repeat(32), 'a\0', '\ud800', 5, null]) {
    expect(codeOf(() => postgresFunctions({ schema }))).toBe('INVALID_OPTION');
  }
});
