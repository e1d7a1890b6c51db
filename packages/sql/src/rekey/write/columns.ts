// The statements that rewrite the columns. `ALTER COLUMN … USING` fires no triggers, and row
// security does not apply to it.
import { dollarQuoted } from '../../postgres/quote.js';
import type { Catalog, Column } from '../catalog.js';
import type { Change } from '../decide/change.js';

/** The size of an 8-byte key and its UUID. */
const BYTES_A_KEY = 24;
const INDEX_KEYS = 'CREATE UNIQUE INDEX ON pg_temp.ids_keys (old_key) INCLUDE (new_key)';
const DROP_LOOKUP = ['DROP FUNCTION pg_temp.ids_new_key', 'DROP TABLE pg_temp.ids_keys'];

function define(signature: string, language: string, body: string): string {
  return `CREATE FUNCTION pg_temp.${signature} LANGUAGE ${language} AS ${dollarQuoted(body)}`;
}

function defineLookupFunction(type: string): string {
  return define(
    `ids_new_key(bigint) RETURNS ${type}`,
    'plpgsql STABLE STRICT',
    `DECLARE made ${type}; BEGIN SELECT new_key INTO STRICT made FROM pg_temp.ids_keys WHERE old_key = $1; RETURN made; END`,
  );
}

/**
 * Defines `pg_temp.ids_new_key`, which maps an old key to a new key that depends on the parent
 * row's time. The fast version is a binary search in two arrays. PostgreSQL turns the immutable
 * calls that return the arrays into constants, so no function runs for each row. But it keeps a
 * copy of the arrays for each column and partition. If those do not fit in memory, each key is
 * looked up in a table instead.
 */
function defineMap({ key, forms, time }: Change, copies: number): string[] {
  const array = (name: string, type: string): string =>
    define(
      `ids_${name}s() RETURNS ${type}[]`,
      'plpgsql IMMUTABLE',
      `BEGIN RETURN ARRAY(SELECT ${name} FROM pg_temp.ids_keys ORDER BY old_key); END`,
    );
  return [
    `CREATE TEMPORARY TABLE ids_keys AS SELECT ${key.name}::bigint AS old_key, ${forms.derive(key.name, time)} AS new_key FROM ${key.table} ORDER BY 1`,
    INDEX_KEYS,
    array('old_key', 'bigint'),
    array('new_key', 'uuid'),
    `IF (SELECT count(*) FROM pg_temp.ids_keys) * ${BYTES_A_KEY * copies} <= least(pg_size_bytes(current_setting('maintenance_work_mem')), 1e9) THEN
    ${define('ids_new_key(bigint) RETURNS uuid', 'sql IMMUTABLE', 'SELECT (pg_temp.ids_new_keys())[pg_catalog.width_bucket($1, pg_temp.ids_old_keys())]')};
  ELSE
    ${defineLookupFunction('uuid')};
  END IF`,
  ];
}

/**
 * Defines `pg_temp.ids_new_key` for a follow-up, which finds each key by the old key. It reads a copy
 * of the two columns, because the key's table cannot be read while it is being rewritten.
 */
function defineLookup({ key, oldKey, to }: Change): string[] {
  const type = to === 'uuid' ? 'uuid' : 'text';
  return [
    `CREATE TEMPORARY TABLE ids_keys AS SELECT ${oldKey}::bigint AS old_key, ${key.name}::${type} AS new_key FROM ${key.table} WHERE ${oldKey} IS NOT NULL`,
    INDEX_KEYS,
    defineLookupFunction(type),
  ];
}

const STORAGE: Record<string, string> = { p: 'PLAIN', e: 'EXTERNAL', m: 'MAIN', x: 'EXTENDED' };
const COMPRESSION: Record<string, string> = { p: 'pglz', l: 'lz4' };

/** `ALTER COLUMN … TYPE` resets a column's storage and compression. A `uuid` has neither setting. */
function restoreStorage({ to }: Change, columns: Column[]): string[] {
  return (to === 'uuid' ? [] : columns).flatMap(({ table, name, storage, compression }) =>
    [
      ...(storage ? [`STORAGE ${STORAGE[storage]}`] : []),
      ...(compression ? [`COMPRESSION ${COMPRESSION[compression]}`] : []),
    ].map((setting) => `ALTER TABLE ONLY ${table} ALTER ${name} SET ${setting}`),
  );
}

export function rewriteColumns(change: Change, { columns, sequences }: Catalog): string[] {
  const { from, key, referrers, oldKey, forms, time, isFollowUp } = change;
  const tables = change.tables.filter((table) => table.columns.length > 0);
  const newValue = (column: string): string => {
    const mapped = `pg_temp.ids_new_key(${column})`;
    if (isFollowUp) return mapped;
    if (from === 'uuid') return forms.encode(column);
    if (from === 'text') return forms.encode(forms.decode(`${column}::text`));
    return forms.encode(time ? mapped : forms.derive(column));
  };
  const addsOldKey = (table: string): boolean => !isFollowUp && !!oldKey && table === key.table;
  const rewrite = [
    ...tables.map(({ name: table, columns: names }) => {
      const clauses = names.map(
        (name) => `ALTER ${name} TYPE ${forms.type} USING ${newValue(name)}`,
      );
      if (addsOldKey(table)) clauses.push(`ALTER ${oldKey} TYPE ${key.type} USING ${key.name}`);
      return `ALTER TABLE ${table}\n    ${clauses.join(',\n    ')}`;
    }),
    ...restoreStorage(change, columns),
  ];
  const analyze = tables.map(
    ({ name, columns: names }) =>
      `ANALYZE ${name} (${[...names, ...(addsOldKey(name) ? [oldKey] : [])].join(', ')})`,
  );
  if (isFollowUp) return [...defineLookup(change), ...rewrite, ...DROP_LOOKUP, ...analyze];

  const inPartitions = columns.length - referrers.length - 1;
  const copies = inPartitions + Math.max(...tables.map((table) => table.columns.length));
  return [
    ...(time ? defineMap(change, copies) : []),
    `ALTER TABLE ${key.table} ALTER ${key.name} DROP ${key.isIdentity ? 'IDENTITY' : 'DEFAULT'}`,
    ...sequences.filter(({ isShared }) => !isShared).map(({ name }) => `DROP SEQUENCE ${name}`),
    ...(oldKey ? [`ALTER TABLE ${key.table} ADD ${oldKey} ${key.type}`] : []),
    ...rewrite,
    `ALTER TABLE ${key.table} ALTER ${key.name} SET DEFAULT ${change.default}`,
    ...(oldKey ? [`CREATE UNIQUE INDEX ON ${key.table} (${oldKey})`] : []),
    ...(time ? [...DROP_LOOKUP, 'DROP FUNCTION pg_temp.ids_new_keys, pg_temp.ids_old_keys'] : []),
    ...analyze,
  ];
}
