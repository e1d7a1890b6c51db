// Reads the columns that have no foreign key, and samples their values to see which may refer to the key.
import { literal } from '../../postgres/quote.js';
import type { Candidate, Catalog, Subject } from '../catalog.js';
import type { Change } from '../decide/change.js';
import { createHints } from '../decide/hints.js';
import { canHoldKey, type Evidence, type Sample } from '../decide/references.js';
import { arrayOf, HAS_FOREIGN_KEY, HAS_TYPE_COLUMN, oidsOf } from '../fragments.js';
import type { Session } from './client.js';

const SAMPLE_PAGES = 200;
const SAMPLE_VALUES = 1000;
/** A query locks each partition that it reads, and the server has room for only so many locks. */
const MAX_PARTITIONS = 50;
const [FIRST_WAIT_MS, LEAST_WAIT_MS] = [2000, 50];

interface Table {
  name: string;
  bareName: string;
  /** The table itself, or its largest partitions. */
  parts: string[];
  hasMoreParts: boolean;
  /** Whether the planner's role can see all its rows, without a connection to another server. */
  isReadable: boolean;
  columns: Candidate[];
}

/** SQL condition: column `a` holds its own table's old keys, which an earlier plan has kept. */
const IS_OLD_KEY = `EXISTS (SELECT FROM pg_constraint JOIN pg_attribute own ON own.attrelid = conrelid AND conkey = ARRAY[own.attnum]
    WHERE conrelid = a.attrelid AND contype = 'p' AND a.attname::text = 'old_' || own.attname
      AND own.atttypid IN ('uuid'::regtype, 'text'::regtype) AND a.atttypid IN ('int2'::regtype, 'int4'::regtype, 'int8'::regtype))`;

/** The leaves of table `c`. `pg_partition_tree` would lock them. */
const LEAVES = `WITH RECURSIVE tree (oid) AS (SELECT c.oid UNION SELECT inhrelid FROM tree JOIN pg_inherits ON inhparent = tree.oid WHERE c.relkind = 'p')
    SELECT array_agg(oid::regclass::text ORDER BY relpages DESC, oid DESC) AS parts, bool_or(relkind = 'f') AS is_foreign
    FROM tree JOIN pg_class USING (oid) WHERE relkind <> 'p'`;

/**
 * An expression for every `Table`, which locks none of them. A table's own keys are left out: columns
 * that draw their values from a sequence, and old keys.
 */
function tablesQuery(excluded: string[]): string {
  const label = "format('column %s.%I', attrelid::regclass, attname)";
  return `ARRAY(SELECT jsonb_build_object('name', c.oid::regclass::text, 'bareName', relname,
    'parts', coalesce(parts[1:${MAX_PARTITIONS}], '{}'), 'hasMoreParts', cardinality(parts) > ${MAX_PARTITIONS},
    'isReadable', is_foreign IS NOT TRUE AND NOT row_security_active(c.oid),
    'columns', ARRAY(SELECT jsonb_build_object('label', ${label}, 'table', attrelid::regclass::text, 'name', quote_ident(attname), 'bareName', attname, 'bareTable', relname,
        'type', format_type(coalesce(nullif(element.typbasetype, 0), element.oid), NULL), 'isArray', base.typcategory = 'A', 'isPolymorphic', ${HAS_TYPE_COLUMN},
        'isPrimaryKey', EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND contype = 'p' AND conkey = ARRAY[attnum]),
        'isReadable', has_column_privilege(c.oid, attnum, 'SELECT'))
      FROM pg_attribute a JOIN pg_type declared ON declared.oid = atttypid
      JOIN pg_type base ON base.oid = coalesce(nullif(declared.typbasetype, 0), declared.oid)
      JOIN pg_type element ON element.oid = CASE base.typcategory WHEN 'A' THEN base.typelem ELSE base.oid END
      WHERE attrelid = c.oid AND attnum > 0 AND attidentity = '' AND attgenerated = '' AND NOT ${HAS_FOREIGN_KEY} AND NOT ${IS_OLD_KEY}
        AND NOT EXISTS (SELECT FROM pg_attrdef WHERE (adrelid, adnum) = (attrelid, attnum) AND strpos(adbin::text, format(':funcid %s ', 'nextval'::regproc::oid)) > 0)
        AND ${label} <> ALL (${arrayOf(excluded)}) ORDER BY attname))
  FROM pg_class c, LATERAL (${LEAVES}) leaves
  WHERE relkind IN ('r', 'p') AND NOT relispartition AND relpersistence <> 't'
    AND relnamespace NOT IN ('pg_catalog'::regnamespace, 'information_schema'::regnamespace) ORDER BY c.oid::regclass::text COLLATE "C")`;
}

/** An expression for one column's `Sample`. It reads a bounded number of pages from all over the table. */
function sampleOf(table: Table, { name, isArray }: Candidate, change: Change): string {
  const { key, oldKey, from, isFollowUp } = change;
  const parent = isFollowUp ? oldKey : key.name;
  const items = (table.hasMoreParts ? table.parts : [table.name]).map(
    (source) =>
      `SELECT ${isArray ? `unnest(${name})` : name} AS item FROM ${source} TABLESAMPLE SYSTEM ((TABLE share)) REPEATABLE (0)`,
  );
  const asKey = {
    integer:
      "CASE WHEN value ~ '^-?[0-9]{1,19}$' THEN CASE WHEN abs(value::numeric) < 2::numeric ^ 63 THEN value::bigint END END",
    uuid: "CASE WHEN value ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' THEN value::uuid END",
    text: 'value',
  }[from];
  const reach = `(SELECT (highest - min(${parent})) / nullif(max(${parent})::numeric - min(${parent}), 0) FROM ${key.table})`;
  // Going through JSON drops the column's collation, which could conflict with the key's.
  return `(SELECT jsonb_build_object('values', sampled, 'keys', keys, 'reach', ${from === 'integer' ? `coalesce(${reach}, 0)` : 1})
    FROM (SELECT count(*) AS sampled, count(*) FILTER (WHERE is_key) AS keys${from === 'integer' ? ', max(as_key::numeric) FILTER (WHERE is_key) AS highest' : ''}
    FROM (SELECT as_key, EXISTS (SELECT FROM ${key.table} parent WHERE parent.${parent} = sample.as_key) AS is_key
    FROM (SELECT ${asKey} AS as_key FROM (SELECT to_jsonb(item) #>> '{}' AS value FROM (${items.join(' UNION ALL ')}) items
      WHERE item IS NOT NULL LIMIT ${SAMPLE_VALUES}) texts) sample OFFSET 0) matched) counts)`;
}

/**
 * An expression for the samples of some columns of one table. PostgreSQL locks a query's tables when it
 * parses it. `query_to_xml` delays that until the statement has set its `lock_timeout`.
 */
function samplesQuery(table: Table, columns: Candidate[], change: Change): string {
  const query = `WITH share AS MATERIALIZED (SELECT least(100, ${100 * SAMPLE_PAGES} * current_setting('block_size')::numeric / greatest(sum(pg_relation_size(part)), 1))::real
    FROM unnest(${oidsOf(table.parts)}) part)
  SELECT to_jsonb(ARRAY[${columns.map((column) => sampleOf(table, column, change)).join(', ')}]) AS samples`;
  return `substring(query_to_xml(${literal(query)}, false, true, '')::text FROM '<samples>(.*)</samples>')::jsonb`;
}

/**
 * Returns what the name and the values of each column show. One statement samples one table.
 *
 * @param isKeyReadable - If false, the columns are judged by their names alone.
 */
export async function gatherEvidence(
  { read, readWithin }: Session,
  { key: [keyTable, key] }: Subject,
  { columns, namedColumns }: Catalog,
  change: Change,
  isKeyReadable: boolean,
): Promise<Evidence[]> {
  const ownColumns = namedColumns.filter(({ name }) => name === key || name === `old_${key}`);
  const tables = await read<Table[]>(
    tablesQuery([...columns, ...ownColumns].map(({ label }) => label)),
  );
  const hintOf = createHints({
    keyTable: tables.find(({ name }) => name === keyTable)?.bareName ?? keyTable,
    key,
    tables: tables.map(({ bareName }) => bareName),
    referrers: columns.map(({ name }) => name),
  });
  const evidence: Evidence[] = [];
  let waitMs = FIRST_WAIT_MS;
  for (const table of tables) {
    const own: Evidence[] = table.columns.map((column) => ({ column, hint: hintOf(column) }));
    evidence.push(...own);
    const toSample = own.filter((each) => canHoldKey(each, change.from));
    for (const each of toSample) each.failure = 'this role cannot read all of its rows or all keys';
    const batch = toSample.filter(
      ({ column }) => isKeyReadable && table.isReadable && column.isReadable,
    );
    if (batch.length === 0) continue;
    try {
      const query = samplesQuery(
        table,
        batch.map(({ column }) => column),
        change,
      );
      const samples = await readWithin<Sample[]>(`${waitMs} ms`, query);
      for (const [i, each] of batch.entries())
        Object.assign(each, { sample: samples[i], failure: undefined });
    } catch (error) {
      for (const each of batch) each.failure = (error as Error).message.trim().split('\n').at(-1);
      // One migration may have locked hundreds of tables.
      waitMs = Math.max(LEAST_WAIT_MS, Math.floor(waitMs / 2));
    }
  }
  return evidence;
}
