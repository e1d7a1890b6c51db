// Finds a CSV's header in its first lines, and detects the separator from it.
import { trim } from '@ids/inspect';
import { WrongCall } from '../../failure.js';
import { shown } from '../../output/escape.js';
import { registerHeader } from '../../output/keys.js';
import { recordAt } from '../csv/record.js';
import type { Line } from '../entry.js';
import { JSON_START } from '../json/start.js';
import {
  type ColumnRequest,
  type FoundColumn,
  findColumns,
  fold,
  headerLines,
  isHeadFull,
  MAX_TITLE_LINES,
} from './columns.js';
import { type Dialect, hasStandardQuoting, splitRow } from './csv-rows.js';

export interface Header extends Dialect, ColumnRequest {
  /** The header's first and last line. They differ if a quoted name spans several lines. */
  line: number;
  lastLine: number;
  /** The number of a line inside a quoted name that looks like a data row. */
  hiddenLine?: number;
  columns: FoundColumn[];
  /** How many cells the header has, and how many of them are not empty. */
  cellCount: number;
  namedCount: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
/**
 * A separator that does not occur in text. It is used for a table of one column, so that no cell is
 * split.
 */
const NO_DELIMITER = '\x1f';

interface Row extends Dialect {
  cells: string[];
  line: number;
  lastLine: number;
}

/** Parses the row that starts at `head[at]` once for each possible separator. */
function readingsAt(head: Line[], at: number, { quotes }: ColumnRequest): Row[] {
  const { line } = head[at];
  const text = trim(head[at].text) === '' ? '' : head[at].text.replace(/^\ufeff/, '');
  const lines = [{ ...head[at], text }, ...head.slice(at + 1)];
  return [NO_DELIMITER, ...DELIMITERS].map((delimiter) => {
    // With tabs or bars, a quote may be an ordinary character, so joining lines could lose rows.
    const mayJoin = quotes ?? hasStandardQuoting(delimiter);
    const record = recordAt(mayJoin ? lines : lines.slice(0, 1), 0, { delimiter, quotes }, true);
    const [cells, count] =
      typeof record === 'string'
        ? [splitRow(text, delimiter), 1]
        : [record.cells, record.lines.length];
    return { delimiter, quotes, cells, line, lastLine: line + count - 1 };
  });
}

function countNamed({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

function hasName({ cells }: Row, name: string): boolean {
  const folded = fold(name);
  return cells.some((cell) => fold(cell) === folded);
}

/**
 * Returns the row as a header if it has every requested name, using the separator that yields the
 * most columns.
 */
function asHeader(readings: Row[], wanted: ColumnRequest): Header | undefined {
  const [row] = readings
    .filter((reading) => wanted.names.every((name) => hasName(reading, name)))
    .sort((a, b) => b.cells.length - a.cells.length);
  if (!row) return undefined;
  return {
    ...wanted,
    delimiter: row.delimiter,
    line: row.line,
    lastLine: row.lastLine,
    columns: findColumns(row.cells, wanted.names, row.line) as FoundColumn[],
    cellCount: row.cells.length,
    namedCount: countNamed(row),
  };
}

function notFound(head: Line[], wanted: ColumnRequest): WrongCall {
  const json = head.find((_, at) =>
    JSON_START.test(`${head[at].text}\n${head[at + 1]?.text ?? ''}`),
  );
  if (json)
    return new WrongCall(
      `line ${json.line} looks like the start of JSON, but the text above it is not JSON: remove that text`,
    );
  let likeliest: [row: Row, text: string] | undefined;
  for (const [at, { text }] of head.entries()) {
    for (const row of readingsAt(head, at, wanted)) {
      if (countNamed(row) > (likeliest ? countNamed(likeliest[0]) : 0)) likeliest = [row, text];
    }
  }
  if (!likeliest) return new WrongCall(`no column is named ${wanted.names[0]}: the input is empty`);
  const [row, text] = likeliest;
  registerHeader(text);
  const name = wanted.names.find((each) => !hasName(row, each)) ?? wanted.names[0];
  const hint = /[^\0-\x7f]/.test(name)
    ? '. If the file is in a legacy code page, name it with --encoding'
    : '';
  return new WrongCall(
    `no column is named ${name}; line ${row.line} looks like the header: ${shown(text)}${hint}`,
  );
}

/**
 * Finds the first row that names the columns. A line with only one name may be a title, so it is
 * used only if no wider header follows. Returns `undefined` while more lines could change the
 * result.
 */
export function findHeader(
  lines: Line[],
  wanted: ColumnRequest,
  isAtEnd: boolean,
): Header | undefined {
  const first = lines.slice(0, MAX_TITLE_LINES + 1);
  const head = headerLines(first, wanted);
  const mayGrow = !isAtEnd && !isHeadFull(lines);
  const isUnfinished = (at: number, delimiter: string): boolean =>
    recordAt(first, at, { delimiter, quotes: wanted.quotes }, false) === 'unfinished';
  let narrow: Header | undefined;
  for (const at of head.keys()) {
    // A quoted name may still be open, if the lines that close it have not been read yet.
    if (mayGrow && DELIMITERS.some((each) => isUnfinished(at, each))) return undefined;
    const header = asHeader(readingsAt(first, at, wanted), wanted);
    if (header && header.lastLine > head.length && wanted.quotes === undefined)
      header.hiddenLine = head.length + 1;
    if (header && header.namedCount > 1) return header;
    narrow ??= header;
  }
  if (mayGrow) return undefined;
  if (!narrow) throw notFound(head, wanted);
  return narrow;
}
