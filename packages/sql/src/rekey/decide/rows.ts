// What must hold of the rows. The planner asks, and the plan asks again under its locks. Pure.
import { END_OF_TIME } from '../../postgres/clock.js';
import { PREFIX } from '../options.js';
import type { Change } from './change.js';

export interface RowCheck {
  /** Gives one value that is in the way, as text, or no row. */
  query: string;
  /** The fault, with `%s` for that value, and then the cure. */
  message: string;
  tables: string[];
}

const BODY = '[0-7][0-9a-hjkmnp-tv-z]{25}';

export function rowChecks({ from, key, referrers, time }: Change): RowCheck[] {
  const plain = (text: string): string => text.replaceAll('%', '%%');
  const ofKey = (condition: string, message: string): RowCheck => ({
    query: `SELECT ${key.name}::text FROM ${key.table} WHERE ${condition} LIMIT 1`,
    message: `The row of ${plain(key.table)} whose key is %s ${message}`,
    tables: [key.table],
  });
  const checks: RowCheck[] = [];
  if (time) {
    checks.push(
      ofKey(`${time} IS NULL`, 'has no time. Give it one, or leave the time out.'),
      ofKey(
        `${time} < 'epoch' OR ${time} >= '${END_OF_TIME}'`,
        'has a time outside 1970 to 10889. Correct it, or leave the time out.',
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
  for (const { label, table, name } of referrers) {
    checks.push({
      query: `SELECT child.${name}::text FROM ${table} child WHERE child.${name} IS NOT NULL AND NOT EXISTS (SELECT FROM ${key.table} parent WHERE parent.${key.name}${collation} = child.${name}${collation})`,
      message: `${plain(label)} holds %s, an orphan: no row of ${plain(key.table)} has that key. Delete such rows, or set the column to null in them.`,
      tables: [key.table, table],
    });
  }
  // With `LIMIT` alone, PostgreSQL would expect an early find, and look each row up.
  return checks.map((check) => ({
    ...check,
    query: `SELECT min(value) FROM (${check.query}) found (value)`,
  }));
}
