// Joins the lines of one record, when a quoted cell spans several lines.
import { maxRecordLength } from '../../heap.js';
import type { Line } from '../entry.js';
import { type Dialect, parseLines } from '../tables/csv-rows.js';

export interface CsvRecord {
  lines: Line[];
  cells: string[];
}

/** The memory overhead of one buffered line, counted in characters. */
const LINE_COST = 64;
/** A quote that is still open after this many characters is treated as a stray quote. */
const MAX_LENGTH = 2 ** 24;

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/**
 * Returns the record that starts at `lines[start]`. Returns `unclosed` if a quote in that line is
 * never closed as RFC 4180 requires, and `unfinished` if lines that have not been read yet could
 * close it.
 */
export function recordAt(
  lines: Line[],
  start: number,
  dialect: Dialect,
  isAtEnd: boolean,
): CsvRecord | 'unclosed' | 'unfinished' {
  let rows = parseLines([lines[start]], dialect, true);
  let count = 1;
  let length = lines[start].text.length;
  while (rows === 'open') {
    const next = lines[start + count];
    if (!next && !isAtEnd) return 'unfinished';
    if (!next || next.kind === 'unreadable' || length > Math.min(MAX_LENGTH, maxRecordLength()))
      return 'unclosed';
    count++;
    length += next.text.length + LINE_COST;
    // Only a line with an odd number of quotes can end the record. Also parse whenever the line
    // count doubles, which detects a stray quote early and keeps the time linear.
    const isDoubled = (count & (count - 1)) === 0;
    // Use strict parsing to join lines, so that a stray quote cannot swallow rows.
    if (isDoubled || hasOddQuotes(next.text))
      rows = parseLines(lines.slice(start, start + count), dialect, false);
  }
  if (rows === 'broken') return 'unclosed';
  return { lines: lines.slice(start, start + count), cells: rows[0] ?? [] };
}
