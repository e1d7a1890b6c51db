// The Drizzle recipe of docs/databases.md.
import { PGlite } from '@electric-sql/pglite';
import { type DrizzleTypes, textColumn } from '@ids/sql';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import {
  customType,
  type PgDatabase,
  type PgQueryResultHKT,
  pgTable,
  serial,
  text,
  timestamp,
} from 'drizzle-orm/pg-core';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import pg from 'pg';
import { accountId } from './ids.js';

const accountKey = customType<DrizzleTypes<typeof accountId>>(
  textColumn(accountId, { dataType: 'text COLLATE "C"' }),
);

export const accounts = pgTable('accounts', {
  id: accountKey().primaryKey().$defaultFn(accountId.generate),
});

export const keys = pgTable('api_keys', {
  id: serial().primaryKey(),
  account: accountKey().notNull(),
  hash: text().notNull(),
  hint: text().notNull(),
  revokedAt: timestamp('revoked_at', { withTimezone: true }),
});

export const orders = pgTable('orders', {
  id: serial().primaryKey(),
  account: accountKey().notNull(),
  item: text().notNull(),
});

const TABLES = `
  CREATE TABLE IF NOT EXISTS accounts (id text COLLATE "C" PRIMARY KEY);
  CREATE TABLE IF NOT EXISTS api_keys (
    id serial PRIMARY KEY,
    account text COLLATE "C" NOT NULL REFERENCES accounts,
    hash text UNIQUE NOT NULL,
    hint text NOT NULL,
    revoked_at timestamptz
  );
  CREATE TABLE IF NOT EXISTS orders (
    id serial PRIMARY KEY,
    account text COLLATE "C" NOT NULL REFERENCES accounts,
    item text NOT NULL
  )`;

export type Database = PgDatabase<PgQueryResultHKT>;

/** @param place - A `postgres://` URL; or a folder for PGlite; or nothing, for PGlite in memory. */
export async function openDatabase(
  place?: string,
): Promise<{ db: Database; close(): Promise<void> }> {
  if (/^postgres(?:ql)?:/.test(place ?? '')) {
    const pool = new pg.Pool({ connectionString: place }).on('error', console.error);
    await pool.query(TABLES);
    return { db: onPostgres(pool), close: () => pool.end() };
  }
  const client = new PGlite(place);
  await client.exec(TABLES);
  return { db: onPglite(client), close: () => client.close() };
}
