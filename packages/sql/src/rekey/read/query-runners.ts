// The part of the catalog query that finds objects which read a table through a function's argument, as
// `table_to_xml('users', …)` and `crosstab('SELECT … FROM users')` do. No parse tree shows what they read.
import { wordsOf } from '../fragments.js';

/** A pattern for the names of all built-in functions that read the rows of a table or a query passed to them. */
export const RUNS_QUERY = '(table|query|cursor|schema|database)_to_xml[a-z_]*|ts_stat|ts_rewrite';

/**
 * An expression for the bytes of the constants in `tree`, with a space for each control character. They are
 * decoded here, because printing a definition would lock its tables.
 */
const CONSTANTS = `(SELECT decode(string_agg(to_hex(greatest(byte::int & 255, 32)), '' ORDER BY n, place), 'hex')
      FROM regexp_matches(tree, ':constbyval false [^[{}]*[[]([-0-9 ]*)', 'g') WITH ORDINALITY hit (bytes, n),
        string_to_array('0' || rtrim(bytes[1]), ' ') list, unnest(list) WITH ORDINALITY item (byte, place))`;

/**
 * Defines `query_runner`. One of the built-in functions counts with any argument. Any other function
 * that could read a table counts if the object also has a constant that names a changed table or view.
 */
export const FIND_QUERY_RUNNERS = `runner AS MATERIALIZED (SELECT oid, proname, oid < 16384 AS is_built_in FROM pg_proc
  WHERE oid < 16384 AND proname ~ '^(${RUNS_QUERY})$' AND provolatile <> 'i'
    OR oid IN (SELECT oid FROM routine WHERE provolatile <> 'i' AND pronargs > 0 AND NOT is_id_function)),
caller AS MATERIALIZED (SELECT classid, objid, proname, is_built_in, strpos(tree, ':consttype 2205 ') > 0 AS has_regclass,
    ${wordsOf(`encode(${CONSTANTS}, 'escape')`)} AS words
  FROM stored, LATERAL (SELECT proname, is_built_in FROM regexp_matches(tree, ':funcid ([0-9]+)', 'g') hit JOIN runner ON oid = hit[1]::oid
    ORDER BY is_built_in DESC, proname LIMIT 1) first_call),
query_runner AS (SELECT classid, objid, format('calls %I(), which can read any table', proname) AS reason FROM caller WHERE is_built_in
  UNION SELECT classid, objid, format('names %s in a constant, which %I() may read', name, proname) FROM caller, affected
  WHERE NOT is_built_in AND relkind <> 'S' AND (strpos(caller.words, ${wordsOf("encode(convert_to(relname, getdatabaseencoding()), 'escape')")}) > 0
    OR has_regclass AND EXISTS (SELECT FROM pg_depend d WHERE (d.classid, d.objid, refclassid, refobjid, deptype)
      = (caller.classid, caller.objid, 'pg_class'::regclass::oid, affected.oid, 'n'::"char"))))`;
