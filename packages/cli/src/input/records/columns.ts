// Finds columns by their names, in a CSV's header or a table's.
import { trim, unwrap } from '@ids/inspect';
import { WrongCall } from '../../failure.js';
import { maxRecordLength } from '../../heap.js';
import type { Line } from '../entry.js';

/** The columns to read. */
export interface Wanted {
  names: string[];
  /** Whether `"` quotes a cell; `undefined` where the file must show that. */
  quotes: boolean | undefined;
  /** Whether a cell holds an ID of the kind that the command reads. */
  holdsId(cell: string): boolean;
}

/** A column's index among the wanted names, and its position among a row's cells. */
export interface FoundColumn {
  column: number;
  position: number;
}

/** How many lines of titles may stand above a header. */
export const MAX_TITLE_LINES = 100;
/** A title may hold a year or a count of this many digits, which would pass for a Snowflake. */
const MAX_TITLE_DIGITS = 8;

/** Whether these first lines are as many, or as long, as may be held in the search for a header. */
export function isHeadFull(lines: Line[]): boolean {
  const length = lines.reduce((sum, { text }) => sum + text.length, 0);
  return lines.length > MAX_TITLE_LINES || length > maxRecordLength();
}

/** A name in the form in which names are compared: less its case, padding and Unicode variants. */
export function fold(name: string): string {
  return trim(name).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

/** @throws {WrongCall} If several cells have the name, and not just one has it exactly. */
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

/** The named columns in the order of the row, each once; `undefined` if one of them is missing. */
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
 * The lines among which the header must be. Once a line has named a column, the next line with an ID
 * is a row. The header cannot be below that row, or the row would be skipped as a title.
 */
export function headerLines(lines: Line[], { names, holdsId }: Wanted): Line[] {
  const head = lines.slice(0, MAX_TITLE_LINES + 2);
  const folded = names.map(fold);
  const cellsOf = ({ text }: Line): string[] => text.split(/[,;\t|]/);
  const named = head.findIndex((entry) =>
    cellsOf(entry).some((cell) => folded.includes(fold(unwrap(cell)))),
  );
  const isRow = (entry: Line): boolean =>
    cellsOf(entry).some((cell) => cell.length > MAX_TITLE_DIGITS && holdsId(cell));
  const firstRow = head.findIndex((entry, i) => named >= 0 && i > named && isRow(entry));
  return firstRow < 0 ? head : head.slice(0, firstRow);
}
