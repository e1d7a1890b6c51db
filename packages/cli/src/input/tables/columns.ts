// Finds columns by name in the header of a CSV or a table.
import { trim, unwrap } from '@ids/inspect';
import { WrongCall } from '../../failure.js';
import { maxRecordLength } from '../../heap.js';
import type { Line } from '../entry.js';

/** The columns to read. */
export interface ColumnRequest {
  names: string[];
  /** Whether `"` quotes a cell, or `undefined` to detect that from the file. */
  quotes: boolean | undefined;
  /** Whether a cell contains an ID of the kind that the command reads. */
  containsId(cell: string): boolean;
}

/** `column` is an index into the requested names, and `position` is an index into a row's cells. */
export interface FoundColumn {
  column: number;
  position: number;
}

/** The maximum number of title lines above a header. */
export const MAX_TITLE_LINES = 100;
/**
 * A title may contain a year or a count of up to this many digits, which would be a valid
 * Snowflake.
 */
const MAX_TITLE_DIGITS = 8;

/** Whether the search for a header has buffered as many lines, or as much text, as it may. */
export function isHeadFull(lines: Line[]): boolean {
  const length = lines.reduce((sum, { text }) => sum + text.length, 0);
  return lines.length > MAX_TITLE_LINES || length > maxRecordLength();
}

/** Normalises a name for comparison, ignoring case, padding and Unicode variants. */
export function fold(name: string): string {
  return trim(name).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

/** @throws {WrongCall} If several cells match the name, unless exactly one matches it exactly. */
function findColumn(cells: string[], name: string, line: number): number | undefined {
  const columnsWhere = (test: (cell: string) => boolean): number[] =>
    [...cells.keys()].filter((i) => test(cells[i]));
  const exact = columnsWhere((cell) => trim(cell) === name);
  const columns = exact.length === 1 ? exact : columnsWhere((cell) => fold(cell) === fold(name));
  if (columns.length > 1) {
    throw new WrongCall(
      `line ${line}: columns ${columns.map((i) => i + 1).join(' and ')} are both named ${name}: rename one`,
    );
  }
  return columns[0];
}

/** Returns the named columns in row order, without duplicates, or `undefined` if any is missing. */
export function findColumns(
  cells: string[],
  names: string[],
  line: number,
): FoundColumn[] | undefined {
  const found: FoundColumn[] = [];
  for (const [column, name] of names.entries()) {
    const position = findColumn(cells, name, line);
    if (position === undefined) return undefined;
    if (!found.some((each) => each.position === position)) found.push({ column, position });
  }
  return found.sort((a, b) => a.position - b.position);
}

/**
 * Returns the lines that may be the header. After a line has named a column, the next line with an
 * ID is a data row. The header cannot be below that row, because the row would then be skipped as a
 * title.
 */
export function headerLines(lines: Line[], { names, containsId }: ColumnRequest): Line[] {
  const head = lines.slice(0, MAX_TITLE_LINES + 2);
  const folded = names.map(fold);
  const cellsOf = ({ text }: Line): string[] => text.split(/[,;\t|]/);
  const named = head.findIndex((entry) =>
    cellsOf(entry).some((cell) => folded.includes(fold(unwrap(cell)))),
  );
  const isRow = (entry: Line): boolean =>
    cellsOf(entry).some((cell) => cell.length > MAX_TITLE_DIGITS && containsId(cell));
  const firstRow = head.findIndex((entry, i) => named >= 0 && i > named && isRow(entry));
  return firstRow < 0 ? head : head.slice(0, firstRow);
}
