// `@ids/lease/postgres`. Each call is one statement, so it works through a transaction pooler.
import { checkFunction } from '@ids/core/format';
import type { LeaseStore } from '../store.js';

/** A `pg` pool. Not a client inside a transaction, whose rollback would undo a grant. */
export interface PostgresPool {
  query(text: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

const CREATE = `CREATE TABLE IF NOT EXISTS ids_leases (
  namespace text NOT NULL,
  slot bigint NOT NULL,
  record text NOT NULL,
  expires_at timestamptz NOT NULL,
  PRIMARY KEY (namespace, slot)
)`;
const READ = `SELECT slot, record, expires_at <= clock_timestamp() AS expired FROM ids_leases
  WHERE namespace = $1 AND slot BETWEEN $2 AND $3`;
const EXPIRY = `clock_timestamp() + $4::float8 * interval '1 millisecond'`;
const INSERT = `INSERT INTO ids_leases (namespace, slot, record, expires_at)
  VALUES ($1, $2, $3, ${EXPIRY}) ON CONFLICT DO NOTHING RETURNING slot`;
const UPDATE = `UPDATE ids_leases SET record = $3, expires_at = ${EXPIRY}
  WHERE namespace = $1 AND slot = $2 AND record = $5 RETURNING slot`;

const UNDEFINED_TABLE = '42P01';
/** How a lost race shows above the `read committed` level. */
const SERIALIZATION_FAILURE = '40001';
/** `IF NOT EXISTS` does not cover two sessions that create a table at the same moment. */
const CREATED_MEANWHILE = ['23505', '42P07', '42710'];

function sqlState(error: unknown): string {
  return String((error as { code?: string } | undefined)?.code);
}

/**
 * A store in the table `ids_leases`, which it makes only if that is missing. The pool is yours to
 * listen to for errors, and to end.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function postgresStore(pool: PostgresPool): LeaseStore {
  checkFunction(pool?.query, 'pool.query');

  async function rowsOf(text: string, values: unknown[]): Promise<unknown[]> {
    try {
      return (await pool.query(text, values)).rows;
    } catch (error) {
      if (sqlState(error) !== UNDEFINED_TABLE) throw error;
    }
    try {
      await pool.query(CREATE, []);
    } catch (error) {
      if (!CREATED_MEANWHILE.includes(sqlState(error))) throw error;
    }
    return (await pool.query(text, values)).rows;
  }

  return {
    async read(namespace, from, to) {
      const rows = await rowsOf(READ, [namespace, from, to]);
      // `pg` gives a bigint column as a string.
      return (rows as { slot: string; record: string; expired: boolean }[]).map((row) => ({
        ...row,
        slot: Number(row.slot),
      }));
    },
    async swap(namespace, slot, expected, record, ttlMs) {
      const values = [namespace, slot, record, ttlMs];
      try {
        const rows = await (expected === null
          ? rowsOf(INSERT, values)
          : rowsOf(UPDATE, [...values, expected]));
        return rows.length === 1;
      } catch (error) {
        if (sqlState(error) === SERIALIZATION_FAILURE) return false;
        throw error;
      }
    },
  };
}
