// The cells of a row, and where each is.
import { parse } from 'csv-parse/sync';

/** Why text is not whole rows: a quote is still open, or is out of place. */
export type Failure = 'open' | 'broken';

/** The cells of a line in which `"` is only a character. */
export function splitRow(text: string, delimiter: string): string[] {
  const cells = text.split(delimiter);
  return delimiter === '\t' ? cells : cells.map((cell) => cell.trim());
}

/** The cells of each record. Where `isLenient`, a stray quote inside a cell is only a character. */
export function parseRows(
  text: string,
  delimiter: string,
  isLenient: boolean,
): string[][] | Failure {
  try {
    return parse(text, {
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

/** Where a cell starts in its record: past as many separators as are in the cells before it, and between them. */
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
