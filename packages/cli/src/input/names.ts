// Finds a column by its name, in a CSV's header or a table's.
import { trim } from '@ids/inspect';
import { WrongCall } from '../failure.js';

/** How many lines of titles may stand above a header. */
export const MAX_TITLE_LINES = 100;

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
