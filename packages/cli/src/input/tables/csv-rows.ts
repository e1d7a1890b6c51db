// Splits a CSV row into cells, and finds a cell's offset.
import { parse } from 'csv-parse/sync';
import type { Line } from '../entry.js';

export interface Dialect {
  delimiter: string;
  /** Whether `"` quotes a cell, or `undefined` to detect that from the file. */
  quotes: boolean | undefined;
}

/**
 * Whether a standard defines quoting for this separator. RFC 4180 covers commas and semicolons.
 * With tabs and bars, `mysql` and `psql` write a quote as an ordinary character.
 */
export function hasStandardQuoting(delimiter: string): boolean {
  return delimiter !== '\t' && delimiter !== '|';
}

/** Why text could not be parsed as complete rows: a quote is still open, or is misplaced. */
type Failure = 'open' | 'broken';

/** Splits a line into cells, treating `"` as an ordinary character. */
export function splitRow(text: string, delimiter: string): string[] {
  const cells = text.split(delimiter);
  return delimiter === '\t' ? cells : cells.map((cell) => cell.trim());
}

/**
 * Returns the cells of each record. If `isLenient`, a stray quote inside a cell is an ordinary
 * character.
 */
export function parseLines(
  lines: Line[],
  { delimiter, quotes }: Dialect,
  isLenient: boolean,
): string[][] | Failure {
  // Without quotes a plain split is enough, and takes a tenth of the time.
  if (quotes === false || !lines.some(({ text }) => text.includes('"')))
    return lines.map(({ text }) => splitRow(text, delimiter));
  try {
    return parse(`${lines.map(({ text }) => text).join('\n')}\n`, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: isLenient,
      // Trimming allows padding around a quoted cell. With tabs, it would remove empty cells.
      trim: delimiter !== '\t',
    });
  } catch (error) {
    return (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED' ? 'open' : 'broken';
  }
}

/**
 * Returns the offset of a cell in its record, by skipping the separators after and inside the
 * earlier cells.
 */
export function offsetOf(
  record: string,
  cells: string[],
  column: number,
  delimiter: string,
): number {
  let offset = 0;
  for (let i = 0; i < column; i++) {
    let inner = -1;
    do {
      offset = record.indexOf(delimiter, offset) + 1;
      inner = cells[i].indexOf(delimiter, inner + 1);
    } while (inner >= 0);
  }
  return offset;
}
