// From a stream of bytes to entries, by whichever structure its start shows.
import { createReadStream } from 'node:fs';
import { decodeText } from './decode.js';
import { gunzipped } from './gunzip.js';
import { type Entry, splitLines } from './lines.js';
import { peek } from './peek.js';
import { findTable, mayStartTable, readTable } from './table.js';

export interface Source {
  file?: string;
  column?: string;
  encoding?: string;
}

/** An object with a key, or an array. `{…}` around a GUID and a title in brackets are neither. */
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:[{["\]]|null|-?\d+\s*(?:,|\]\s*(?:\n|$))))/;
const UNDECIDED = /^\s*(?:[{[][\s\d-]*)?$/;
const MAX_UNDECIDED = 65_536;

/** @param isPlain - Whether any line may be an ID, as where the alphabet has brackets. */
export async function openEntries(
  { file, column, encoding }: Source,
  isPlain: boolean,
): Promise<AsyncIterable<Entry[]>> {
  const isStandard = file === undefined || file === '-';
  if (isStandard && process.stdin.isTTY)
    process.stderr.write('Reading a line at a time. Ctrl-D ends.\n');
  const decoded = decodeText(
    gunzipped(isStandard ? process.stdin : createReadStream(file)),
    encoding,
  );
  if (isPlain && column === undefined) return splitLines(decoded);

  const [pieces, text] = await peek(decoded, (head) => {
    const start = head.join('');
    return UNDECIDED.test(start) && start.length < MAX_UNDECIDED;
  });
  if (JSON_START.test(pieces.join(''))) return (await import('./json.js')).readJson(text, column);

  const [batches, lines] = await peek(splitLines(text), (head) =>
    mayStartTable(head.flat(), column),
  );
  const table = findTable(batches.flat(), column);
  if (table) return readTable(lines, table);
  return column === undefined ? lines : (await import('./column.js')).readColumn(lines, column);
}
