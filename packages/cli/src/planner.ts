// The entry of `dist/planner.cjs`. It runs the planner of `@ids/sql` in a read-only transaction.
import { planRekey, type RekeyOptions } from '@ids/sql/rekey';
import { type Psql, startPsql } from './psql.js';
import type { Target } from './psql-url.js';

async function begin(psql: Psql, schema?: string): Promise<void> {
  await psql.query('BEGIN ISOLATION LEVEL READ COMMITTED, READ ONLY');
  await psql.query("SET LOCAL client_encoding = 'UTF8'");
  // Compiling the large catalog queries would take longer than running them.
  await psql.query('SET LOCAL jit = off');
  if (schema) await psql.query(`SET LOCAL search_path = "${schema.replaceAll('"', '""')}"`);
}

export async function planOver(target: Target | undefined, options: RekeyOptions): Promise<string> {
  let psql: Psql | undefined;
  let begun: Promise<void> | undefined;
  // It connects at the first query, so that a bad option is reported before a connection error.
  async function query(sql: string): Promise<{ value: string }[]> {
    psql ??= startPsql(target);
    begun ??= begin(psql, target?.schema);
    await begun;
    return (await psql.query(sql)).map((value) => ({ value }));
  }
  try {
    return await planRekey({ query }, options);
  } finally {
    psql?.close();
  }
}
