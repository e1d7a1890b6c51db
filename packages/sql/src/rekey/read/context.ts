// The query that gives the `Context`.
import { literal } from '../../postgres/quote.js';
import type { Catalog, Subject } from '../catalog.js';

function arrayOf(texts: string[], type: string): string {
  return `ARRAY[${texts.map(literal).join(', ')}]::${type}[]`;
}

/** A test that the column `a` has no foreign key, and is as `record_id` is to `record_type`. */
const IS_POLYMORPHIC = `a.attname ~ '._id$|[a-z]Id$' AND EXISTS (SELECT FROM pg_attribute twin WHERE twin.attrelid = a.attrelid
    AND twin.attname = regexp_replace(regexp_replace(a.attname, '_id$', '_type'), 'Id$', 'Type'))
  AND NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = a.attrelid AND contype = 'f' AND a.attnum = ANY (conkey))`;

export function contextQuery(
  { key: [keyTable, key], also }: Subject,
  { tables, columns }: Catalog,
  schema: string,
): string {
  const names = (list: string[]): string =>
    `(SELECT array_agg(to_regclass(name)) FROM unnest(${arrayOf(list, 'text')}) name)::oid[]`;
  const changed = names(tables.map(({ name }) => name));
  const table = `to_regclass(${literal(keyTable)})`;
  const functions = `pg_proc f JOIN pg_namespace n ON n.oid = pronamespace`;
  return `(SELECT t FROM (SELECT
  (SELECT quote_ident(nspname) FROM ${functions} WHERE nspname = ${literal(schema)} AND proname = 'is_typeid' LIMIT 1) AS functions,
  ARRAY(SELECT jsonb_build_object('name', oid::regclass::text,
    'isReadable', has_table_privilege(oid, 'SELECT') AND NOT row_security_active(oid),
    'columns', ARRAY(SELECT ARRAY[quote_ident(attname), format_type(atttypid, atttypmod)] FROM pg_attribute
      WHERE attrelid = oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum)::text[])
    FROM pg_class WHERE oid = ANY (${changed})) AS tables,
  ARRAY(SELECT jsonb_build_object('role', CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END,
    'lacksUsage', NOT has_schema_privilege(grantee, n.oid, 'USAGE'),
    'lacksExecute', ARRAY(SELECT proname FROM pg_proc f WHERE pronamespace = n.oid AND NOT has_function_privilege(grantee, f.oid, 'EXECUTE')))
    FROM pg_namespace n, (SELECT DISTINCT grantee FROM pg_class JOIN pg_attribute ON attrelid = oid,
      aclexplode(coalesce(relacl, acldefault('r', relowner)) || attacl) WHERE oid = ${table} AND privilege_type = 'INSERT') inserters
    WHERE nspname = ${literal(schema)}) AS "lockedOut",
  ARRAY(SELECT format('column %s.%I', attrelid::regclass, attname) FROM pg_attribute a
    JOIN unnest(${names(also.map(([name]) => name))}, ${arrayOf(
      also.map(([, name]) => name),
      'name',
    )}) given (rel, name) ON (attrelid, attname) = (rel, name)
    WHERE ${IS_POLYMORPHIC}) AS polymorphic,
  ARRAY(SELECT f.oid::regprocedure::text FROM ${functions} JOIN pg_language l ON l.oid = prolang
    WHERE nspname NOT IN ('pg_catalog', 'information_schema', ${literal(schema)}) AND lanname NOT IN ('c', 'internal')
      AND (EXISTS (SELECT FROM pg_class WHERE oid = ANY (${changed})
          AND (strpos(lower(prosrc), lower(replace(relname, '"', '""'))) > 0 OR reltype = ANY (prorettype || proargtypes::oid[])))
        OR f.oid IN (SELECT tgfoid FROM pg_trigger WHERE tgrelid = ANY (${changed})))
    ORDER BY 1) AS mentions,
  ARRAY(SELECT format('%s.%I', attrelid::regclass, attname) FROM pg_attribute a JOIN pg_class c ON c.oid = attrelid,
    (SELECT lower(regexp_replace(relname, '(ies|es|s)$|[^[:alnum:]]', '', 'g')) AS stem FROM pg_class WHERE oid = ${table}) named
    WHERE relkind IN ('r', 'p') AND NOT relispartition AND attnum > 0 AND NOT attisdropped
      AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema')
      AND (lower(regexp_replace(attname, '[^[:alnum:]]', '', 'g')) ~ (stem || '(y|e|ies|es|s)?((uu)?ids?|key|ref|fk)?$')
        OR ${IS_POLYMORPHIC}
        OR attname NOT IN ('id', ${literal(key)}) AND quote_ident(attname) = ANY (${arrayOf(
          columns.map(({ name }) => name),
          'text',
        )}))
      AND format('column %s.%I', attrelid::regclass, attname) <> ALL (${arrayOf(
        columns.map(({ label }) => label),
        'text',
      )})
      AND NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND contype = 'f' AND attnum = ANY (conkey))
    ORDER BY 1) AS suspects,
  ARRAY(SELECT DISTINCT quote_ident(pubname) FROM pg_publication_tables
    WHERE format('%I.%I', schemaname, tablename) = ANY (${arrayOf(
      tables.map(({ name }) => name),
      'text',
    )})) AS publications) t)`;
}
