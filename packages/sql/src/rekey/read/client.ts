import { literal } from '../../postgres/quote.js';
import { throwNoPlan } from '../errors.js';

/** A `pg` client or pool, PGlite, or any other object whose `query` returns rows. */
export interface RekeyClient {
  query(sql: string): PromiseLike<{ rows: unknown[] } | unknown[]>;
}

/**
 * The settings that affect how PostgreSQL prints and parses definitions. With an empty search path,
 * it prints the schema of every name that is not built in.
 */
export const SETTINGS: Record<string, string> = {
  search_path: '',
  TimeZone: 'UTC',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  extra_float_digits: '3',
  bytea_output: 'hex',
  standard_conforming_strings: 'on',
  quote_all_identifiers: 'off',
};

const LOCK_NOT_AVAILABLE = '55P03';
export const LOCK_TIMEOUT = '3 s';

const LOCKED_TABLES = `ARRAY(SELECT format('%s by process %s', relation::regclass, pid) FROM pg_locks JOIN pg_class ON oid = relation
  WHERE database = (SELECT oid FROM pg_database WHERE datname = current_database()) AND relkind NOT IN ('i', 'I', 't')
    AND mode = 'AccessExclusiveLock' AND pid <> pg_backend_pid() ORDER BY 1 LIMIT 10)`;

/** Returns the value of an SQL expression. */
export type Reader = <Value>(expression: string) => Promise<Value>;

export interface Session {
  /** Runs one statement, and returns its rows. */
  run(sql: string): Promise<unknown[]>;
  /** Reads under `SETTINGS`. */
  read: Reader;
  readOnCallersPath: Reader;
  /** Like `read`, but with its own limit on the wait for a lock, and with the client's own errors. */
  readWithin<Value>(lockTimeout: string, expression: string): Promise<Value>;
}

/** A query that applies the settings, and returns a value as JSON text, which every driver returns in the same way. */
function selectUnder(settings: Record<string, string>, expression: string): string {
  const calls = Object.entries(settings).map(
    ([name, value]) => `pg_catalog.set_config('${name}', ${literal(value)}, true)`,
  );
  return `SELECT ${calls.join(', ')}, coalesce(pg_catalog.to_jsonb(${expression})::pg_catalog.text, 'null') AS value`;
}

/** Sets a savepoint, and returns whether that worked. It does only if the client is inside a transaction. */
async function trySavepoint(client: RekeyClient): Promise<boolean> {
  try {
    await client.query('SAVEPOINT ids_rekey');
    await client.query('ROLLBACK TO ids_rekey');
    return true;
  } catch {
    return false;
  }
}

/**
 * Calls `work` with a session in which no statement leaves a lock, a setting or an aborted transaction
 * behind. Outside a transaction, each statement is its own, so a pool may send it to any connection.
 * Inside one, each is rolled back to a savepoint.
 */
export async function withSession<Result>(
  client: RekeyClient,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const hasSavepoint = await trySavepoint(client);
  async function run(sql: string): Promise<unknown[]> {
    try {
      const result = await client.query(sql);
      return 'rows' in result ? result.rows : result;
    } finally {
      if (hasSavepoint) await client.query('ROLLBACK TO ids_rekey');
    }
  }
  async function readUnder<Value>(settings: Record<string, string>, sql: string): Promise<Value> {
    const [{ value }] = (await run(selectUnder(settings, sql))) as { value: string }[];
    return JSON.parse(value);
  }
  async function explainLock(error: { code?: string }): Promise<never> {
    if (error.code !== LOCK_NOT_AVAILABLE) throw error;
    const locked = await readUnder<string[]>(SETTINGS, LOCKED_TABLES);
    return throwNoPlan(
      `A table that the planner must read was locked for ${LOCK_TIMEOUT}. Try again when that has ended. Locked now: ${locked.join(', ') || 'none'}.`,
    );
  }
  const reader =
    (settings: Record<string, string>): Reader =>
    <Value>(expression: string) =>
      readUnder<Value>({ ...settings, lock_timeout: LOCK_TIMEOUT }, expression).catch(explainLock);
  const { search_path, ...withoutPath } = SETTINGS;
  try {
    return await work({
      run,
      read: reader(SETTINGS),
      readOnCallersPath: reader(withoutPath),
      readWithin: (lock_timeout, expression) =>
        readUnder({ ...SETTINGS, lock_timeout }, expression),
    });
  } finally {
    if (hasSavepoint) await client.query('RELEASE ids_rekey');
  }
}
