// Detects whether the text is JSON, a table, a CSV or a list, and converts it to entries.
import type { Entry } from './entry.js';
import { startsJson } from './json/start.js';
import { peek } from './peek.js';
import type { ColumnRequest } from './tables/columns.js';
import { findTable, mayStartTable, readTable } from './tables/framed.js';
import { splitLines } from './text/lines.js';

export interface Input {
  batches: AsyncIterable<Entry[]> | Entry[][];
  /** Whether each entry is a whole line, which may be a title or a row count. */
  isList: boolean;
}

const MAX_UNDECIDED = 65_536;

/**
 * @param isAlwaysList - Set this if an ID may look like JSON or a table, as when its alphabet has
 *   brackets.
 */
export async function openEntries(
  decoded: AsyncIterable<string>,
  wanted: ColumnRequest | undefined,
  isAlwaysList: boolean,
): Promise<Input> {
  if (isAlwaysList && !wanted) return { batches: splitLines(decoded), isList: true };

  const [pieces, text] = await peek(decoded, (head) => {
    const start = head.join('');
    return startsJson(start) === undefined && start.length < MAX_UNDECIDED;
  });
  if (startsJson(pieces.join(''))) {
    const { readJson } = await import('./json/read.js');
    return { batches: readJson(text, wanted?.names), isList: false };
  }

  const [batches, lines] = await peek(splitLines(text), (head) =>
    mayStartTable(head.flat(), wanted),
  );
  const table = findTable(batches.flat(), wanted);
  if (table) return { batches: readTable(lines, table), isList: false };
  if (!wanted) return { batches: lines, isList: true };
  return { batches: (await import('./csv/read.js')).readCsv(lines, wanted), isList: false };
}
