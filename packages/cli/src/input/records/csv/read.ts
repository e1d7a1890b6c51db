// One column of a CSV or TSV, as a stream.
import { MAX_LINE_LENGTH } from '../../text/decode.js';
import { blankAt, type Entry, isAside, NULLS } from '../../text/lines.js';
import type { Column } from '../columns.js';
import { findHeader, type Header } from './header.js';
import { type Failure, offsetOf, parseRows, splitRow } from './rows.js';

/** A quoted cell that has not closed within this many lines is taken for a stray quote. */
const MAX_RECORD_LINES = 1000;

type Shape = Header & Column;

function tryRows(
  lines: Entry[],
  { delimiter, quotes }: Shape,
  isLenient: boolean,
): string[][] | Failure {
  // With no quote there is nothing to parse, and a split takes a tenth of the time.
  if (quotes === false || !lines.some(({ text }) => text.includes('"'))) {
    return lines.map(({ text }) => splitRow(text, delimiter));
  }
  return parseRows(`${lines.map(({ text }) => text).join('\n')}\n`, delimiter, isLenient);
}

/** Why the row's cell in the column cannot be trusted, if it cannot. */
function faultOf(cells: string[], { column, width, length, holdsId }: Shape): string | undefined {
  // A lone cell where the header has several is a footnote, or a row that has lost its separators.
  if (cells.length <= column && width > 1 && cells.some(Boolean)) {
    return `the row ends before column ${column + 1}`;
  }
  // Each stray separator in an earlier cell moves the column's cell one place on.
  for (let moved = 1; moved <= cells.length - length && column > 0; moved++) {
    if (holdsId(cells[column + moved])) {
      return `the row has ${cells.length} cells where the header has ${length}, and the ID may be cell ${column + moved + 1}`;
    }
  }
  return undefined;
}

/** The cell in the column, of the record that has these lines and cells. */
function cellOf(lines: Entry[], cells: string[], shape: Shape): Entry {
  const [first] = lines;
  const { column, delimiter } = shape;
  const fault = faultOf(cells, shape);
  if (cells.length === 1 && isAside(first.text)) return blankAt(first.line, first.start);
  if (fault) return { ...first, text: cells.join(' '), fault };
  if (!cells[column] || NULLS.has(cells[column])) return blankAt(first.line, first.start);
  const record = lines.length === 1 ? first.text : lines.map(({ text }) => text).join('\n');
  let offset = offsetOf(record, cells, column, delimiter);
  let at = 0;
  while (offset > lines[at].text.length) offset -= lines[at++].text.length + 1;
  return {
    line: first.line,
    text: cells[column],
    start: lines[at].start + offset,
    end: lines[lines.length - 1].end,
  };
}

/** A line of the record that, with `"` as a plain character, is a whole row with an ID that is not `own`. */
function findHiddenRow(lines: Entry[], own: Entry, shape: Shape): Entry | undefined {
  const { delimiter, column, width, holdsId } = shape;
  return lines.find(({ text, start }) => {
    const cells = splitRow(text, delimiter);
    if (cells.length < Math.max(width, column + 1) || !holdsId(cells[column])) return false;
    return own.text === '' || start + offsetOf(text, cells, column, delimiter) !== own.start;
  });
}

/** As `cellOf`; but where the quotes may hide a row, an entry that ends the run. */
function entryOf(lines: Entry[], cells: string[], shape: Shape): Entry {
  const own = cellOf(lines, cells, shape);
  const mayHide = lines.length > 1 || (cells.length < shape.width && lines[0].text.includes('"'));
  const hidden = shape.quotes === undefined && mayHide && findHiddenRow(lines, own, shape);
  if (!hidden) return own;
  const stop = `line ${own.line}: the file reads in two ways: a quote there takes in line ${hidden.line}, which alone is a row with an ID. Pass --quotes if " quotes a cell, or --no-quotes if it is only a character`;
  return { ...own, stop };
}

/** The record that starts at `lines[start]`, and its count of lines; `undefined` if it needs more. */
function readRecord(
  lines: Entry[],
  start: number,
  shape: Shape,
  isAtEnd: boolean,
): [Entry, number] | undefined {
  const first = lines[start];
  if (first.fault) return [first, 1];
  let rows = tryRows([first], shape, true);
  let count = 1;
  let length = first.text.length;
  // Several lines are joined only under the strict rules, so a stray quote cannot swallow rows.
  while (rows === 'open' && count < MAX_RECORD_LINES && length <= MAX_LINE_LENGTH) {
    const next = lines[start + count];
    if (!next && !isAtEnd) return undefined;
    if (!next || next.fault) break;
    count++;
    length += next.text.length;
    if (next.text.includes('"')) rows = tryRows(lines.slice(start, start + count), shape, false);
  }
  if (typeof rows === 'string') {
    return [
      {
        ...first,
        fault: 'a quote in this row is not closed (if " quotes no cell, pass --no-quotes)',
      },
      1,
    ];
  }
  return [entryOf(lines.slice(start, start + count), rows[0] ?? [], shape), count];
}

/** Reads the whole records at the start of `lines`, and takes their lines out of it. */
function takeCells(lines: Entry[], shape: Shape, isAtEnd: boolean): Entry[] {
  // Nearly always each line is a record, and one call parses them all.
  const rows = lines.some(({ fault }) => fault) ? 'broken' : tryRows(lines, shape, true);
  if (typeof rows !== 'string' && rows.length === lines.length) {
    return lines.splice(0).map((entry, i) => entryOf([entry], rows[i], shape));
  }
  const cells: Entry[] = [];
  let start = 0;
  while (start < lines.length) {
    const record = readRecord(lines, start, shape, isAtEnd);
    if (!record) break;
    cells.push(record[0]);
    start += record[1];
  }
  lines.splice(0, start);
  return cells;
}

/** The cells of a column, in batches. A row that cannot be read is a fault. */
export async function* readColumn(
  batches: AsyncIterable<Entry[]>,
  wanted: Column,
): AsyncGenerator<Entry[]> {
  let lines: Entry[] = [];
  let shape: Shape | undefined;
  function take(isAtEnd: boolean): Entry[] {
    if (!shape) {
      const header = findHeader(lines, wanted, isAtEnd);
      if (!header) return [];
      shape = { ...header, ...wanted };
      lines = lines.slice(header.line);
    }
    return takeCells(lines, shape, isAtEnd);
  }
  for await (const batch of batches) {
    lines = lines.concat(batch);
    yield take(false);
  }
  yield take(true);
}
