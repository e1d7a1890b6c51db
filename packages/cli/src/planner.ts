// The entry of `dist/planner.cjs`. It runs the planner of `@ids/sql` in a read-only transaction.
import { planRekey, type RekeyOptions } from '@ids/sql/rekey';
import pg from 'pg';
import { connect, type Warn } from './connection/connect.js';
import { resolveSettings } from './connection/settings.js';

/** @param url - The `PG…` variables supply each setting that it lacks. */
export async function planOver(
  url: string | undefined,
  options: RekeyOptions,
  warn: Warn,
): Promise<string> {
  let client: pg.Client | undefined;
  async function begin(): Promise<pg.Client> {
    const settings = resolveSettings(url, process.env);
    client = await connect(settings, warn);
    // Compiling the large catalog queries would take longer than running them.
    await client.query('BEGIN READ ONLY; SET LOCAL jit = off');
    // Prisma's parameter.
    if (settings.schema)
      await client.query(`SET LOCAL search_path = ${pg.escapeIdentifier(settings.schema)}`);
    return client;
  }
  let started: Promise<pg.Client> | undefined;
  // It connects at the first query, so that a bad option is reported before a connection error.
  async function query(sql: string): Promise<pg.QueryResult> {
    started ??= begin().catch((cause: Error) => {
      throw new Error(`cannot connect to PostgreSQL: ${cause.message}`, { cause });
    });
    return (await started).query(sql);
  }
  try {
    return await planRekey({ query }, options);
  } finally {
    await client?.end();
  }
}
