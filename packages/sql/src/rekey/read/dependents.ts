// The query that returns the `Catalog`. The result contains no OIDs, so it is the same for two
// databases with the same schema.
import { literal } from '../../postgres/quote.js';
import type { Subject } from '../catalog.js';
import { oidsOf, roleName } from '../fragments.js';
import { findInvolvedRoutines, INVOLVED } from './involved.js';
import { otherObjects } from './other-objects.js';
import { FIND_ROW_READERS } from './row-readers.js';
import { findSequenceReaders, readsSequence } from './sequence-readers.js';

/**
 * Defines `changed`: every column that holds the key, found by following foreign keys and
 * partitions.
 */
function findChanged({ key, also, isFollowUp }: Subject): string {
  const seeds = (isFollowUp ? also : [key, ...also]).map(
    ([table, column]) => `(to_regclass(${literal(table)})::oid, ${literal(column)}::name)`,
  );
  return `link AS (SELECT k.oid, confrelid, p.attname AS parent, conrelid, c.attname AS child
  FROM pg_constraint k, unnest(confkey, conkey) pair (above, below), pg_attribute p, pg_attribute c
  WHERE contype = 'f' AND (p.attrelid, p.attnum, c.attrelid, c.attnum) = (confrelid, above, conrelid, below)),
reached (rel, name) AS (VALUES ${seeds.join(', ')} UNION
  SELECT step.* FROM reached, LATERAL (SELECT conrelid, child FROM link WHERE (confrelid, parent) = (rel, name)
    UNION ALL SELECT relid, name FROM pg_partition_tree(pg_partition_root(rel))) step),
changed AS (SELECT a.* FROM reached JOIN pg_attribute a ON (attrelid, attname) = (rel, name)),
changed_table AS (SELECT * FROM pg_class WHERE oid IN (SELECT attrelid FROM changed))`;
}

/**
 * Defines `rebuilt`: every view that reads a changed column or its row, the key's sequence, or
 * another such view. PostgreSQL records no columns for a view on a function that returns a table's
 * rows, so such a view counts as reading all of them.
 */
const findViews =
  (): string => `reads AS (SELECT ev_class, coalesce(typrelid, refobjid) AS rel, CASE WHEN typrelid IS NULL THEN refobjsubid END AS num
  FROM pg_rewrite r JOIN pg_class v ON v.oid = ev_class AND relkind IN ('v', 'm') AND rulename = '_RETURN'
  JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = r.oid AND refobjid <> ev_class
  LEFT JOIN (pg_proc f JOIN pg_type t ON t.oid = prorettype) ON refclassid = 'pg_proc'::regclass AND f.oid = refobjid
  WHERE refclassid = 'pg_class'::regclass OR typrelid <> 0),
nested (oid, depth) AS (SELECT ev_class, 1 FROM reads JOIN changed ON attrelid = rel AND attnum = coalesce(num, attnum)
  UNION SELECT ev_class, 1 FROM pg_rewrite WHERE rulename = '_RETURN' AND (${readsSequence('pg_rewrite', 'oid')}
    OR oid IN (SELECT objid FROM row_reader WHERE classid = 'pg_rewrite'::regclass))
  UNION SELECT ev_class, depth + 1 FROM nested JOIN reads ON rel = nested.oid WHERE depth < 100),
rebuilt AS (SELECT *, (SELECT max(depth) FROM nested WHERE oid = v.oid) AS depth FROM pg_class v WHERE oid IN (SELECT oid FROM nested))`;

/**
 * Defines `dependent`: every object that depends on those columns and views, or on the row types
 * that change with them.
 */
const FIND_DEPENDENTS = `dependent AS (SELECT DISTINCT classid::regclass::text AS kind, classid, objid, objsubid FROM pg_depend WHERE CASE refclassid
  WHEN 'pg_class'::regclass THEN (refobjid, refobjsubid) IN (SELECT attrelid, attnum FROM changed)
    OR refobjid IN (SELECT oid FROM rebuilt) AND classid <> 'pg_type'::regclass
  WHEN 'pg_type'::regclass THEN deptype = 'n' AND refobjid IN (SELECT unnest(ARRAY[oid, typarray]) FROM pg_type
    WHERE typrelid IN (SELECT oid FROM rebuilt) OR classid = 'pg_class'::regclass AND typrelid IN (SELECT oid FROM changed_table)) END
  UNION SELECT classid::regclass::text, classid, objid, 0 FROM sequence_reader WHERE classid <> 'pg_attrdef'::regclass
  UNION SELECT classid::regclass::text, classid, objid, 0 FROM row_reader WHERE classid NOT IN ('pg_attrdef'::regclass, 'pg_proc'::regclass)),
con AS (SELECT * FROM pg_constraint WHERE oid IN (SELECT objid FROM dependent WHERE kind = 'pg_constraint')),
ind AS (SELECT * FROM pg_index JOIN pg_class ON oid = indexrelid WHERE oid IN (SELECT objid FROM dependent WHERE kind = 'pg_class'
  UNION SELECT conindid FROM con WHERE contype IN ('p', 'u', 'x'))),
pol AS (SELECT * FROM pg_policy WHERE oid IN (SELECT objid FROM dependent WHERE kind = 'pg_policy')),
tri AS (SELECT * FROM pg_trigger WHERE oid IN (SELECT objid FROM dependent WHERE kind = 'pg_trigger') AND tgconstraint = 0),
seq AS (SELECT * FROM pg_class WHERE oid IN (SELECT objid FROM dependent WHERE kind = 'pg_class') AND relkind = 'S')`;

const depthOf = (table: string): string =>
  `(SELECT count(*) FROM pg_partition_ancestors(${table}) WHERE relid <> ${table})`;
const OPTIONS =
  "(SELECT string_agg(format('%I=%L', option_name, option_value), ', ') FROM pg_options_to_table(reloptions)) AS options";
const TABLESPACE =
  '(SELECT quote_ident(spcname) FROM pg_tablespace s WHERE s.oid = reltablespace) AS tablespace';
const defaultOf = `(SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE (adrelid, adnum) = (attrelid, attnum)) AS "default"`;
const constraintFields = (kind: string): string =>
  `format('${kind} %I on %s', conname, conrelid::regclass) AS label, conrelid::regclass::text AS "table", quote_ident(conname) AS name,
    pg_get_constraintdef(k.oid) AS definition, obj_description(k.oid, 'pg_constraint') AS comment`;

/** A query for each list of a `Catalog`. */
function listsOf(subject: Subject): Record<string, string> {
  const {
    key: [table, key],
    time = '',
    isFollowUp,
    lateText,
    byHand,
  } = subject;
  const keyTable = `to_regclass(${literal(table)})`;
  return {
    tables: `'table ' || oid::regclass AS label, oid::regclass::text AS name, relkind, relispartition AS "isPartition",
    relforcerowsecurity AS "forcesRowSecurity",
    relkind = 'r' AND NOT relispartition AND EXISTS (SELECT FROM pg_inherits WHERE oid IN (inhrelid, inhparent)) AS inherits
    FROM pg_class WHERE oid IN (SELECT oid FROM changed_table UNION SELECT unnest(${oidsOf([table, ...lateText.map(([name]) => name)])}))`,
    columns: `format('column %s.%I', attrelid::regclass, attname) AS label, attrelid::regclass::text AS "table", quote_ident(attname) AS name,
    format_type(coalesce((SELECT typbasetype FROM pg_type t WHERE oid = atttypid AND typtype = 'd' AND NOT typnotnull AND typdefault IS NULL
      AND NOT EXISTS (SELECT FROM pg_constraint WHERE contypid = t.oid)), atttypid), NULL) AS type, attidentity <> '' AS "isIdentity", attgenerated <> '' AS "isGenerated",
    ${defaultOf},
    EXISTS (SELECT FROM pg_depend WHERE (classid, objid, objsubid, refobjid, deptype) = ('pg_class'::regclass::oid, attrelid, attnum::int, attrelid, 'i'::"char")) AS "isPartitionKey",
    nullif(attstorage, (SELECT typstorage FROM pg_type WHERE oid = atttypid)) AS storage,
    nullif(to_jsonb(changed) ->> 'attcompression', '') AS compression FROM changed`,
    namedColumns: `format('column %s.%I', attrelid::regclass, attname) AS label, attname AS name, format_type(coalesce(nullif(typbasetype, 0), atttypid), NULL) AS type
    FROM pg_attribute JOIN pg_type ON oid = atttypid WHERE attrelid = ${keyTable} AND attname IN (${[isFollowUp ? key : time, `old_${key}`].map(literal).join(', ')})`,
    primaryKeys: `'the primary key of ' || conrelid::regclass AS label,
    ARRAY(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY (conkey)) AS columns
    FROM pg_constraint WHERE conrelid = ${keyTable} AND contype = 'p'`,
    // PostgreSQL copies a foreign key for each partition that it refers to. Those copies are left
    // out, because it creates them again.
    foreignKeys: `${constraintFields('foreign key')},
    ${depthOf('conrelid')} AS depth, conparentid <> 0 AS "isInherited",
    (SELECT min(link.confrelid::regclass::text) FROM link WHERE link.oid = k.oid AND (link.conrelid, child) IN (SELECT * FROM reached)
      AND (link.confrelid, parent) NOT IN (SELECT * FROM reached)) AS "unchangedParent"
    FROM pg_constraint k WHERE contype = 'f' AND (oid IN (SELECT oid FROM con) OR conindid IN (SELECT oid FROM ind))
      AND NOT EXISTS (SELECT FROM pg_constraint above WHERE above.oid = k.conparentid AND above.confrelid <> k.confrelid)`,
    notNulls: `${constraintFields('constraint')},
    ${depthOf('conrelid')} AS depth, coninhcount > 0 AS "isInherited" FROM con k WHERE contype = 'n' AND pg_partition_root(conrelid) IS NOT NULL`,
    checks: `${constraintFields('check')},
    pg_get_expr(conbin, conrelid) AS expression, ${depthOf('conrelid')} AS depth,
    NOT conislocal AND EXISTS (SELECT FROM pg_inherits JOIN pg_constraint above ON above.conrelid = inhparent
      WHERE inhrelid = k.conrelid AND above.conname = k.conname AND pg_get_constraintdef(above.oid) = pg_get_constraintdef(k.oid)) AS "isInherited",
    ${readsSequence('pg_constraint', 'k.oid')} AS "readsSequence" FROM con k WHERE contype = 'c' AND conrelid <> 0`,
    indexes: `'index ' || oid::regclass AS label, indrelid::regclass::text AS "table", oid::regclass::text AS name, quote_ident(relname) AS "bareName",
    pg_get_indexdef(oid) AS definition, obj_description(oid, 'pg_class') AS comment,
    ARRAY(SELECT pg_get_indexdef(oid, n, false) FROM generate_series(1, indnatts) n UNION ALL SELECT pg_get_expr(indpred, indrelid) WHERE indpred IS NOT NULL) AS expressions,
    (SELECT jsonb_build_object('name', quote_ident(conname), 'definition', pg_get_constraintdef(k.oid), 'comment', obj_description(k.oid, 'pg_constraint'))
      FROM pg_constraint k WHERE conindid = indexrelid AND contype IN ('p', 'u', 'x')) AS "constraint",
    ${OPTIONS},
    ${TABLESPACE},
    (SELECT inhparent::regclass::text FROM pg_inherits WHERE inhrelid = indexrelid) AS parent,
    ARRAY(SELECT jsonb_build_array(attnum, attstattarget) FROM pg_attribute WHERE attrelid = indexrelid AND attstattarget >= 0 ORDER BY attnum) AS statistics,
    indexprs IS NOT NULL AS "hasExpression", indisvalid AS "isValid", indisclustered AS "isClustered", indisreplident AS "isReplicaIdentity" FROM ind`,
    views: `CASE relkind WHEN 'm' THEN 'materialized view ' ELSE 'view ' END || oid::regclass AS label,
    relkind = 'm' AS "isMaterialized", relispopulated AS "isPopulated", ${TABLESPACE},
    EXISTS (SELECT FROM pg_rewrite r WHERE ev_class = v.oid AND ${readsSequence('pg_rewrite', 'r.oid')}) AS "readsSequence",
    oid::regclass::text AS name, pg_get_viewdef(oid) AS definition, obj_description(oid, 'pg_class') AS comment, depth,
    ${OPTIONS},
    ARRAY(SELECT to_jsonb(c) FROM pg_attribute, LATERAL (SELECT quote_ident(attname) AS name, col_description(attrelid, attnum) AS comment,
      ${defaultOf}) c WHERE attrelid = v.oid AND attnum > 0 ORDER BY attnum) AS columns,
    EXISTS (SELECT FROM pg_attribute, aclexplode(relacl || attacl) WHERE attrelid = v.oid AND grantor <> relowner) AS "hasOtherGrantor" FROM rebuilt v`,
    policies: `format('policy %I on %s', polname, polrelid::regclass) AS label, polrelid::regclass::text AS "table", quote_ident(polname) AS name,
    format('AS %s FOR %s TO %s', CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END,
      CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
      (SELECT string_agg(${roleName('who')}, ', ') FROM unnest(polroles) who)) AS scope,
    pg_get_expr(polqual, polrelid) AS "using", pg_get_expr(polwithcheck, polrelid) AS "check", obj_description(oid, 'pg_policy') AS comment,
    ${readsSequence('pg_policy', 'oid')} AS "readsSequence" FROM pol`,
    triggers: `format('trigger %I on %s', tgname, tgrelid::regclass) AS label, tgrelid::regclass::text AS "table", quote_ident(tgname) AS name,
    pg_get_triggerdef(oid) AS definition, obj_description(oid, 'pg_trigger') AS comment, tgenabled AS enabled, tgparentid <> 0 AS "isInherited",
    ${depthOf('tgrelid')} AS depth FROM tri`,
    sequences: `'sequence ' || oid::regclass AS label, oid::regclass::text AS name, EXISTS (SELECT FROM pg_depend WHERE refclassid = 'pg_class'::regclass
      AND refobjid = seq.oid AND deptype = 'n' AND (classid, objid) NOT IN (SELECT 'pg_attrdef'::regclass::oid, oid FROM key_default))
      OR EXISTS (SELECT FROM sequence_reader) AS "isShared" FROM seq
    WHERE EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = seq.oid AND refobjid = ${keyTable} AND deptype = 'a')`,
    // A partition's default is left out if it equals its parent's, because `SET DEFAULT` recurses.
    defaults: `format('default of %s.%I', adrelid::regclass, attname) AS label, adrelid::regclass::text AS "table", quote_ident(attname) AS "column",
    pg_get_expr(adbin, adrelid) AS expression, ${depthOf('adrelid')} AS depth, ${readsSequence('pg_attrdef', 'd.oid')} AS "readsSequence"
    FROM pg_attrdef d JOIN pg_attribute a ON (attrelid, attnum) = (adrelid, adnum)
    WHERE attgenerated = '' AND d.oid NOT IN (SELECT oid FROM key_default)
      AND ((adrelid, adnum) IN (SELECT attrelid, attnum FROM changed) OR ${readsSequence('pg_attrdef', 'd.oid')})
      AND NOT EXISTS (SELECT FROM pg_inherits JOIN pg_attribute p ON p.attrelid = inhparent JOIN pg_attrdef above ON (above.adrelid, above.adnum) = (p.attrelid, p.attnum)
        WHERE inhrelid = d.adrelid AND p.attname = a.attname AND pg_get_expr(above.adbin, above.adrelid) = pg_get_expr(d.adbin, d.adrelid))`,
    others: otherObjects(byHand),
    involved: INVOLVED,
  };
}

/** An expression whose value is the `Catalog`, as `jsonb`. It needs an empty search path. */
export function catalogQuery(subject: Subject): string {
  const lists = Object.entries(listsOf(subject)).map(
    ([name, query]) =>
      `  '${name}', ARRAY(SELECT to_jsonb(t) FROM (SELECT ${query}) t ORDER BY label COLLATE "C")`,
  );
  const searches = [
    findChanged(subject),
    findSequenceReaders(subject),
    FIND_ROW_READERS,
    findViews(),
    FIND_DEPENDENTS,
    findInvolvedRoutines(subject.schema),
  ];
  return `(WITH RECURSIVE\n${searches.join(',\n')}\nSELECT jsonb_build_object(\n${lists.join(',\n')}))`;
}

/** An expression for a short digest of each object of a `Catalog`, by its label. */
export function digestsOf(catalog: string): string {
  return `(SELECT coalesce(jsonb_object_agg(key || ': ' || (item ->> 'label'), left(encode(sha256(convert_to((item - 'rights')::text, 'UTF8')), 'hex'), 12)), '{}')
    FROM jsonb_each(${catalog}), jsonb_array_elements(value) item)`;
}
