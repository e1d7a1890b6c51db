// The part of the catalog query that lists functions, publications and other objects which a plan may affect,
// although PostgreSQL records no dependency that shows it. It takes no lock on an unrelated table.
import { literal } from '../../postgres/quote.js';
import { functionNames } from '../../postgres/script.js';
import { wordsOf } from '../fragments.js';
import { FIND_QUERY_RUNNERS, RUNS_QUERY } from './query-runners.js';

/**
 * SQL condition: the trigger function `f` can reach a column without its name. PL/pgSQL cannot if it
 * has no dynamic SQL, and if it only returns `NEW` and `OLD`, or reads and sets their fields.
 */
const READS_WHOLE_ROWS = `(lanname <> 'plpgsql' OR concat(tgoldtable, tgnewtable) <> ''
      OR regexp_replace(prosrc, '[[:<:]](return[[:space:]]+(new|old)[[:space:]]*;|(new|old)[.][[:alpha:]_"])', '', 'gi') ~* '[[:<:]](new|old|execute)[[:>:]]')`;

/**
 * Defines `involved_routine`. A function whose parsed body uses the key is left out, because it is a
 * dependent. So are the ID functions, which may share `schema` with the user's own, and temporary functions,
 * such as an earlier plan's.
 *
 * A body is only text, and can use a row without naming a column, as in `concat(p)`. So every mention of a
 * changed table counts. Likewise, every column of a rebuilt view counts for the triggers on that view.
 */
export function findInvolvedRoutines(schema: string): string {
  return `routine AS (SELECT f.*, lanname, lanname NOT IN ('c', 'internal') AS has_source,
    proname = ANY ('{${functionNames()}}') AND pronamespace IN (SELECT oid FROM pg_namespace WHERE nspname = ${literal(schema)}) AS is_id_function,
    NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = f.oid AND deptype = 'e') AS is_own
  FROM pg_proc f JOIN pg_language l ON l.oid = prolang WHERE (f.oid >= 16384 OR prorettype = 'trigger'::regtype)
    AND pronamespace <> pg_my_temp_schema() AND NOT pg_is_other_temp_schema(pronamespace)
    AND f.oid NOT IN (SELECT objid FROM dependent WHERE kind = 'pg_proc')),
source AS MATERIALIZED (SELECT oid, ${wordsOf('prosrc')} AS words, prorettype || proargtypes::oid[] || proallargtypes AS types FROM routine
  WHERE has_source AND is_own AND NOT is_id_function),
affected AS MATERIALIZED (SELECT oid, relname, relkind, oid::regclass::text AS name, ${wordsOf('relname')} AS words, reltype, (SELECT typarray FROM pg_type WHERE oid = reltype) FROM pg_class
  WHERE oid IN (SELECT oid FROM changed_table UNION SELECT oid FROM rebuilt UNION SELECT oid FROM key_sequence)),
${FIND_QUERY_RUNNERS},
involved_routine AS (SELECT DISTINCT ON (oid) oid, reason, has_source AND is_own AS is_editable FROM routine JOIN (
    SELECT source.oid, 'mentions ' || name FROM source JOIN affected ON types && ARRAY[reltype, typarray] OR strpos(source.words, affected.words) > 0
    UNION ALL SELECT oid, format('calls %s(), which can read any table', called[1]) FROM source, regexp_match(words, ' (${RUNS_QUERY}) ') called WHERE called IS NOT NULL
    UNION ALL SELECT objid, reason FROM query_runner WHERE classid = 'pg_proc'::regclass
    UNION ALL SELECT objid, 'uses a whole row of a changed table' FROM row_reader WHERE classid = 'pg_proc'::regclass
    UNION ALL SELECT f.oid, format('runs as a trigger on %s, and may use %s', tgrelid::regclass, what)
    FROM pg_trigger JOIN routine f ON f.oid = tgfoid JOIN (SELECT attrelid, attname, format('its column %I', attname) FROM changed
      UNION ALL SELECT attrelid, attname, 'a key in that view' FROM pg_attribute JOIN rebuilt ON oid = attrelid) exposed (rel, attname, what) ON rel = tgrelid
    WHERE NOT tgisinternal AND (has_source AND ${READS_WHOLE_ROWS}
      OR strpos(${wordsOf("CASE WHEN has_source THEN prosrc ELSE '' END")}, ${wordsOf('attname')}) > 0
      OR position(convert_to(attname, getdatabaseencoding()) || decode('00', 'hex') IN tgargs) > 0)
  ) found (oid, reason) USING (oid) ORDER BY oid, reason COLLATE "C")`;
}

/** An expression for the label of the object `(classid, objid)`. It is the same as in the catalog's other lists. */
const LABEL = `coalesce(CASE classid::regclass::text
      WHEN 'pg_rewrite' THEN (SELECT pg_describe_object('pg_class'::regclass, ev_class, 0) FROM pg_rewrite WHERE oid = objid AND rulename = '_RETURN')
      WHEN 'pg_policy' THEN (SELECT format('policy %I on %s', polname, polrelid::regclass) FROM pg_policy WHERE oid = objid)
      WHEN 'pg_constraint' THEN (SELECT format('check %I on %s', conname, conrelid::regclass) FROM pg_constraint WHERE oid = objid AND conrelid <> 0)
      WHEN 'pg_trigger' THEN (SELECT format('trigger %I on %s', tgname, tgrelid::regclass) FROM pg_trigger WHERE oid = objid AND tgconstraint = 0)
      WHEN 'pg_attrdef' THEN (SELECT format('default of %s.%I', attrelid::regclass, attname)
        FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum) WHERE d.oid = objid)
    END, pg_describe_object(classid, objid, 0))`;

/** The select list and the rest of the query for `Catalog.involved`. A publication lists tables, schemas or everything. */
export const INVOLVED = `pg_describe_object('pg_proc'::regclass, oid, 0) AS label, reason || ', and the planner cannot tell what it does with the key' AS reason,
    is_editable AS "isEditable" FROM involved_routine
    UNION ALL SELECT ${LABEL}, min(reason COLLATE "C"), false FROM (
      SELECT classid, objid, reason FROM query_runner WHERE classid <> 'pg_proc'::regclass
      UNION ALL SELECT classid, objid, 'uses a whole row that contains the key' FROM row_reader WHERE classid = 'pg_attrdef'::regclass) found GROUP BY classid, objid
    UNION ALL SELECT 'publication ' || quote_ident(pubname), 'has a changed table, and its subscribers are sent neither the new types nor the rewritten rows', false
    FROM pg_publication p WHERE puballtables OR EXISTS (SELECT FROM pg_depend entry JOIN pg_depend member USING (classid, objid), changed_table t
      WHERE (entry.refclassid, entry.refobjid) = ('pg_publication'::regclass::oid, p.oid)
        AND (member.refclassid, member.refobjid) IN (('pg_class'::regclass::oid, t.oid), ('pg_namespace'::regclass::oid, relnamespace)))`;
