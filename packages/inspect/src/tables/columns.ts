// Finds columns by name in a header.
import { trim, unwrap } from '../unwrap.js';

/** The columns to read. */
export interface ColumnRequest {
  names: string[];
  /** Whether `"` quotes a cell, or `undefined` to detect that from the file. */
  quotes: boolean | undefined;
  /** Whether a cell contains an ID of the kind that the command reads. */
  containsId(cell: string): boolean;
}

/** A table's column names, and where they are. */
export interface Header {
  names: string[];
  /** Indexes into the lines: where the header starts, and where the data starts. */
  at: number;
  dataAt: number;
}

/** How many lines may contain a header: 100 titles, the names, and a rule under them. */
export const HEAD_LINES = 102;
/** A title may contain a year or a count of this many digits, which would be a valid Snowflake. */
const MAX_TITLE_DIGITS = 8;
/** What a decoder returns for bytes that are not valid in its encoding. */
const UNDECODED = '\ufffd';

/** Normalises a name for comparison, ignoring case, padding and Unicode variants. */
function fold(name: string): string {
  return trim(name).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

/** Whether the cell is the name, if each byte that did not decode is any letter outside ASCII. */
export function mayBeNamed(cell: string, name: string): boolean {
  if (!cell.includes(UNDECODED)) return false;
  const [found, wanted] = [cell, name].map((text) => [...trim(text).normalize().toLowerCase()]);
  const agrees = (symbol: string, i: number): boolean =>
    symbol === wanted[i] || (symbol === UNDECODED && wanted[i] > '\x7f');
  return found.length === wanted.length && found.every(agrees);
}

/** Returns the position of each cell that has this name. A single exact match excludes the others. */
export function positionsOf(cells: string[], name: string): number[] {
  const where = (test: (cell: string) => boolean): number[] =>
    [...cells.keys()].filter((i) => test(cells[i]));
  const exact = where((cell) => trim(cell) === name);
  const folded = fold(name);
  return exact.length === 1
    ? exact
    : where((cell) => fold(cell) === folded || mayBeNamed(cell, name));
}

/** Whether the header has every requested column. */
export function hasNames({ names }: Header, request: ColumnRequest): boolean {
  return request.names.every((name) => positionsOf(names, name).length > 0);
}

export function isData(cells: string[], containsId: ColumnRequest['containsId']): boolean {
  return cells.some((cell) => cell.length > MAX_TITLE_DIGITS && containsId(cell));
}

/**
 * Returns how many of the first lines may be the header. After a line has named a column, the next
 * line with an ID is data. The header cannot be below that, or the row would be skipped as a title.
 */
export function countHeadLines(lines: string[], { names, containsId }: ColumnRequest): number {
  const rows = lines.slice(0, HEAD_LINES).map((text) => text.split(/[,;\t|]/));
  const named = rows.findIndex((cells) =>
    names.some((name) => positionsOf(cells.map(unwrap), name).length > 0),
  );
  const data =
    named < 0 ? -1 : rows.findIndex((cells, i) => i > named && isData(cells, containsId));
  return data < 0 ? rows.length : data;
}
