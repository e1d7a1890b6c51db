// The part of the catalog query that lists functions, defaults and publications which a plan may affect,
// although PostgreSQL records no dependency that shows it. It takes no lock on an unrelated table.
import { literal } from '../../postgres/quote.js';
import { functionNames } from '../../postgres/script.js';

/** An expression for the lower-case words of a text, with a space around each. */
const wordsOf = (text: string): string =>
  `lower(regexp_replace(' ' || ${text} || ' ', '[[:space:]!-/:-@[-^\`{-~]+', ' ', 'g'))`;

/**
 * SQL condition: the trigger function `f` can reach a column without its name. PL/pgSQL cannot if it
 * has no dynamic SQL, and if it only returns `NEW` and `OLD`, or reads and sets their fields.
 */
const READS_WHOLE_ROWS = `(lanname <> 'plpgsql' OR concat(tgoldtable, tgnewtable) <> ''
      OR regexp_replace(prosrc, '[[:<:]](return[[:space:]]+(new|old)[[:space:]]*;|(new|old)[.][[:alpha:]_"])', '', 'gi') ~* '[[:<:]](new|old|execute)[[:>:]]')`;

/**
 * Signs that a body uses columns without their names: `*` except in `count(*)`, a row as a value, or an
 * `INSERT` with no column list. Without one, a referring table counts only if its changed column is named too.
 */
const OMITS_NAMES = `'[*](?![)])|[.][*]|json|hstore|xml|rowtype|::text|natural|[[:<:]](row|record|table|format|execute)[[:>:]]|insert[[:space:]]+into[[:space:]]+[^[:space:](]+[[:space:]]+[[:alpha:]]'`;

/**
 * Defines `involved_routine`. A function whose parsed body uses the key is left out, because it is a
 * dependent. So are the ID functions, which may share `schema` with the user's own.
 */
export function findInvolvedRoutines(schema: string): string {
  return `routine AS (SELECT f.*, lanname, lanname NOT IN ('c', 'internal') AS has_source,
    NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = f.oid AND deptype = 'e') AS is_own
  FROM pg_proc f JOIN pg_language l ON l.oid = prolang WHERE (f.oid >= 16384 OR prorettype = 'trigger'::regtype)
    AND f.oid NOT IN (SELECT objid FROM dependent WHERE kind = 'pg_proc')),
source AS MATERIALIZED (SELECT oid, ${wordsOf('prosrc')} AS words, prosrc ~* ${OMITS_NAMES} AS omits_names, prorettype || proargtypes::oid[] || proallargtypes AS types FROM routine
  WHERE has_source AND is_own AND NOT (proname = ANY ('{${functionNames()}}') AND pronamespace IN (SELECT oid FROM pg_namespace WHERE nspname = ${literal(schema)}))),
affected AS MATERIALIZED (SELECT oid::regclass::text AS name, ${wordsOf('relname')} AS words, reltype, (SELECT typarray FROM pg_type WHERE oid = reltype),
    ARRAY(SELECT ${wordsOf('attname')} FROM changed WHERE attrelid = oid AND oid NOT IN (SELECT attrelid FROM key_column)) AS referrers FROM pg_class
  WHERE oid IN (SELECT oid FROM changed_table UNION SELECT oid FROM rebuilt UNION SELECT oid FROM key_sequence)),
involved_routine AS (SELECT DISTINCT ON (oid) oid, reason, has_source AND is_own AS is_editable FROM routine JOIN (
    SELECT source.oid, 'mentions ' || name FROM source JOIN affected ON types && ARRAY[reltype, typarray] OR strpos(source.words, affected.words) > 0
      AND (referrers = '{}' OR omits_names OR EXISTS (SELECT FROM unnest(referrers) referrer WHERE strpos(source.words, referrer) > 0))
    UNION ALL SELECT objid, 'uses a whole row of a changed table' FROM row_reader WHERE classid = 'pg_proc'::regclass
    UNION ALL SELECT f.oid, format('runs as a trigger on %s, and may use its column %I', tgrelid::regclass, attname)
    FROM pg_trigger JOIN changed ON attrelid = tgrelid JOIN routine f ON f.oid = tgfoid
    WHERE NOT tgisinternal AND (has_source AND ${READS_WHOLE_ROWS}
      OR strpos(${wordsOf("CASE WHEN has_source THEN prosrc ELSE '' END")}, ${wordsOf('attname')}) > 0
      OR position(convert_to(attname, getdatabaseencoding()) || decode('00', 'hex') IN tgargs) > 0)
  ) found (oid, reason) USING (oid) ORDER BY oid, reason COLLATE "C")`;
}

/** The select list and the rest of the query for `Catalog.involved`. A publication lists tables, schemas or everything. */
export const INVOLVED = `pg_describe_object('pg_proc'::regclass, oid, 0) AS label, reason || ', and the planner cannot tell what it does with the key' AS reason,
    is_editable AS "isEditable" FROM involved_routine
    UNION ALL SELECT format('default of %s.%I', attrelid::regclass, attname), 'uses a whole row that contains the key', false
    FROM row_reader JOIN pg_attrdef d ON classid = 'pg_attrdef'::regclass AND d.oid = objid JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
    UNION ALL SELECT 'publication ' || quote_ident(pubname), 'has a changed table, and its subscribers are sent neither the new types nor the rewritten rows', false
    FROM pg_publication p WHERE puballtables OR EXISTS (SELECT FROM pg_depend entry JOIN pg_depend member USING (classid, objid), changed_table t
      WHERE (entry.refclassid, entry.refobjid) = ('pg_publication'::regclass::oid, p.oid)
        AND (member.refclassid, member.refobjid) IN (('pg_class'::regclass::oid, t.oid), ('pg_namespace'::regclass::oid, relnamespace)))`;
