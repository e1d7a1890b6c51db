// `@ids/lease/postgres`. No statement depends on session state, so the store works through a
// transaction pooler.
import { checkFunction } from '@ids/core/format';
import type { LeaseStore } from './contract.js';
import { quoteParts, readOptions, type TableOptions, toTableParts } from './options.js';
import { type Ask, PostgresChecks } from './postgres-checks.js';
import { toStoredSlot, toText, unreadable, unsupported } from './replies.js';
import { batched } from './sql-warnings.js';
import { codeOf, type ErrorCodes, noKey, runOnTable } from './table.js';

/** A `pg` pool. */
export interface PostgresPool {
  query(text: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

/** The `sql` function of `postgres` (postgres.js), or Bun's `SQL` client. */
export interface PostgresSql {
  unsafe(text: string, values: never[]): PromiseLike<unknown>;
}

type Row = Record<string, unknown>;

const SERIALIZATION_FAILURE = '40001';
const NO_KEY_TO_CONFLICT_ON = '42P10';
const CODES: ErrorCodes = {
  missingTable: '42P01',
  createdMeanwhile: ['23505', '42P07', '42710'],
  conflict: [SERIALIZATION_FAILURE],
};

/**
 * Returns the SQL that creates the lease table, for an owner to run if the app's role lacks the
 * privilege.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function createTableSql(table?: string): string {
  return `CREATE TABLE IF NOT EXISTS ${quoteParts(toTableParts(table), '"')} (
  namespace text NOT NULL,
  slot bigint NOT NULL,
  record text NOT NULL,
  expires_at timestamptz NOT NULL,
  PRIMARY KEY (namespace, slot)
)`;
}

/**
 * Each result is one text column with a JSON array, so that a driver's type parsers and column name
 * transforms cannot change it.
 */
function statementsFor(table: string): Record<'read' | 'insert' | 'update' | 'checkKey', string> {
  const expiry = `clock_timestamp() + $4::float8 * interval '1 millisecond'`;
  const insert = `INSERT INTO ${table} (namespace, slot, record, expires_at)`;
  const unlessTaken = 'ON CONFLICT (namespace, slot) DO NOTHING';
  // The setting lasts until this write has committed. Only `remote_apply` is stricter than `on`.
  const synchronous = `set_config('synchronous_commit',
    CASE current_setting('synchronous_commit') WHEN 'remote_apply' THEN 'remote_apply' ELSE 'on' END, true)`;
  const returning = `RETURNING json_build_array(txid_current()::text, ${synchronous})::text`;
  return {
    read: `SELECT json_build_array(slot, record, (expires_at <= clock_timestamp())::int)::text
      FROM ${table} WHERE namespace = $1 AND slot BETWEEN $2 AND $3`,
    insert: `${insert} VALUES ($1, $2, $3, ${expiry}) ${unlessTaken} ${returning}`,
    update: `UPDATE ${table} SET record = $3, expires_at = ${expiry}
      WHERE namespace = $1 AND slot = $2 AND record = $5 ${returning}`,
    // This adds no row, but fails if the table has no key.
    checkKey: `${insert} SELECT '', 0, '', now() WHERE false ${unlessTaken}`,
  };
}

/** Parses the JSON array in a row's only column, whatever the column's name is. */
function fieldsOf(row: Row | undefined): unknown[] {
  const columns = Object.values(row ?? {});
  const text = String(columns[0]);
  if (columns.length !== 1 || !text.startsWith('[')) throw unreadable('one JSON array', columns);
  return JSON.parse(text);
}

function toQuery(
  client: PostgresPool | PostgresSql,
): (text: string, values: unknown[]) => Promise<Row[]> {
  if (typeof client === 'function') {
    const sql = client as PostgresSql;
    checkFunction(sql.unsafe, 'sql.unsafe');
    return async (text, values) => (await sql.unsafe(text, values as never[])) as Row[];
  }
  const pool = client as PostgresPool;
  checkFunction(pool?.query, 'pool.query');
  return async (text, values) => {
    const rows = (await pool.query(text, values))?.rows;
    if (!Array.isArray(rows)) throw unsupported('a pool of pg, or the sql of postgres');
    return rows as Row[];
  };
}

/**
 * Stores leases in a PostgreSQL table, which it creates if it is missing. You must listen for the
 * client's errors, and close it yourself.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function postgresStore(
  client: PostgresPool | PostgresSql,
  options: TableOptions | number = {},
): LeaseStore {
  const query = toQuery(client);
  const { table } = readOptions(options, 'table');
  const parts = toTableParts(table);
  const quoted = quoteParts(parts, '"');
  const statements = statementsFor(quoted);
  const ask: Ask = async (text, values) => fieldsOf((await query(text, values))[0]);
  const checks = new PostgresChecks(ask, parts, quoted);

  async function rowsOf(text: string, values: unknown[]): Promise<Row[]> {
    try {
      return await runOnTable(
        () => query(text, values),
        () => query(createTableSql(table), []),
        CODES,
      );
    } catch (error) {
      throw codeOf(error) === NO_KEY_TO_CONFLICT_ON ? noKey(quoted, error) : error;
    }
  }

  return {
    async read(namespace, from, to) {
      const rows = await rowsOf(statements.read, [namespace, from, to]);
      return rows
        .map(fieldsOf)
        .map(([slot, record, expired]) => toStoredSlot(slot, toText(record), expired));
    },
    async swap(namespace, slot, expected, record, ttlMs) {
      const values = [namespace, slot, record, ttlMs];
      try {
        const rows = await (expected === null
          ? rowsOf(statements.insert, values)
          : rowsOf(statements.update, [...values, expected]));
        for (const row of rows) checks.newWrites.add(toText(fieldsOf(row)[0]));
        return rows.length === 1;
      } catch (error) {
        if (codeOf(error) === SERIALIZATION_FAILURE) return false;
        throw error;
      }
    },
    leaseStatus: batched(async () => {
      const { hasTable, ...status } = await checks.status();
      if (hasTable) await rowsOf(statements.checkKey, []);
      return status;
    }),
    leaseWarnings: batched(() => checks.afterWrites()),
  };
}
