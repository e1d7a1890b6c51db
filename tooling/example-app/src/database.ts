import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { migrate as migratePostgres } from 'drizzle-orm/node-postgres/migrator';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import { migrate as migratePglite } from 'drizzle-orm/pglite/migrator';
import pg from 'pg';

export type Database = PgDatabase<PgQueryResultHKT>;

interface Connection {
  db: Database;
  close(): Promise<void>;
}

const migrationsFolder = fileURLToPath(new URL('../migrations', import.meta.url));

async function openPostgres(connectionString: string): Promise<Connection> {
  const pool = new pg.Pool({ connectionString }).on('error', console.error);
  const client = await pool.connect();
  try {
    // Instances that start together take turns, since Drizzle's migrator takes no lock.
    await client.query("SELECT pg_advisory_lock(hashtext('migrations'))");
    await migratePostgres(onPostgres(client), { migrationsFolder });
  } finally {
    // Closing the connection frees the lock.
    client.release(true);
  }
  return { db: onPostgres(pool), close: () => pool.end() };
}

async function openPglite(folder?: string): Promise<Connection> {
  const client = new PGlite(folder);
  const db = onPglite(client);
  await migratePglite(db, { migrationsFolder });
  return { db, close: () => client.close() };
}

/**
 * Connects, and applies the migrations that the database lacks.
 *
 * @param place - A `postgres://` URL, or a folder for PGlite. Without it, PGlite runs in memory.
 */
export function openDatabase(place?: string): Promise<Connection> {
  return place && /^postgres(?:ql)?:/.test(place) ? openPostgres(place) : openPglite(place);
}
