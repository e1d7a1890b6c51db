// Converts a CSV record to the entries of the requested columns.
import { checkpointAt, type Entry, emptyAt, type Line } from '../entry.js';
import type { FoundColumn } from '../tables/columns.js';
import type { Header } from '../tables/csv-header.js';
import { hasStandardQuoting, offsetOf, splitRow } from '../tables/csv-rows.js';
import { isRemark, NULLS } from '../tables/non-data.js';
import type { CsvRecord } from './record.js';

/** Returns the reason why the cell at `position` cannot be trusted, or `undefined` if it can. */
function findRowProblem(cells: string[], position: number, header: Header): string | undefined {
  const { namedCount, cellCount, containsId } = header;
  // A single cell under a wider header is a footnote, or a row that has lost its separators.
  if (cells.length <= position && namedCount > 1 && cells.some(Boolean)) {
    return `the row ends before column ${position + 1}`;
  }
  // Each unquoted separator in an earlier cell shifts this column one position to the right.
  for (let moved = 1; moved <= cells.length - cellCount && position > 0; moved++) {
    if (containsId(cells[position + moved])) {
      return `the row has ${cells.length} cells where the header has ${cellCount}, and the ID may be cell ${position + moved + 1}`;
    }
  }
  return undefined;
}

function cellOf(
  { lines, cells }: CsvRecord,
  { column, position }: FoundColumn,
  header: Header,
): Entry {
  const first = lines[0];
  // Under a header of one column, a blank line is an empty cell. Under a wider header, it is not a
  // row.
  const isBlank = cells.length <= 1 && !cells[0] && header.cellCount > 1;
  if (isBlank || (cells.length === 1 && isRemark(first.text)))
    return checkpointAt(first.line, first.start);
  const reason = findRowProblem(cells, position, header);
  if (reason) return { ...first, kind: 'unreadable', text: cells.join(' '), column, reason };
  const text = cells[position];
  if (!text || NULLS.has(text)) return emptyAt(first.line, first.start, column);
  const record = lines.length === 1 ? first.text : lines.map((line) => line.text).join('\n');
  let offset = offsetOf(record, cells, position, header.delimiter);
  let at = 0;
  while (offset > lines[at].text.length) offset -= lines[at++].text.length + 1;
  const end = lines[lines.length - 1].end;
  return { kind: 'cell', line: first.line, text, start: lines[at].start + offset, end, column };
}

/**
 * Finds a line in the record that, if `"` were an ordinary character, would be a whole row with an
 * ID other than `cell`.
 */
function findHiddenRow(
  lines: Line[],
  cell: Entry,
  position: number,
  { delimiter, namedCount, containsId }: Header,
): Line | undefined {
  const isEmpty = !('text' in cell && cell.text);
  return lines.find(({ text, start }) => {
    const cells = splitRow(text, delimiter);
    if (cells.length < Math.max(namedCount, position + 1) || !containsId(cells[position]))
      return false;
    return isEmpty || start + offsetOf(text, cells, position, delimiter) !== cell.start;
  });
}

/**
 * Returns the entry that reports a row inside the quotes of the cell at `line`. It is a warning if
 * RFC 4180 says how to read the file, and otherwise it stops the run.
 */
export function reportHiddenRow(
  { line, start }: Entry,
  hiddenLine: number,
  { delimiter }: Header,
): Entry {
  const problem = `a quote there takes in line ${hiddenLine}, which alone is a row with an ID`;
  if (hasStandardQuoting(delimiter)) {
    const message = `line ${line}: ${problem}. If " is only a character in this file, pass --no-quotes`;
    return { kind: 'warning', line, start, message };
  }
  const message = `line ${line}: the file reads in two ways: ${problem}. Pass --quotes if " quotes a cell, or --no-quotes if it is only a character`;
  return { kind: 'stop', line, start, message };
}

/** Returns a function that appends a record's entries to a batch, in file order. */
export function createCellReader(header: Header): (record: CsvRecord, batch: Entry[]) => void {
  let looksForHiddenRows = header.quotes === undefined && !header.hiddenLine;

  return (record, batch) => {
    const { lines, cells } = record;
    const mayHideRow =
      lines.length > 1 || (cells.length < header.namedCount && lines[0].text.includes('"'));
    for (const found of header.columns) {
      const cell = cellOf(record, found, header);
      const hidden =
        looksForHiddenRows && mayHideRow && findHiddenRow(lines, cell, found.position, header);
      if (hidden) {
        batch.push(reportHiddenRow(cell, hidden.line, header));
        looksForHiddenRows = false;
      }
      batch.push(cell);
    }
  };
}
