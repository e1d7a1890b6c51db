// Finds a column by its name, in a CSV's header or a table's.
import { trim, unwrap } from '@ids/inspect';
import { WrongCall } from '../../failure.js';
import type { Entry } from '../text/lines.js';

/** The column to read. */
export interface Column {
  name: string;
  /** Whether `"` quotes a cell; `undefined` where the file must show that. */
  quotes: boolean | undefined;
  /** Whether a cell holds an ID of the kind that the command reads. */
  holdsId(cell: string): boolean;
}

/** How many lines of titles may stand above a header. */
export const MAX_TITLE_LINES = 100;
const MAX_TITLE_NUMBER = 8;

export function fold(name: string): string {
  return trim(name).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

/** @throws {WrongCall} If several cells have the name, and not just one has it exactly. */
export function findColumn(cells: string[], name: string, line: number): number | undefined {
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

/**
 * The lines among which the header must be. Under a line that names the column, a line with an ID
 * is a row: so no later one is the header, however much it looks like it, or that row would be lost.
 */
export function headerLines(lines: Entry[], { name, holdsId }: Column): Entry[] {
  const head = lines.slice(0, MAX_TITLE_LINES + 2);
  const cellsOf = ({ text }: Entry): string[] => text.split(/[,;\t|]/);
  const named = head.findIndex((entry) =>
    cellsOf(entry).some((cell) => fold(unwrap(cell)) === fold(name)),
  );
  // A title may hold a year or a count, which a Snowflake could be too.
  const isRow = (entry: Entry): boolean =>
    cellsOf(entry).some((cell) => cell.length > MAX_TITLE_NUMBER && holdsId(cell));
  const firstRow = head.findIndex((entry, i) => named >= 0 && i > named && isRow(entry));
  return firstRow < 0 ? head : head.slice(0, firstRow);
}
