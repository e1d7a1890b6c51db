// Joins the lines of one record, where a quoted cell runs over several.
import { maxRecordLength } from '../../../heap.js';
import type { Line } from '../../entry.js';
import { type Dialect, parseLines } from './rows.js';

export interface CsvRecord {
  lines: Line[];
  cells: string[];
}

/** What holding a line costs beside its text, in characters. */
const LINE_COST = 64;
/** A quote that is still open after this much is taken for a stray one. */
const MAX_LENGTH = 2 ** 24;

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/**
 * The record that starts at `lines[start]`. It is `unclosed` if a quote in that line never closes as
 * RFC 4180 asks, and `unfinished` if lines that have not yet come could close it.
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
    // Only an odd number of quotes can end the record. Parsing at each doubling too gives up on a
    // stray quote early, and keeps the time linear.
    const isDoubled = (count & (count - 1)) === 0;
    // Several lines are joined only under the strict rules, so a stray quote cannot swallow rows.
    if (isDoubled || hasOddQuotes(next.text))
      rows = parseLines(lines.slice(start, start + count), dialect, false);
  }
  if (rows === 'broken') return 'unclosed';
  return { lines: lines.slice(start, start + count), cells: rows[0] ?? [] };
}
