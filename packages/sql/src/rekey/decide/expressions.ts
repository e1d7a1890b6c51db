// Works out how the key's new type affects the expressions that read it.
import type { Catalog, Column, Context, Policy } from '../catalog.js';
import type { Finding } from '../errors.js';
import type { Change } from './change.js';

/** A query that PostgreSQL parses only if an object's expressions suit the new type. */
export interface Probe {
  label: string;
  query: string;
}

/** The SQL expressions of one dependent object, or a view's whole query. */
interface Expression {
  label: string;
  /** The `FROM` list that the expressions refer to. A view has none. */
  rows?: string;
  sql: string;
}

const NAME = '(?:"(?:[^"]|"")*"|[a-z_][a-z0-9_$]*)';
const STRING = "'(?:[^']|'')*'";
/** A string constant, or a name with its qualifiers, as PostgreSQL prints them. */
const TOKEN = /* @__PURE__ */ new RegExp(`${STRING}|${NAME}(?:\\.${NAME})*`, 'g');

function escaped(text: string): string {
  return text.replace(/[^\w]/g, (char) => (char < '\x80' && char > ' ' ? `\\${char}` : char));
}

/** A pattern for the name of any of these columns. */
function anyOf(columns: Column[]): string {
  return `(?:${[...new Set(columns.map(({ name }) => escaped(name)))].join('|')})`;
}

/** A partition's copy of a check or a trigger is left out, because it is created with its parent's. */
export function expressionsOf(catalog: Catalog): Expression[] {
  const { checks, indexes, policies, triggers, views } = catalog;
  return [
    ...checks.flatMap(({ label, table, expression, isInherited }) =>
      isInherited ? [] : { label, rows: table, sql: expression },
    ),
    ...indexes.map(({ label, table, expressions }) => ({
      label,
      rows: table,
      sql: expressions.join(', '),
    })),
    ...policies.map(({ label, table, using, check }) => ({
      label,
      rows: table,
      sql: `${using ?? true}, ${check ?? true}`,
    })),
    ...triggers.flatMap(({ label, table, definition, isInherited }) => {
      const sql = / WHEN (\(.*\)) EXECUTE FUNCTION /s.exec(definition)?.[1];
      return sql && !isInherited ? { label, rows: `${table} old, ${table} new`, sql } : [];
    }),
    ...views.map(({ label, definition }) => ({ label, sql: definition.replace(/;$/, '') })),
  ];
}

/**
 * Returns the policies with their casts to text restored. PostgreSQL drops a cast from text to
 * text, so `owner::text = current_setting(…)` becomes `owner = current_setting(…)` when a uuid key
 * changes to text. The cast is needed again when the key changes back.
 */
export function withCasts(catalog: Catalog): Policy[] {
  return catalog.policies.map((policy) => {
    const own = anyOf(catalog.columns.filter(({ table }) => table === policy.table));
    const pattern = new RegExp(
      `${STRING}|(?<=\\()${own}(?= = current_setting\\()|(?<=current_setting\\([^()]*\\) = )${own}(?=\\))`,
      'g',
    );
    const cast = (sql: string | null): string | null =>
      sql?.replace(pattern, (found) => (/^(?:'|$)/.test(found) ? found : `(${found})::text`)) ??
      null;
    return { ...policy, using: cast(policy.using), check: cast(policy.check) };
  });
}

/**
 * Builds a probe for each object. Probes read empty stand-ins for the changed tables, so they lock
 * none of those and write nothing. In a stand-in, a changed column has the type `keyType`.
 */
export function probesOf(
  catalog: Catalog,
  { tables }: Context,
  { from, byHand }: Change,
  keyType: string,
): Probe[] {
  const standIns = new Map<string, string>();
  for (const { name: table, columns } of tables) {
    const fields = columns.map(([name, type]) => {
      const isChanged = catalog.columns.some((each) => each.table === table && each.name === name);
      return `NULL::${isChanged ? keyType : type} AS ${name}`;
    });
    standIns.set(table, `SELECT ${fields.join(', ')}`);
  }
  for (const { name, definition } of catalog.views)
    standIns.set(name, definition.replace(/;$/, ''));
  const bare = (name: string): string => name.replace(new RegExp(`^${NAME}\\.`), '');

  /**
   * Replaces each relation in `sql` with its stand-in. It adds the stand-ins to `used`, each after
   * those that it reads.
   */
  function substitute(sql: string, used: Map<string, string>): string {
    return sql.replace(TOKEN, (token, at: number) => {
      const standIn = standIns.get(token);
      const isTypeOrCall = sql[at - 1] === ':' || sql[at + token.length] === '(';
      if (standIn === undefined || isTypeOrCall) return token;
      if (!used.has(token)) used.set(token, `${bare(token)} AS (${substitute(standIn, used)})`);
      return bare(token);
    });
  }

  const editedViews = catalog.views.filter(({ label }) => byHand.has(label));
  const expressions = expressionsOf(
    from === 'text' ? { ...catalog, policies: withCasts(catalog) } : catalog,
  );
  return expressions.flatMap(({ label, rows, sql }) => {
    const used = new Map<string, string>();
    const query = substitute(
      rows ? `SELECT ${sql} FROM ${rows}` : `SELECT FROM (${sql}) probed`,
      used,
    );
    // The user's edits are not known yet, so only the plan can check what depends on them.
    if (byHand.has(label) || editedViews.some(({ name }) => used.has(name))) return [];
    return {
      label,
      query: used.size > 0 ? `WITH ${[...used.values()].join(', ')} ${query}` : query,
    };
  });
}

/**
 * Finds expressions that contain an old key as a constant. They would still parse, but never match
 * again.
 */
export function findOldConstants(catalog: Catalog, { from }: Change): Finding[] {
  const pattern = {
    integer: `${anyOf(catalog.columns)}\\)::text (?:=|<>) (?:(?:ANY|ALL) \\(+ARRAY\\[)?'-?\\d+'|'-?\\d+'::text (?:=|<>) \\((?:${NAME}\\.)?${anyOf(catalog.columns)}\\)::text`,
    uuid: "'[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}'::text",
    text: "'(?:[a-z_]+_)?[0-7][\\da-zA-Z]{25}'::",
  }[from];
  return expressionsOf(catalog)
    .filter(({ sql }) => new RegExp(pattern).test(sql))
    .map(({ label }) => ({ label, reason: `${label} contains a key in its old form.` }));
}
