// Conditions that the rows must meet. The planner checks them, and the plan checks them again under its locks.
import { identifier, literal } from '../../postgres/quote.js';
import type { Context, Place, Subject } from '../catalog.js';
import { PREFIX } from '../options.js';
import type { Change } from './change.js';

export interface RowCheck {
  /** Returns one offending value as text, or null if there is none. */
  query: string;
  /** The problem and its fix, with `%s` for that value. */
  message: string;
  /** The tables that the query reads. */
  tables: string[];
}

const BODY = '[0-7][0-9a-hjkmnp-tv-z]{25}';

/** Builds a check from a query for offending values. Its message is `before`, one such value, and `after`. */
export function rowCheck(query: string, tables: string[], before: string, after: string): RowCheck {
  return {
    // With `LIMIT` instead of `min`, PostgreSQL would expect an early match and look up each row.
    query: `SELECT min(value) FROM (${query}) found (value)`,
    message: [before, after].map((text) => text.replaceAll('%', '%%')).join('%s'),
    tables,
  };
}

/** An expression for the check's message, which is null if the rows pass. */
export function problemQuery({ query, message }: RowCheck): string {
  return `(SELECT format(${literal(message)}, min) FROM (${query}) found WHERE min IS NOT NULL)`;
}

/** Checks that a text column holds none of the integers that an earlier plan has replaced. */
export function oldKeyCheck([table, column]: Place): RowCheck {
  const name = identifier(column);
  return rowCheck(
    `SELECT ${name}::text FROM ${table} WHERE ${name}::text COLLATE "C" ~ '^-?[0-9]{1,19}$'`,
    [table],
    `column ${table}.${name} holds `,
    ", an old key stored as text. Change the column's type to bigint, and then make the plan again.",
  );
}

export function rowChecks(
  change: Change,
  { lateText }: Subject,
  { genericRelations }: Context,
): RowCheck[] {
  const { from, key, oldKey, referrers, time, isFollowUp } = change;
  const ofKey = (condition: string, message: string): RowCheck =>
    rowCheck(
      `SELECT ${key.name}::text FROM ${key.table} WHERE ${condition} LIMIT 1`,
      [key.table],
      `The row of ${key.table} whose key is `,
      ` ${message}`,
    );
  const checks = genericRelations.map(({ label, table, name, contentType }) =>
    rowCheck(
      `SELECT count(DISTINCT ${contentType})::text FROM ${table} WHERE ${name} IS NOT NULL HAVING count(DISTINCT ${contentType}) > 1`,
      [table],
      `${label} is a generic relation whose rows name `,
      ` content types, so references to other tables would get this table's keys. Move this table's references to a separate column.`,
    ),
  );
  // These come before the orphans, which an old key would look like.
  checks.push(...lateText.map(oldKeyCheck));
  if (time) {
    checks.push(
      ofKey(`${time} IS NULL`, 'has no time. Give it one, or leave the time out.'),
      ofKey(`${time} < 'epoch'`, 'has a time before 1970. Correct it, or leave the time out.'),
      ofKey(
        `${time} > clock_timestamp()`,
        'has a time in the future, so new rows would sort before it. The likely cause is the time zone: if the column has none, name it with --time-zone, as in --time-zone Asia/Tokyo. Otherwise correct the time, or leave the time out.',
      ),
    );
  }
  if (from === 'text') {
    const text = `${key.name}::text COLLATE "C"`;
    checks.push(
      ofKey(
        `${text} !~* '^${BODY}$' AND ${text} !~ '^${PREFIX}_${BODY}$'`,
        'has a key that is no ULID and no TypeID. Correct it first.',
      ),
      ofKey(
        `left(${text}, -26) <> (SELECT left(${text}, -26) FROM ${key.table} LIMIT 1)`,
        'has another prefix than other rows, which would be lost. Give all one prefix first.',
      ),
    );
  }
  const collation = from === 'text' ? '::text COLLATE "C"' : '';
  const parentColumn = isFollowUp ? oldKey : key.name;
  for (const { label, table, name } of referrers) {
    checks.push(
      rowCheck(
        `SELECT child.${name}::text FROM ${table} child WHERE child.${name} IS NOT NULL AND NOT EXISTS (SELECT FROM ${key.table} parent WHERE parent.${parentColumn}${collation} = child.${name}${collation})`,
        [key.table, table],
        `${label} holds `,
        `, an orphan: no row of ${key.table} has that key. Delete such rows, or set the column to null in them.`,
      ),
    );
  }
  return checks;
}
