// The cells of a row, and where each is.
import { parse } from 'csv-parse/sync';
import type { Line } from '../../entry.js';

export interface Dialect {
  delimiter: string;
  /** Whether `"` quotes a cell; `undefined` where the file must show that. */
  quotes: boolean | undefined;
}

/**
 * RFC 4180 settles what a quote means between commas or semicolons. Nothing does for tabs and bars,
 * between which `mysql` and `psql` write a quote as a plain character.
 */
export function isQuotingSettled(delimiter: string): boolean {
  return delimiter !== '\t' && delimiter !== '|';
}

/** Why text is not whole rows: a quote is still open, or is out of place. */
type Failure = 'open' | 'broken';

/** The cells of a line in which `"` is only a character. */
export function splitRow(text: string, delimiter: string): string[] {
  const cells = text.split(delimiter);
  return delimiter === '\t' ? cells : cells.map((cell) => cell.trim());
}

/** The cells of each record. Where `isLenient`, a stray quote inside a cell is only a character. */
export function parseLines(
  lines: Line[],
  { delimiter, quotes }: Dialect,
  isLenient: boolean,
): string[][] | Failure {
  // With no quote there is nothing to parse, and a split takes a tenth of the time.
  if (quotes === false || !lines.some(({ text }) => text.includes('"')))
    return lines.map(({ text }) => splitRow(text, delimiter));
  try {
    return parse(`${lines.map(({ text }) => text).join('\n')}\n`, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: isLenient,
      // Trimming lets a quoted cell have padding around it. With tabs it would swallow empty cells.
      trim: delimiter !== '\t',
    });
  } catch (error) {
    return (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED' ? 'open' : 'broken';
  }
}

/** Where a cell starts in its record. It skips the separator after each earlier cell, and any that is quoted inside one. */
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
