// `@ids/lease/postgres`. No statement depends on session state, so the store works through a
// transaction pooler.
import { checkFunction } from '@ids/core/format';
import type { LeaseStore } from './contract.js';
import { quoteParts, readOptions, type TableOptions, toTableParts } from './options.js';
import { toNumber, toStoredSlot, toText, unreadable, unsupported } from './replies.js';
import { OPEN_TRANSACTION, oneAtATime, postgresWarnings } from './sql-warnings.js';
import { codeOf, type ErrorCodes, noKey, runOnTable } from './table.js';

/**
 * A `pg` pool. Do not pass a client that is inside a transaction, because a rollback would undo a
 * grant.
 */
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
function statementsFor(table: string): Record<'read' | 'insert' | 'update' | 'status', string> {
  const expiry = `clock_timestamp() + $4::float8 * interval '1 millisecond'`;
  const insert = `INSERT INTO ${table} (namespace, slot, record, expires_at)`;
  const unlessTaken = 'ON CONFLICT (namespace, slot) DO NOTHING';
  const returning = 'RETURNING json_build_array(txid_current()::text)::text';
  return {
    read: `SELECT json_build_array(slot, record, (expires_at <= clock_timestamp())::int)::text
      FROM ${table} WHERE namespace = $1 AND slot BETWEEN $2 AND $3`,
    insert: `${insert} VALUES ($1, $2, $3, ${expiry}) ${unlessTaken} ${returning}`,
    update: `UPDATE ${table} SET record = $3, expires_at = ${expiry}
      WHERE namespace = $1 AND slot = $2 AND record = $5 ${returning}`,
    // The insert adds no row. It is there because it fails if the table has no key.
    status: `WITH keyed AS (${insert} SELECT '', 0, '', now() WHERE false ${unlessTaken})
      SELECT json_build_array(
        floor(extract(epoch FROM clock_timestamp()) * 1000)::bigint,
        (SELECT coalesce(string_agg(other.relnamespace::regnamespace::text, ', ' ORDER BY other.oid), '')
          FROM pg_catalog.pg_class other WHERE other.relname = own.relname
          AND other.relkind IN ('r', 'p') AND other.oid <> own.oid),
        own.relpersistence::text)::text
      FROM pg_catalog.pg_class own WHERE own.oid = $1::text::regclass`,
  };
}

/**
 * This query needs no privileges. Backup tools and logical subscribers do not count as standbys.
 */
const SETTINGS = `SELECT json_build_array(
  current_setting('synchronous_commit'), current_setting('fsync'),
  current_setting('synchronous_standby_names'),
  EXISTS (SELECT FROM pg_catalog.pg_stat_replication sender
    WHERE sender.application_name NOT IN ('pg_basebackup', 'pg_receivewal', 'barman_streaming_backup', 'barman_receive_wal')
    AND NOT EXISTS (SELECT FROM pg_catalog.pg_replication_slots
      WHERE active_pid = sender.pid AND slot_type = 'logical')),
  coalesce(current_setting('neon.timeline_id', true), '') <> '')::text`;

/**
 * A statement cannot tell whether it runs inside `BEGIN`, but the next one can ask whether it has
 * committed.
 */
const TRANSACTION_STATUS = 'SELECT json_build_array(txid_status($1::text::bigint))::text';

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
  const { table } = readOptions(options);
  const parts = toTableParts(table);
  const quoted = quoteParts(parts, '"');
  const statements = statementsFor(quoted);
  /**
   * The reply to the last write, until it has been checked. It contains the write's transaction ID.
   */
  let unchecked: Row | undefined;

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

  const readWarnings = oneAtATime(async () => {
    const [row] = await query(SETTINGS, []);
    const [synchronousCommit, fsync, standbyNames, hasStandby, isNeon] = fieldsOf(row).map(toText);
    return postgresWarnings({
      synchronousCommit,
      fsync,
      standbyNames,
      hasStandby: hasStandby === 'true',
      isNeon: isNeon === 'true',
    });
  });

  const checkLastWrite = oneAtATime(async () => {
    const written = unchecked;
    unchecked = undefined;
    if (!written) return [];
    const [status] = fieldsOf((await query(TRANSACTION_STATUS, fieldsOf(written)))[0]);
    return status === 'committed' ? [] : [OPEN_TRANSACTION];
  });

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
        unchecked = rows[0] ?? unchecked;
        return rows.length === 1;
      } catch (error) {
        if (codeOf(error) === SERIALIZATION_FAILURE) return false;
        throw error;
      }
    },
    async leaseStatus() {
      const [now, others, persistence] = fieldsOf((await rowsOf(statements.status, [quoted]))[0]);
      const warnings = [...(await readWarnings()), ...(await checkLastWrite())];
      if (toText(others) && parts.length === 1) {
        warnings.push(
          `a second table ${quoted} is in the schema ${others}, and holders of the two share machine IDs: choose one with { table: 'schema.name' }`,
        );
      }
      if (toText(persistence) !== 'p')
        warnings.push(
          `${quoted} is not logged, so a crash empties it: use ALTER TABLE … SET LOGGED`,
        );
      return { now: toNumber(now), warnings };
    },
    leaseWarnings: checkLastWrite,
  };
}
