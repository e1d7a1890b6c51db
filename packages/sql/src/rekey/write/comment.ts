// Writes the plan's opening comment, which tells the reviewer what changes and what to check.
import { toAscii } from '../../postgres/portable.js';
import { identifier } from '../../postgres/quote.js';
import type { Catalog, Context } from '../catalog.js';
import type { Change } from '../decide/change.js';
import { findTextReaders } from '../decide/expressions.js';
import type { Order } from '../decide/order.js';
import type { KeyUse } from '../decide/order-dependency.js';
import type { References } from '../read/references.js';

interface Findings {
  catalog: Catalog;
  context: Context;
  change: Change;
  order: Order;
  uses: KeyUse[];
  references: References;
}

/** Keeps text on one line. A name may contain a line break, which would end a comment. */
export function escapeControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1));
}

function list(heading: string, items: string[], ifEmpty = '(none)'): string[] {
  return ['', heading, ...(items.length > 0 ? items : [ifEmpty]).map((item) => `  ${item}`)];
}

function listIfAny(heading: string, items: string[]): string[] {
  return items.length > 0 ? list(heading, items) : [];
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

export function writeComment(findings: Findings): string {
  const { catalog, context, change, order, uses, references } = findings;
  const labelsOf = (test: (use: KeyUse) => unknown): string[] =>
    uses.filter(test).map(({ label }) => label);
  const keepsOrderEverywhere = order === 'kept' && !change.time;
  return [
    describeChange(change),
    `It was planned from the database ${identifier(context.database)}.`,
    ...describeOrder(order, change),
    'It is atomic, and a second run changes nothing. No one can read or write these tables while it runs.',
    ...listIfAny('EDIT THESE DEFINITIONS in step 1. Until then, the plan fails:', [
      ...change.byHand,
    ]),
    ...list(
      'These columns change with the key:',
      change.referrers.map(({ table, name }) => `${table}.${name}`),
    ),
    '',
    'CHECK BY HAND what the catalog cannot show: keys inside JSON or arrays, in other services, and these.',
    ...listIfAny(
      `Generic relations. The planner cannot tell which table their content type means, so check that it is ${change.key.table}:`,
      context.genericRelations.map(
        ({ table, name, contentType }) => `${table}.${name} (content type in ${contentType})`,
      ),
    ),
    ...list(
      'Functions that mention a changed table, or are its triggers. Their bodies stay as they are:',
      context.mentions,
    ),
    ...list(
      'Columns that may refer to the key, likeliest first. One with no share had no values to sample. They do not change unless you name them with --also:',
      references.likely,
      `(none found: searched the names of ${references.searched} columns that have no foreign key, and sampled the values of ${references.sampled})`,
    ),
    ...list('Objects that read the key as text, and will see its new form:', [
      ...new Set([...findTextReaders(catalog), ...labelsOf((use) => use.convertsToText)]),
    ]),
    ...listIfAny(
      keepsOrderEverywhere
        ? 'Objects that sort or compare by the key, whose order stays the same:'
        : 'Objects that sort or compare by the key, and will follow its new order:',
      labelsOf((use) => use.sorts || use.orderDependency),
    ),
    ...listIfAny(
      'Publications, whose subscribers are not sent the rewritten rows:',
      context.publications,
    ),
  ]
    .map((line) => `-- ${toAscii(escapeControls(line))}`.trimEnd())
    .join('\n');
}
