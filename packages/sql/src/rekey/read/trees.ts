// Queries for the parse trees that PostgreSQL stores for views, policies, checks, indexes and triggers.
// A tree names each operator and function by OID, so it shows what a definition's SQL cannot.
import type { Catalog } from '../catalog.js';
import { expressionsOf } from '../decide/expressions.js';
import { arrayOf, oidsOf } from '../fragments.js';

export interface StoredTree {
  label: string;
  /** The OID of the view, or of the table that the object belongs to. */
  relation: string;
  /** The text of a `pg_node_tree`, or of a list of them. */
  tree: string;
  /** The SQL names of the schemas of the operators that are not built in. */
  operatorSchemas: string[];
  /** The names of the tree's operators and functions, by `operator <OID>` or `function <OID>`. */
  names: Record<string, string>;
}

export interface Trees {
  objects: StoredTree[];
  /** Each changed table: its OID, those of its row type and of an array of that, and whether each column changes. */
  tables: { oid: string; rowTypes: string[]; changed: boolean[] }[];
}

/** A `FROM` item with `label`, `relation` and `tree`, for the objects that have these labels. */
function treesOf(labels: string[]): string {
  return `(SELECT * FROM (
    SELECT format('check %I on %s', conname, conrelid::regclass), conrelid, conbin::text FROM pg_constraint WHERE contype = 'c'
    UNION ALL SELECT 'index ' || indexrelid::regclass, indrelid, format('(%s %s)', indexprs, indpred) FROM pg_index
    UNION ALL SELECT format('policy %I on %s', polname, polrelid::regclass), polrelid, format('(%s %s)', polqual, polwithcheck) FROM pg_policy
    UNION ALL SELECT format('trigger %I on %s', tgname, tgrelid::regclass), tgrelid, tgqual::text FROM pg_trigger
    UNION ALL SELECT CASE relkind WHEN 'm' THEN 'materialized view ' ELSE 'view ' END || ev_class::regclass, ev_class,
      format('(%s %s)', ev_action, (SELECT string_agg(adbin::text, ' ') FROM pg_attrdef WHERE adrelid = ev_class))
      FROM pg_rewrite JOIN pg_class v ON v.oid = ev_class WHERE rulename = '_RETURN'
  ) every_object (label, relation, tree) WHERE label = ANY (${arrayOf(labels)}) OFFSET 0) objects`;
}

/** A `FROM` item with one row for each use of an operator, a function or a cast function in `tree`. */
const CALLS = `(SELECT 'operator', oid, oprnamespace, oprname, ARRAY[oprleft, oprright]
      FROM regexp_matches(tree, ':opnos? (?:[(]o )?([0-9 ]*[0-9])', 'g') hit, unnest(string_to_array(hit[1], ' ')::oid[]) used JOIN pg_operator ON oid = used
    UNION ALL SELECT 'function', oid, pronamespace, proname, proargtypes::oid[]
      FROM regexp_matches(tree, ':(?:funcid|aggfnoid|winfnoid) ([0-9]+)', 'g') hit JOIN pg_proc ON oid = hit[1]::oid
  ) calls (kind, oid, namespace, name, types)`;

/** An expression whose value is the `Trees`. */
export function treesQuery(catalog: Catalog): string {
  const labels = expressionsOf(catalog).map(({ label }) => label);
  const { columns } = catalog;
  return `jsonb_build_object('objects', ARRAY(SELECT jsonb_build_object('label', label, 'relation', relation::text, 'tree', tree,
    'operatorSchemas', ARRAY(SELECT DISTINCT namespace::regnamespace::text FROM ${CALLS}
      WHERE kind = 'operator' AND namespace <> 'pg_catalog'::regnamespace ORDER BY 1),
    'names', (SELECT coalesce(jsonb_object_agg(kind || ' ' || oid, name), '{}') FROM ${CALLS})) FROM ${treesOf(labels)} ORDER BY label COLLATE "C"),
  'tables', ARRAY(SELECT jsonb_build_object('oid', c.oid::text, 'rowTypes', ARRAY[reltype, typarray]::text[],
    'changed', ARRAY(SELECT format('column %s.%I', attrelid::regclass, attname) = ANY (${arrayOf(columns.map(({ label }) => label))})
      FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 ORDER BY attnum))
    FROM pg_class c JOIN pg_type t ON t.oid = reltype WHERE c.oid = ANY (${oidsOf(columns.map(({ table }) => table))})))`;
}

/**
 * A query for a JSON object that maps each label to the operators, functions and casts that the
 * object uses, with one entry for each use. The plan compares it before and after the change.
 *
 * Built-in ones are left out. They are always on the search path, so one of them can only replace,
 * or be replaced by, one that is listed. The types that a key can have are all written as `key`,
 * because a changed column may select another overload.
 */
export function callsQuery(labels: string[]): string {
  return `SELECT coalesce(jsonb_object_agg(label, signatures), '{}') FROM (SELECT label, string_agg(signature, ', ' ORDER BY signature) AS signatures
  FROM ${treesOf(labels)}, LATERAL ${CALLS},
  format('%s %s.%s(%s)', kind, namespace::regnamespace, name, (SELECT string_agg(CASE WHEN type = ANY ('{int2,int4,int8,uuid,text,varchar,bpchar}'::regtype[])
    THEN 'key' ELSE type::regtype::text END, ', ') FROM unnest(types) type)) signature
  WHERE namespace <> 'pg_catalog'::regnamespace GROUP BY label) by_object`;
}
