// The part of the catalog query that finds objects which use a whole row of a changed table, as
// `to_jsonb(users)` does. PostgreSQL records no dependency on the row's columns for them.

/**
 * Defines `stored`, which has every parse tree, and `row_reader`. A row has its table's type, or an array of it.
 * The row of a join has the type `record`, whose OID is 2249. OIDs below 16384 belong to built-in objects.
 */
export const FIND_ROW_READERS = `stored (classid, objid, tree) AS (
    SELECT 'pg_rewrite'::regclass, oid, ev_action::text || ev_qual::text FROM pg_rewrite WHERE oid >= 16384
    UNION ALL SELECT 'pg_policy', oid, concat(polqual, polwithcheck) FROM pg_policy
    UNION ALL SELECT 'pg_constraint', oid, conbin::text FROM pg_constraint WHERE contype = 'c'
    UNION ALL SELECT 'pg_class', indexrelid, concat(indexprs, indpred) FROM pg_index
    UNION ALL SELECT 'pg_trigger', oid, tgqual::text FROM pg_trigger
    UNION ALL SELECT 'pg_attrdef', oid, adbin::text FROM pg_attrdef
    UNION ALL SELECT 'pg_proc', oid, to_jsonb(f) ->> 'prosqlbody' FROM pg_proc f WHERE oid >= 16384 AND prosrc = ''),
row_reader AS (SELECT classid::oid, objid FROM stored
  WHERE EXISTS (SELECT FROM regexp_matches(tree, 'type(?:id)? ([0-9]{5,})', 'g') hit
      WHERE hit[1]::oid = ANY (ARRAY(SELECT unnest(ARRAY[oid, typarray]) FROM pg_type WHERE typrelid IN (SELECT oid FROM changed_table))))
    OR strpos(tree, ':varattno 0 :vartype 2249 ') > 0 AND strpos(tree, '{JOINEXPR ') > 0
      AND EXISTS (SELECT FROM changed_table t WHERE strpos(tree, format(':relid %s ', t.oid)) > 0))`;
