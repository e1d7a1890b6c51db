// From text to entries, by whichever structure its start shows.

import { peek } from '../peek.js';
import { type Entry, splitLines } from '../text/lines.js';
import type { Column } from './columns.js';
import { findTable, mayStartTable, readTable } from './table.js';

export interface Input {
  batches: AsyncIterable<Entry[]> | Entry[][];
  /** Whether each entry is a whole line, and so may be a title or a count of rows. */
  isList: boolean;
}

/** An object with a key, or an array. `{…}` around a GUID and a title in brackets are neither. */
const JSON_START =
  /^\s*(?:\{\s*["}]|\[\s*(?:[{["\]]|null|(?:-?\d+|NaN|-?Infinity)\s*(?:,|\]\s*(?:\n|$))))/;
const UNDECIDED = /^\s*(?:[{[][\s\d-]*)?$/;
const MAX_UNDECIDED = 65_536;

/** @param isPlain - Whether any line may be an ID, as where the alphabet has brackets. */
export async function openEntries(
  decoded: AsyncIterable<string>,
  column: Column | undefined,
  isPlain: boolean,
): Promise<Input> {
  if (isPlain && !column) return { batches: splitLines(decoded), isList: true };

  const [pieces, text] = await peek(decoded, (head) => {
    const start = head.join('');
    return UNDECIDED.test(start) && start.length < MAX_UNDECIDED;
  });
  if (JSON_START.test(pieces.join(''))) {
    const { readJson } = await import('./json/read.js');
    return { batches: readJson(text, column?.name), isList: false };
  }

  const [batches, lines] = await peek(splitLines(text), (head) =>
    mayStartTable(head.flat(), column),
  );
  const table = findTable(batches.flat(), column);
  if (table) return { batches: readTable(lines, table), isList: false };
  if (!column) return { batches: lines, isList: true };
  return { batches: (await import('./csv/read.js')).readColumn(lines, column), isList: false };
}
