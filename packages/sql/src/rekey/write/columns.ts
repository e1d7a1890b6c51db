// The statements that rewrite the columns. `ALTER COLUMN … USING` fires no trigger, and sees every row. Pure.
import { dollarQuoted } from '../../postgres/quote.js';
import type { Catalog } from '../catalog.js';
import type { Change } from '../decide/change.js';

/** A key of 8 bytes and its UUID. */
const BYTES_A_KEY = 24;

/**
 * Defines `pg_temp.ids_new_key`, for keys that depend on the parent row's time. PostgreSQL folds an
 * immutable call into a constant, so two arrays and a binary search need no call for each row. It
 * holds a copy of them for each partition; where that is too much memory, each key is looked up.
 */
function defineMap({ key, forms, time }: Change, copies: number): string[] {
  const define = (signature: string, language: string, body: string): string =>
    `CREATE FUNCTION pg_temp.${signature} LANGUAGE ${language} AS ${dollarQuoted(body)}`;
  const array = (name: string, type: string): string =>
    define(
      `ids_${name}s() RETURNS ${type}[]`,
      'plpgsql IMMUTABLE',
      `BEGIN RETURN ARRAY(SELECT ${name} FROM pg_temp.ids_keys ORDER BY old_key); END`,
    );
  const newKey = 'ids_new_key(bigint) RETURNS uuid';
  return [
    `CREATE TEMPORARY TABLE ids_keys AS SELECT ${key.name}::bigint AS old_key, ${forms.derive(key.name, time)} AS new_key FROM ${key.table} ORDER BY 1`,
    'CREATE UNIQUE INDEX ON pg_temp.ids_keys (old_key) INCLUDE (new_key)',
    array('old_key', 'bigint'),
    array('new_key', 'uuid'),
    `IF (SELECT count(*) FROM pg_temp.ids_keys) * ${BYTES_A_KEY * copies} <= least(pg_size_bytes(current_setting('maintenance_work_mem')), 1e9) THEN
    ${define(newKey, 'sql IMMUTABLE', 'SELECT (pg_temp.ids_new_keys())[width_bucket($1, pg_temp.ids_old_keys())]')};
  ELSE
    ${define(newKey, 'plpgsql STABLE STRICT', 'DECLARE made uuid; BEGIN SELECT new_key INTO STRICT made FROM pg_temp.ids_keys WHERE old_key = $1; RETURN made; END')};
  END IF`,
  ];
}

const DROP_MAP = [
  'DROP FUNCTION pg_temp.ids_new_key, pg_temp.ids_new_keys, pg_temp.ids_old_keys',
  'DROP TABLE pg_temp.ids_keys',
];

export function rewriteColumns(change: Change, { columns, sequences }: Catalog): string[] {
  const { from, key, referrers, oldKey, forms, time } = change;
  const uuidOf = (column: string): string => {
    if (from === 'uuid') return column;
    if (from === 'text') return forms.decode(column);
    return time ? `pg_temp.ids_new_key(${column})` : forms.derive(column);
  };
  const tables = [...new Set([key, ...referrers].map(({ table }) => table))];
  const changedIn = (table: string): string[] =>
    [key, ...referrers].filter((each) => each.table === table).map(({ name }) => name);
  const alter = (table: string): string => {
    const clauses = changedIn(table).map(
      (name) => `ALTER ${name} TYPE ${forms.type} USING ${forms.encode(uuidOf(name))}`,
    );
    if (oldKey && table === key.table)
      clauses.push(`ALTER ${oldKey} TYPE ${key.type} USING ${key.name}`);
    return `ALTER TABLE ${table}\n    ${clauses.join(',\n    ')}`;
  };
  const inPartitions = columns.length - referrers.length - 1;
  const copies = inPartitions + Math.max(...tables.map((table) => changedIn(table).length));
  return [
    ...(time ? defineMap(change, copies) : []),
    `ALTER TABLE ${key.table} ALTER ${key.name} DROP ${key.isIdentity ? 'IDENTITY' : 'DEFAULT'}`,
    ...sequences.filter(({ isShared }) => !isShared).map(({ name }) => `DROP SEQUENCE ${name}`),
    ...(oldKey ? [`ALTER TABLE ${key.table} ADD ${oldKey} ${key.type}`] : []),
    ...tables.map(alter),
    `ALTER TABLE ${key.table} ALTER ${key.name} SET DEFAULT ${change.default}`,
    ...(oldKey ? [`CREATE UNIQUE INDEX ON ${key.table} (${oldKey})`] : []),
    ...(time ? DROP_MAP : []),
    ...tables.map(
      (table) =>
        `ANALYZE ${table} (${[...changedIn(table), ...(oldKey && table === key.table ? [oldKey] : [])].join(', ')})`,
    ),
  ];
}
