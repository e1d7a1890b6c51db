// The part of the catalog query that lists dependent objects which the planner never restores on its
// own. Where it can, it also returns the SQL that `byHand` needs to drop each one and create it again.
import { arrayOf, roleName } from '../fragments.js';

/** SQL condition: another list of the `Catalog` covers this dependent object, or `ALTER COLUMN` keeps it. */
const IS_HANDLED = `CASE kind
      WHEN 'pg_constraint' THEN objid IN (SELECT oid FROM con WHERE contype IN ('f', 'p', 'u', 'x', 'c', 'n') AND conrelid <> 0)
      WHEN 'pg_class' THEN objid IN (SELECT oid FROM ind UNION SELECT oid FROM seq UNION SELECT unnest(ARRAY[oid, reltoastrelid]) FROM rebuilt)
      WHEN 'pg_attrdef' THEN objid IN (SELECT oid FROM pg_attrdef WHERE (adrelid, adnum) IN (SELECT attrelid, attnum FROM changed) OR adrelid IN (SELECT oid FROM rebuilt))
      WHEN 'pg_rewrite' THEN objid IN (SELECT oid FROM pg_rewrite WHERE rulename = '_RETURN' AND ev_class IN (SELECT oid FROM rebuilt))
      WHEN 'pg_policy' THEN true WHEN 'pg_trigger' THEN objid IN (SELECT oid FROM tri) ELSE false END`;

const setState = (table: string, state: string, object: string): string =>
  `'ALTER TABLE ' || ${table}::regclass || CASE ${state} WHEN 'D' THEN ' DISABLE ' WHEN 'R' THEN ' ENABLE REPLICA ' WHEN 'A' THEN ' ENABLE ALWAYS ' END || ${object}`;

const commentOn = (object: string): string =>
  `'COMMENT ON ' || ${object} || ' IS ' || quote_literal(obj_description(objid, kind::name))`;

/** Doubles each `%` of a name, for a `format` string. */
const inFormat = (name: string): string => `replace(${name}::text, '%', '%%')`;

/** One query for each kind of object. Each returns `drop`, `definition` and `rights`. */
function statementsByKind(): string[] {
  return [
    `SELECT 'DROP RULE ' || identity, ARRAY[rtrim(pg_get_ruledef(oid), ';'), ${setState('ev_class', 'ev_enabled', "'RULE ' || quote_ident(rulename)")},
        ${commentOn("'RULE ' || identity")}], NULL::text[] FROM pg_rewrite WHERE kind = 'pg_rewrite' AND oid = objid`,
    `SELECT 'DROP TRIGGER ' || identity, ARRAY[pg_get_triggerdef(oid), ${setState('tgrelid', 'tgenabled', "'TRIGGER ' || quote_ident(tgname)")},
        ${commentOn("'TRIGGER ' || identity")}], NULL FROM pg_trigger WHERE kind = 'pg_trigger' AND oid = objid AND tgparentid = 0`,
    `SELECT 'DROP STATISTICS ' || identity, ARRAY[pg_get_statisticsobjdef(oid), 'ALTER STATISTICS ' || identity || ' SET STATISTICS ' || nullif(stxstattarget, -1),
        ${commentOn("'STATISTICS ' || identity")}], ARRAY[${inFormat("format('ALTER STATISTICS %s OWNER TO %s', identity, stxowner::regrole)")}]
        FROM pg_statistic_ext WHERE kind = 'pg_statistic_ext' AND oid = objid`,
    // A function that other objects call cannot be dropped, and is replaced in place. Until then, a parsed
    // body needs a placeholder.
    `SELECT CASE WHEN oid IN (SELECT oid FROM involved_routine)
          THEN format('BEGIN DROP ROUTINE %s; EXCEPTION WHEN dependent_objects_still_exist THEN NULL; END', identity)
          WHEN prokind = 'f' AND EXISTS (SELECT FROM pg_depend WHERE refclassid = 'pg_proc'::regclass AND refobjid = f.oid)
          THEN format('CREATE OR REPLACE FUNCTION %s.%I(%s) RETURNS %s LANGUAGE plpgsql AS %L', pronamespace::regnamespace, proname,
            pg_get_function_arguments(oid), pg_get_function_result(oid), 'BEGIN RAISE feature_not_supported; END')
          ELSE 'DROP ROUTINE ' || identity END,
        ARRAY[pg_get_functiondef(oid), ${commentOn("'ROUTINE ' || identity")}],
        ('ALTER ROUTINE %s OWNER TO ' || ${inFormat('proowner::regrole')}) || ARRAY(SELECT concat('GRANT EXECUTE ON ROUTINE %s TO ',
          ${inFormat(roleName('grantee'))}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END) FROM aclexplode(coalesce(proacl, acldefault('f', proowner))))
        FROM pg_proc f WHERE kind = 'pg_proc' AND oid = objid AND prokind IN ('f', 'p')`,
    // Dropping a generated column would also drop its indexes, constraints and grants, so it must have none.
    `SELECT format('ALTER TABLE %s DROP %I', attrelid::regclass, attname),
        ARRAY[format('ALTER TABLE %s ADD %I %s%s GENERATED ALWAYS AS (%s) %s%s', attrelid::regclass, attname, format_type(atttypid, atttypmod),
          ' COLLATE ' || nullif(attcollation, 0)::regcollation, pg_get_expr(adbin, adrelid), CASE attgenerated WHEN 's' THEN 'STORED' ELSE 'VIRTUAL' END, CASE WHEN attnotnull THEN ' NOT NULL' END),
          'COMMENT ON COLUMN ' || attrelid::regclass || '.' || quote_ident(attname) || ' IS ' || quote_literal(col_description(attrelid, attnum))], NULL
        FROM pg_attribute JOIN pg_attrdef d ON (adrelid, adnum) = (attrelid, attnum)
        WHERE (kind = 'pg_attrdef' AND d.oid = objid OR kind = 'pg_class' AND (attrelid, attnum) = (objid, objsubid))
          AND attgenerated <> '' AND attacl IS NULL AND pg_partition_root(attrelid) IS NULL AND NOT EXISTS (SELECT FROM pg_depend user_of
            WHERE (refclassid, refobjid, refobjsubid) = ('pg_class'::regclass::oid, attrelid, attnum::int) AND user_of.classid <> 'pg_attrdef'::regclass)`,
  ];
}

/** The select list and the rest of the query for `Catalog.others`. */
export function otherObjects(byHand: readonly string[]): string {
  return `DISTINCT pg_describe_object(classid, objid, objsubid) AS label, "drop",
    coalesce(array_remove(definition, NULL), '{}') AS definition, coalesce(rights, '{}') AS rights, kind = 'pg_proc' AS "isRoutine",
    kind = 'pg_proc' AND EXISTS (SELECT FROM pg_proc, aclexplode(proacl) WHERE oid = objid AND grantor <> proowner) AS "hasOtherGrantor"
    FROM (TABLE dependent UNION SELECT 'pg_proc', 'pg_proc'::regclass, oid, 0 FROM involved_routine
      WHERE is_editable AND pg_describe_object('pg_proc'::regclass, oid, 0) = ANY (${arrayOf([...byHand])})) objects
    CROSS JOIN pg_identify_object(classid, objid, objsubid) LEFT JOIN LATERAL (
      ${statementsByKind().join('\n      UNION ALL ')}) statements ("drop", definition, rights) ON true
    WHERE NOT ${IS_HANDLED}
    UNION SELECT 'the security label on view ' || objoid::regclass, NULL, '{}', '{}', false, false FROM pg_seclabel WHERE classoid = 'pg_class'::regclass AND objoid IN (SELECT oid FROM rebuilt)
    UNION SELECT format('view %s of an extension', objid::regclass), NULL, '{}', '{}', false, false FROM pg_depend WHERE classid = 'pg_class'::regclass AND deptype = 'e' AND objid IN (SELECT oid FROM rebuilt)`;
}
