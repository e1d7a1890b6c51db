// The query that returns the `Context`.
import { literal } from '../../postgres/quote.js';
import type { Catalog, Subject } from '../catalog.js';
import { arrayOf, HAS_FOREIGN_KEY, HAS_TYPE_COLUMN, oidsOf, roleName } from '../fragments.js';

/**
 * A query for the content type column of column `a`, if `a` is the ID of a Django generic relation.
 * The usual pairs are `object_id` with `content_type_id`, and `target_object_id` with
 * `target_content_type_id`. A pair that shares a prefix wins over any other foreign key to Django's table.
 */
const CONTENT_TYPE = `SELECT twin.attname FROM pg_attribute twin, LATERAL (SELECT
      regexp_replace(twin.attname, '(content_type|ct|type)(_id)?$', '') = regexp_replace(a.attname, '(object_|obj_)?(id|pk)$', '') AS shares_prefix,
      twin.attname ~ '(^|_)(content_type(_id)?|ct_id)$' AS has_usual_name,
      EXISTS (SELECT FROM pg_constraint JOIN pg_class c ON c.oid = confrelid
        WHERE conrelid = twin.attrelid AND conkey = ARRAY[twin.attnum] AND relname = 'django_content_type') AS has_foreign_key) facts
    WHERE twin.attrelid = a.attrelid AND twin.attnum <> a.attnum AND (has_usual_name OR has_foreign_key)
      AND (shares_prefix OR a.attname ~ '(^|_)obj(ect)?_(id|pk)$')
    ORDER BY shares_prefix DESC, twin.attnum LIMIT 1`;

export function contextQuery(
  { key: [keyTable], also, schema }: Subject,
  { tables }: Catalog,
): string {
  const changed = oidsOf(tables.map(({ name }) => name));
  const [alsoTables, alsoNames] = [also.map(([table]) => table), also.map(([, name]) => name)];
  const alsoColumns = `pg_attribute a JOIN unnest(${oidsOf(alsoTables)}, ${arrayOf(alsoNames, 'name')}) given (rel, name)
    ON (attrelid, attname) = (rel, name) AND NOT ${HAS_FOREIGN_KEY}`;
  const label = "format('column %s.%I', attrelid::regclass, a.attname)";
  const table = `to_regclass(${literal(keyTable)})`;
  return `(SELECT t FROM (SELECT current_database() AS database,
  (SELECT quote_ident(nspname) FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace WHERE nspname = ${literal(schema)} AND proname = 'is_typeid' LIMIT 1) AS functions,
  ARRAY(SELECT jsonb_build_object('name', oid::regclass::text,
    'isReadable', has_table_privilege(oid, 'SELECT') AND NOT row_security_active(oid),
    'columns', ARRAY(SELECT ARRAY[quote_ident(attname), format_type(atttypid, atttypmod)] FROM pg_attribute
      WHERE attrelid = oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum)::text[])
    FROM pg_class WHERE oid = ANY (${changed})) AS tables,
  ARRAY(SELECT jsonb_build_object('role', ${roleName('grantee')},
    'lacksUsage', ARRAY(SELECT proname FROM pg_proc f JOIN pg_language l ON l.oid = prolang
      WHERE pronamespace = n.oid AND lanname = 'sql' AND NOT has_schema_privilege(grantee, n.oid, 'USAGE')),
    'lacksExecute', ARRAY(SELECT proname FROM pg_proc f WHERE pronamespace = n.oid AND NOT has_function_privilege(grantee, f.oid, 'EXECUTE')))
    FROM pg_namespace n, (SELECT DISTINCT grantee FROM pg_class JOIN pg_attribute ON attrelid = oid,
      aclexplode(coalesce(relacl, acldefault('r', relowner)) || attacl) WHERE oid = ${table} AND privilege_type = 'INSERT') inserters
    WHERE nspname = ${literal(schema)}) AS "lockedOut",
  ARRAY(SELECT ${label} FROM ${alsoColumns} WHERE ${HAS_TYPE_COLUMN}) AS polymorphic,
  ARRAY(SELECT jsonb_build_object('label', ${label}, 'table', attrelid::regclass::text, 'name', quote_ident(a.attname), 'contentType', quote_ident(content_type.attname))
    FROM ${alsoColumns}, LATERAL (${CONTENT_TYPE}) content_type) AS "genericRelations") t)`;
}
