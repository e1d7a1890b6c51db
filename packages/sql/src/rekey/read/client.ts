import { literal } from '../../postgres/quote.js';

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

/** SQL calls that apply these settings until the transaction ends. */
function setAll(settings: Record<string, string>): string {
  return Object.entries(settings)
    .map(([name, value]) => `pg_catalog.set_config('${name}', ${literal(value)}, true)`)
    .join(', ');
}

/**
 * Returns the value of an SQL expression. It is sent as JSON text, which every driver returns in
 * the same way.
 */
async function readValue<Value>(
  client: RekeyClient,
  expression: string,
  before = '',
  after = '',
): Promise<Value> {
  const result = await client.query(
    `SELECT ${before}pg_catalog.to_jsonb(${expression})::pg_catalog.text AS value${after}`,
  );
  const [{ value }] = ('rows' in result ? result.rows : result) as { value: string | null }[];
  return JSON.parse(value ?? 'null');
}

export type Reader = <Value>(expression: string) => Promise<Value>;

/**
 * Creates functions that evaluate an expression under `SETTINGS`. Each statement applies the
 * settings and then restores the caller's, because a pool may send the next statement to another
 * connection, and a client may be inside a transaction.
 */
export async function createReaders(
  client: RekeyClient,
): Promise<{ read: Reader; readOnCallersPath: Reader }> {
  const pairs = Object.keys(SETTINGS).map(
    (name) => `'${name}', pg_catalog.current_setting('${name}')`,
  );
  const callers = await readValue<Record<string, string>>(
    client,
    `pg_catalog.jsonb_build_object(${pairs})`,
  );
  const under =
    (settings: Record<string, string>): Reader =>
    (expression) =>
      readValue(client, expression, `${setAll(settings)}, `, `, ${setAll(callers)}`);
  return {
    read: under(SETTINGS),
    readOnCallersPath: under({ ...SETTINGS, search_path: callers.search_path }),
  };
}
