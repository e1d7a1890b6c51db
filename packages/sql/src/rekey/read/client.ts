import { literal } from '../../postgres/quote.js';

/** A client or a pool of `pg`, PGlite, or anything else whose `query` gives rows. */
export interface RekeyClient {
  query(sql: string): PromiseLike<{ rows: unknown[] } | unknown[]>;
}

/** PostgreSQL writes definitions, and reads them back, by these. With an empty path it names every schema. */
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

/** Calls that set each of these until the transaction ends. */
function setAll(settings: Record<string, string>): string {
  return Object.entries(settings)
    .map(([name, value]) => `pg_catalog.set_config('${name}', ${literal(value)}, true)`)
    .join(', ');
}

/** The value of an SQL expression, as JSON. It travels as text, which every driver gives alike. */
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
 * Reads under `SETTINGS`. Each statement sets them and puts the caller's back, since a pool may send
 * the next one to another connection, and a client may be inside a transaction.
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
