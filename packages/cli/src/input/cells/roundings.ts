// Finds the columns whose long numbers were rounded. No single value can show that.
import { createRoundingCheck } from '@ids/inspect';
import type { Entry } from '../entry.js';
import { type Rejection, ROUNDED } from './rejection.js';

/** Checks each column of one file, or the arguments. */
export interface Roundings {
  add(id: string, entry: Entry): void;
  /** Returns a report for each rounded column, at its first number. */
  found(): Rejection[];
}

export function createRoundings(
  place: Pick<Rejection, 'unit' | 'file'>,
  names: string[],
): Roundings {
  const columns: { add(id: string): boolean; isRounded: boolean; first: Rejection }[] = [];
  return {
    add(id, { line, column = 0 }) {
      if (!/^\d+$/.test(id)) return;
      const name = names.length > 1 ? names[column] : undefined;
      columns[column] ??= {
        add: createRoundingCheck(),
        isRounded: false,
        first: { ...place, line, column: name, text: id, reason: ROUNDED },
      };
      columns[column].isRounded = columns[column].add(id);
    },
    found: () => columns.flatMap(({ isRounded, first }) => (isRounded ? first : [])),
  };
}
