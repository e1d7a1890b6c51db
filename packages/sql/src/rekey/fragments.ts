// Pieces of SQL that several of the planner's queries share.
import { literal } from '../postgres/quote.js';

export function arrayOf(texts: string[], type = 'text'): string {
  return `ARRAY[${texts.map(literal).join(', ')}]::${type}[]`;
}

/** An `oid[]` of the relations with these SQL names. */
export function oidsOf(names: string[]): string {
  return `ARRAY[${names.map((name) => `to_regclass(${literal(name)})`).join(', ')}]::oid[]`;
}

/** The name of a role as `GRANT` and `CREATE POLICY` expect it. The OID 0 means every role. */
export function roleName(oid: string): string {
  return `CASE ${oid} WHEN 0 THEN 'PUBLIC' ELSE ${oid}::regrole::text END`;
}

/** An expression for the lower-case words of a text, with a space around each. */
export function wordsOf(text: string): string {
  return `lower(regexp_replace(' ' || ${text} || ' ', '[[:space:]!-/:-@[-^\`{-~]+', ' ', 'g'))`;
}

/** SQL condition: column `a` is part of a foreign key. */
export const HAS_FOREIGN_KEY =
  "EXISTS (SELECT FROM pg_constraint WHERE conrelid = a.attrelid AND contype = 'f' AND a.attnum = ANY (conkey))";

/** SQL condition: column `a` looks polymorphic, such as `record_id` next to `record_type`. */
export const HAS_TYPE_COLUMN = `(a.attname ~ '._id$|[a-z]Id$' AND EXISTS (SELECT FROM pg_attribute twin WHERE twin.attrelid = a.attrelid
    AND twin.attname = regexp_replace(regexp_replace(a.attname, '_id$', '_type'), 'Id$', 'Type')))`;
