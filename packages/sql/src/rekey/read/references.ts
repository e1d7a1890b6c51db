// Reads the columns that have no foreign key, and samples their values to see which may refer to the key.
import { literal } from '../../postgres/quote.js';
import type { Catalog, Subject } from '../catalog.js';
import type { Change } from '../decide/change.js';
import {
  type Candidate,
  canHoldKey,
  createHints,
  type Evidence,
  rankReferences,
  type Sample,
} from '../decide/references.js';
import { arrayOf, HAS_FOREIGN_KEY, HAS_TYPE_COLUMN } from '../fragments.js';
import type { Reader } from './client.js';

const SAMPLE_PAGES = 200;
const SAMPLE_VALUES = 1000;

export interface References {
  /** The lines for the plan's comment. */
  likely: string[];
  /** How many columns were considered. */
  searched: number;
  /** How many of those had values to sample. */
  sampled: number;
}

const USER_TABLES = `SELECT * FROM pg_class c WHERE relkind IN ('r', 'p') AND NOT relispartition AND relpersistence <> 't'
    AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema')`;

/** SQL condition: column `a` holds its own table's old keys, which an earlier plan has kept. */
const IS_OLD_KEY = `EXISTS (SELECT FROM pg_constraint JOIN pg_attribute own ON own.attrelid = conrelid AND conkey = ARRAY[own.attnum]
    WHERE conrelid = a.attrelid AND contype = 'p' AND a.attname::text = 'old_' || own.attname
      AND own.atttypid IN ('uuid'::regtype, 'text'::regtype) AND a.atttypid IN ('int2'::regtype, 'int4'::regtype, 'int8'::regtype))`;

/** A table's own keys are left out: columns that draw their values from a sequence, and old keys. */
function candidatesQuery(excluded: string[]): string {
  return `ARRAY(SELECT jsonb_build_object('table', c.oid::regclass::text, 'name', quote_ident(attname), 'bareName', attname, 'bareTable', relname,
    'type', format_type(coalesce(nullif(element.typbasetype, 0), element.oid), NULL), 'isArray', base.typcategory = 'A', 'isPolymorphic', ${HAS_TYPE_COLUMN},
    'isReadable', is_readable AND has_column_privilege(c.oid, attnum, 'SELECT'), 'pages', pages)
  FROM (${USER_TABLES}) c CROSS JOIN LATERAL (SELECT
      has_schema_privilege(c.relnamespace, 'USAGE') AND NOT row_security_active(c.oid)
        AND bool_and(part.relkind <> 'f' AND (part.relpersistence = 'p' OR NOT pg_is_in_recovery())) AS is_readable,
      sum(pg_relation_size(part.oid)) / current_setting('block_size')::int AS pages
    FROM pg_class part WHERE part.oid IN (SELECT c.oid UNION SELECT relid FROM pg_partition_tree(c.oid))) storage
  JOIN pg_attribute a ON attrelid = c.oid JOIN pg_type declared ON declared.oid = atttypid
  JOIN pg_type base ON base.oid = coalesce(nullif(declared.typbasetype, 0), declared.oid)
  JOIN pg_type element ON element.oid = CASE base.typcategory WHEN 'A' THEN base.typelem ELSE base.oid END
  WHERE attnum > 0 AND attidentity = '' AND attgenerated = '' AND NOT ${HAS_FOREIGN_KEY} AND NOT ${IS_OLD_KEY}
    AND NOT EXISTS (SELECT FROM pg_attrdef WHERE (adrelid, adnum) = (attrelid, attnum) AND pg_get_expr(adbin, adrelid) LIKE 'nextval(%')
    AND format('column %s.%I', attrelid::regclass, attname) <> ALL (${arrayOf(excluded)})
  ORDER BY format('%s.%I', attrelid::regclass, attname) COLLATE "C")`;
}

/** An expression for one column's `Sample`. It reads a bounded number of pages from all over the table. */
function sampleQuery({ table, name, isArray, pages }: Candidate, change: Change): string {
  const { key, oldKey, from, isFollowUp } = change;
  const percent = Math.min(100, (100 * SAMPLE_PAGES) / Math.max(pages, 1));
  const asKey = {
    integer:
      "CASE WHEN value ~ '^-?[0-9]{1,19}$' THEN CASE WHEN abs(value::numeric) < 2::numeric ^ 63 THEN value::bigint END END",
    uuid: "CASE WHEN value ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' THEN value::uuid END",
    text: 'value',
  }[from];
  // Going through JSON drops the column's collation, which could conflict with the key's.
  return `(SELECT jsonb_build_object('values', count(*), 'keys', count(*) FILTER (WHERE EXISTS (
      SELECT FROM ${key.table} parent WHERE parent.${isFollowUp ? oldKey : key.name} = sample.as_key)))
    FROM (SELECT ${asKey} AS as_key FROM (SELECT to_jsonb(item) #>> '{}' AS value
      FROM (SELECT ${isArray ? `unnest(${name})` : name} AS item FROM ${table} TABLESAMPLE SYSTEM (${percent}) REPEATABLE (0)) items
      WHERE item IS NOT NULL LIMIT ${SAMPLE_VALUES}) texts) sample)`;
}

/** @param isKeyReadable - If false, the columns are judged by their names alone. */
export async function findReferences(
  read: Reader,
  { key: [table, key] }: Subject,
  { columns, namedColumns }: Catalog,
  change: Change,
  isKeyReadable: boolean,
): Promise<References> {
  const ownColumns = namedColumns.filter(({ name }) => name === key || name === `old_${key}`);
  const excluded = [...columns, ...ownColumns].map(({ label }) => label);
  const [candidates, tables, keyTable] = await read<[Candidate[], string[], string]>(
    `jsonb_build_array(${candidatesQuery(excluded)}, ARRAY(SELECT relname FROM (${USER_TABLES}) c),
      (SELECT relname FROM pg_class WHERE oid = to_regclass(${literal(table)})))`,
  );
  const hintOf = createHints({ keyTable, key, tables, referrers: columns.map(({ name }) => name) });
  const evidence: Evidence[] = candidates.map((column) => ({ column, hint: hintOf(column) }));
  const toSample = evidence.filter(
    ({ column, hint }) =>
      isKeyReadable &&
      column.isReadable &&
      column.pages > 0 &&
      canHoldKey(column, hint, change.from),
  );
  for (const name of new Set(toSample.map(({ column }) => column.table))) {
    const batch = toSample.filter(({ column }) => column.table === name);
    const samples = await read<Sample[]>(
      `ARRAY[${batch.map(({ column }) => sampleQuery(column, change)).join(', ')}]`,
    );
    for (const [i, each] of batch.entries()) each.sample = samples[i];
  }
  return {
    likely: rankReferences(evidence, change.from),
    searched: evidence.length,
    sampled: evidence.filter(({ sample }) => sample?.values).length,
  };
}
