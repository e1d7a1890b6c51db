// Finds the table and the columns that the user named, on the user's own search path.
import { identifier, literal } from '../../postgres/quote.js';
import type { Place, Subject } from '../catalog.js';
import { familyOf } from '../decide/keys.js';
import { oldKeyCheck, problemQuery } from '../decide/rows.js';
import { throwNoPlan } from '../errors.js';
import type { Settings } from '../options.js';
import type { Reader } from './client.js';

interface Found {
  name: string;
  isTable: boolean;
  /** Each column's name and type. For a domain, the type is its base type. */
  columns: [name: string, type: string][];
  key: string[];
}

/** Turns a syntax error in a name into advice for the user. Any other error is rethrown. */
function explainBadName(name: string): (error: { code?: string }) => never {
  return (error) => {
    if (/^(?:22023|42602|42601|0A000)$/.test(error.code ?? ''))
      throwNoPlan(
        `${name} is not a name in SQL. Put double quotes around each part that needs them.`,
      );
    throw error;
  };
}

async function findTable(read: Reader, name: string, expression: string): Promise<Found> {
  const found = await read<Found | null>(
    `(SELECT t FROM (SELECT format('%I.%I', nspname, relname) AS name, relkind IN ('r', 'p') AS "isTable",
      ARRAY(SELECT jsonb_build_array(attname, format_type(coalesce(nullif(typbasetype, 0), atttypid), NULL))
        FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid WHERE attrelid = c.oid AND attnum > 0) AS columns,
      ARRAY(SELECT attname FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
        WHERE conrelid = c.oid AND contype = 'p') AS key
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = to_regclass(${expression})) t)`,
  ).catch(explainBadName(name));
  if (found?.isTable) return found;
  const [database, path] = await read<string[]>(
    "ARRAY[current_database()::text, current_setting('search_path')]",
  );
  return throwNoPlan(
    `${name} names no table. Write it as in SQL: with its schema, and in double quotes if it has capitals. The database is ${identifier(database)}, and the search path is ${path || 'empty'}.`,
  );
}

function typeOf({ columns }: Found, column: string): string | undefined {
  return columns.find(([name]) => name === column)?.[1];
}

async function findColumn(read: Reader, name: string): Promise<{ place: Place; type: string }> {
  const parts = await read<string[]>(`parse_ident(${literal(name)})`).catch(explainBadName(name));
  const column = parts.pop() as string;
  if (parts.length === 0) throwNoPlan(`${name} names no table. Write it as table.column.`);
  const quoted = parts.map((part) => `quote_ident(${literal(part)})`).join(" || '.' || ");
  const table = await findTable(read, name, quoted);
  const type = typeOf(table, column) ?? throwNoPlan(`${table.name} has no column ${column}.`);
  return { place: [table.name, column], type };
}

/**
 * Rejects a text column that still holds the integers of a key that has been changed. Its type alone
 * would make it look like a column that the earlier plan has converted. This comes before the check of
 * the flags, whose advice would then be wrong.
 *
 * @param isSuspect - Whether to reject the column if its rows cannot be read. Otherwise the plan checks them.
 */
async function checkNoOldKeys(read: Reader, place: Place, isSuspect: boolean): Promise<void> {
  const [table, column] = place;
  const isReadable = await read<boolean>(
    `(has_column_privilege(${literal(table)}, ${literal(column)}, 'SELECT') AND NOT row_security_active(${literal(table)}))`,
  );
  const problem = isReadable
    ? await read<string | null>(problemQuery(oldKeyCheck(place)))
    : isSuspect &&
      `column ${table}.${identifier(column)} is text, and this role cannot read all of its rows. If it holds old keys, change its type to bigint, and then run this command again.`;
  if (problem) throwNoPlan(problem);
}

/** Returns the label for a name in `keep`, where a column may also be written as in `also`. */
async function findLabel(read: Reader, name: string): Promise<string> {
  if (!/^[^\s"]*[."]/.test(name)) return name;
  const [table, column] = (await findColumn(read, name)).place;
  return read<string>(`format('column %s.%I', ${literal(table)}::text, ${literal(column)}::text)`);
}

/**
 * Only a zone's name is accepted. PostgreSQL reads `+09` and `UTC+9` as west of Greenwich, and an
 * abbreviation such as `CET` has no summer time.
 */
async function checkTimeZone(read: Reader, zone: string): Promise<void> {
  const name = `lower(${literal(zone)})`;
  const isName = await read<boolean>(
    `(${name} IN (SELECT lower(name) FROM pg_timezone_names)
      AND ${name} NOT IN (SELECT lower(abbrev) FROM pg_timezone_abbrevs WHERE utc_offset <> '0' OR abbrev = 'WET'))`,
  );
  if (!isName)
    throwNoPlan(
      `--time-zone must be a zone's full name, such as Asia/Tokyo, and not an offset or an abbreviation; got ${zone}.`,
    );
}

export async function findSubject(read: Reader, settings: Settings): Promise<Subject> {
  const { table, also, time, timeZone, namespace, byHand, schema } = settings;
  if (timeZone !== undefined) await checkTimeZone(read, timeZone);
  const found = await findTable(read, table, literal(table));
  const { name, key } = found;
  if (key.length !== 1)
    throwNoPlan(
      `${name} has no primary key of one column. Give it one, or name the table that its key refers to.`,
    );
  if (time !== undefined && !typeOf(found, time))
    throwNoPlan(`${name} has no column ${time}. Give the time column's bare name, with no quotes.`);
  const named = [];
  for (const each of also) named.push(await findColumn(read, each));

  const [keyFamily, oldFamily] = [key[0], `old_${key[0]}`].map((column) =>
    familyOf(typeOf(found, column) ?? ''),
  );
  const wasChanged = (keyFamily === 'uuid' || keyFamily === 'text') && oldFamily === 'integer';
  const isFollowUp = wasChanged && named.some(({ type }) => familyOf(type) === 'integer');
  const lateText = named
    .filter(({ type }) => wasChanged && familyOf(type) === 'text')
    .map(({ place }) => place);
  for (const place of lateText) await checkNoOldKeys(read, place, !isFollowUp && !!namespace);
  const keep = [];
  for (const each of settings.keep) keep.push(await findLabel(read, each));
  // The user may repeat the first plan's `also` columns, which have the key's new type by now.
  const pending = named.filter(({ type }) => !isFollowUp || familyOf(type) !== keyFamily);
  return {
    key: [name, key[0]],
    also: pending.map(({ place }) => place),
    time,
    isFollowUp,
    lateText,
    byHand,
    keep,
    schema,
  };
}
