// The part of the catalog query that finds objects which read the current value of the key's sequence.
// After the plan, an insert no longer advances that sequence. A call of `nextval` still works.
import { literal } from '../../postgres/quote.js';
import type { Subject } from '../catalog.js';

/** SQL condition: the row of a system catalog with this OID reads the key's sequence. */
export function readsSequence(catalog: string, oid: string): string {
  return `${oid} IN (SELECT objid FROM sequence_reader WHERE classid = '${catalog}'::regclass)`;
}

/**
 * Defines `key_default` and `sequence_reader`. PostgreSQL records no dependency for `lastval()`, or
 * for a sequence that is named by text, so defaults of those kinds are found by their SQL. It is printed
 * without its table, which `pg_get_expr` would lock.
 */
export function findSequenceReaders({ key: [table, key] }: Subject): string {
  return `key_column AS (SELECT * FROM changed WHERE attrelid = to_regclass(${literal(table)}) AND attname = ${literal(key)}),
key_default AS (SELECT oid FROM pg_attrdef WHERE (adrelid, adnum) IN (SELECT attrelid, attnum FROM key_column)),
key_sequence AS (SELECT oid, relname FROM pg_class WHERE relkind = 'S' AND oid IN (
  SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass AND refclassid = classid AND (refobjid, refobjsubid) IN (SELECT attrelid, attnum FROM key_column)
  UNION SELECT refobjid FROM pg_depend WHERE classid = 'pg_attrdef'::regclass AND refclassid = 'pg_class'::regclass AND objid IN (SELECT oid FROM key_default))),
sequence_reader AS (SELECT classid, objid FROM pg_depend JOIN key_sequence s ON refclassid = 'pg_class'::regclass AND refobjid = s.oid AND deptype = 'n'
  WHERE CASE classid::regclass::text
    WHEN 'pg_attrdef' THEN (SELECT adbin::text FROM pg_attrdef WHERE oid = objid)
    WHEN 'pg_rewrite' THEN (SELECT ev_action::text FROM pg_rewrite WHERE oid = objid)
    WHEN 'pg_policy' THEN (SELECT concat(polqual, polwithcheck) FROM pg_policy WHERE oid = objid)
    WHEN 'pg_constraint' THEN (SELECT conbin::text FROM pg_constraint WHERE oid = objid)
    WHEN 'pg_type' THEN (SELECT typdefaultbin::text FROM pg_type WHERE oid = objid)
  END ~ format(':funcid %s |:relid %s ', 'currval'::regproc::oid, s.oid)
  UNION SELECT 'pg_attrdef'::regclass::oid, d.oid FROM key_sequence s, pg_attrdef d,
    pg_get_expr(CASE WHEN strpos(adbin::text, '{VAR ') = 0 AND strpos(adbin::text, '{FUNCEXPR ') > 0 THEN adbin END, 0) expression
  WHERE expression ~ '(^|[^[:alnum:]_.])lastval[(]' AND adrelid IN (SELECT oid FROM changed_table)
    OR expression ~ '(curr|next)val[(][(]' AND EXISTS (SELECT FROM regexp_matches(expression, '''([^'']*)''::text(?:, ''([^'']*)''::text)?', 'g') argument,
      lower(regexp_replace(argument[1], '^.*[.]|"', '', 'g')) relation
      WHERE relation = lower(s.relname) OR argument[2] = ${literal(key)} AND relation = (SELECT lower(relname) FROM pg_class WHERE oid = to_regclass(${literal(table)}))))`;
}
