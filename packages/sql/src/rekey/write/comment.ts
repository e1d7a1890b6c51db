// Writes the plan's opening comment, which tells the reviewer what changes and what to check.
import { toAscii } from '../../postgres/portable.js';
import { identifier } from '../../postgres/quote.js';
import type { Context } from '../catalog.js';
import type { Change } from '../decide/change.js';
import type { Order } from '../decide/order.js';
import type { References } from '../decide/references.js';

interface Facts {
  context: Context;
  change: Change;
  order: Order;
  references: References;
}

/** Keeps text on one line. A name may contain a line break, which would end a comment. */
export function escapeControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1));
}

function list(heading: string, items: string[]): string[] {
  return items.length > 0 ? ['', heading, ...items.map((item) => `  ${item}`)] : [];
}

function describeChange({ key, to, oldKey, isFollowUp }: Change): string {
  if (isFollowUp)
    return `Changes more columns that refer to ${key.label}, from integer to ${to}, by looking them up in ${oldKey}.`;
  return `Changes ${key.label} from ${key.type} to ${to}.${oldKey ? ` The old key stays as ${oldKey}.` : ''}`;
}

function describeOrder(order: Order, { time }: Change): string[] {
  const effect = 'Check each query that sorts, pages or picks the latest row by the key.';
  if (order === 'changed') return [`THE ORDER OF THE ROWS BY KEY CHANGES. ${effect}`];
  if (order === 'unknown')
    return [`THE ORDER OF THE ROWS BY KEY MAY CHANGE: the planner could not read them. ${effect}`];
  return time
    ? ['The new keys sort by time. In that database, they sort as the old keys did.']
    : [];
}

export function writeComment({ context, change, order, references }: Facts): string {
  return [
    describeChange(change),
    `It was planned from the database ${identifier(context.database)}.`,
    ...describeOrder(order, change),
    'It is atomic, and a second run changes nothing. No one can read or write these tables while it runs.',
    ...list('EDIT THESE DEFINITIONS in step 1. Until then, the plan fails:', [...change.byHand]),
    ...list(
      'These columns change with the key:',
      change.referrers.map(({ table, name }) => `${table}.${name}`),
    ),
    ...list('These are left as they are, because of --keep:', [...change.keep]),
    '',
    'CHECK BY HAND what the catalog cannot show: keys inside JSON, in dynamic SQL, and in other services.',
    ...list(
      `Generic relations. The planner cannot tell which table their content type means, so check that it is ${change.key.table}:`,
      context.genericRelations.map(
        ({ table, name, contentType }) => `${table}.${name} (content type in ${contentType})`,
      ),
    ),
    ...list(
      'Columns that seem to match keys only by chance, judged by their names and ranges. If one does refer to the key, name it with --also:',
      references.unlikely,
    ),
  ]
    .map((line) => `-- ${toAscii(escapeControls(line))}`.trimEnd())
    .join('\n');
}
