// Streams the named columns of a CSV or TSV.
import { checkpointAt, type Entry, type Line, toUnreadable } from '../entry.js';
import type { ColumnRequest } from '../tables/columns.js';
import { findHeader, type Header } from '../tables/csv-header.js';
import { parseLines } from '../tables/csv-rows.js';
import { createCellReader, reportHiddenRow } from './cells.js';
import { recordAt } from './record.js';

const UNCLOSED = 'a quote in this row is not closed (if " quotes no cell, pass --no-quotes)';
/**
 * An unfinished record longer than this is parsed again only after it has grown by half, to keep
 * the time linear.
 */
const LONG_RECORD_LENGTH = 100_000;

/**
 * Returns a function that parses the complete records at the start of `lines`, and removes them
 * from it.
 */
function createBatchReader(header: Header): (lines: Line[], isAtEnd: boolean) => Entry[] {
  const addCells = createCellReader(header);
  return (lines, isAtEnd) => {
    const batch: Entry[] = [];
    // Fast path: usually each line is one record, so one call parses them all.
    const rows = lines.some(({ kind }) => kind === 'unreadable')
      ? 'broken'
      : parseLines(lines, header, true);
    if (typeof rows !== 'string' && rows.length === lines.length) {
      for (let i = 0; i < rows.length; i++) addCells({ lines: [lines[i]], cells: rows[i] }, batch);
      lines.length = 0;
      return batch;
    }
    let start = 0;
    while (start < lines.length) {
      const first = lines[start];
      const record =
        first.kind === 'unreadable' ? 'unclosed' : recordAt(lines, start, header, isAtEnd);
      if (record === 'unfinished') break;
      if (record === 'unclosed') batch.push(toUnreadable(first, UNCLOSED));
      else addCells(record, batch);
      start += record === 'unclosed' ? 1 : record.lines.length;
    }
    lines.splice(0, start);
    return batch;
  };
}

function lengthOf(lines: Line[]): number {
  return lines.length === 0 ? 0 : lines[lines.length - 1].end - lines[0].start;
}

/**
 * Yields the cells of the requested columns in batches. A malformed row becomes an `unreadable`
 * entry.
 */
export async function* readCsv(
  batches: AsyncIterable<Line[]>,
  wanted: ColumnRequest,
): AsyncGenerator<Entry[]> {
  let lines: Line[] = [];
  let readBatch: ReturnType<typeof createBatchReader> | undefined;
  function take(isAtEnd: boolean): Entry[] {
    if (!readBatch) {
      const header = findHeader(lines, wanted, isAtEnd);
      if (!header) return [];
      readBatch = createBatchReader(header);
      lines = lines.slice(header.lastLine);
      if (header.hiddenLine) {
        const warning = reportHiddenRow(checkpointAt(header.line, 0), header.hiddenLine, header);
        return [warning, ...readBatch(lines, isAtEnd)];
      }
    }
    return readBatch(lines, isAtEnd);
  }
  let retryLength = 0;
  for await (const batch of batches) {
    for (const line of batch) lines.push(line);
    if (lengthOf(lines) < retryLength) continue;
    yield take(false);
    retryLength = lengthOf(lines) > LONG_RECORD_LENGTH ? 1.5 * lengthOf(lines) : 0;
  }
  yield take(true);
}
