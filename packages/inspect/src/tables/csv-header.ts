// Finds a CSV's header in its first lines, and detects the separator from it.
import { trim } from '../unwrap.js';
import {
  type ColumnRequest,
  countHeadLines,
  HEAD_LINES,
  type Header,
  hasNames,
  isData,
} from './columns.js';
import { type CsvParser, type Dialect, hasStandardQuoting, rowAt } from './csv-rows.js';

/** A CSV's header, with the separator that it uses. */
export interface CsvHeader extends Header, Dialect {
  /** How many of the names are not empty. */
  namedCount: number;
}

/** The first does not occur in text. It is for a table of one column, so that no cell is split. */
const DELIMITERS = ['\x1f', ',', ';', '\t', '|'];

/** Reads the row at `lines[at]` with each separator. The reading with the most cells is first. */
function readingsAt(
  Parser: CsvParser,
  lines: string[],
  at: number,
  quotes: boolean | undefined,
): CsvHeader[] {
  return DELIMITERS.map((delimiter): CsvHeader => {
    // With tabs or bars, a quote may be an ordinary character, so joining lines could lose rows.
    const end = (quotes ?? hasStandardQuoting(delimiter)) ? HEAD_LINES : at + 1;
    const row = rowAt(Parser, lines.slice(at, end), 0, { delimiter, quotes });
    const { cells, lineCount } =
      typeof row === 'string' ? { cells: lines[at].split(delimiter), lineCount: 1 } : row;
    const names = cells.map(trim);
    const namedCount = names.filter(Boolean).length;
    return { names, namedCount, at, dataAt: at + lineCount, delimiter, quotes };
  }).sort((a, b) => b.names.length - a.names.length);
}

/**
 * Returns the first row that has every requested name. A line with only one name may be a title, so
 * it is used only if no wider header follows. So is a row that a blank line parts from another.
 */
export function findCsvHeader(
  Parser: CsvParser,
  lines: string[],
  request: ColumnRequest,
): CsvHeader | undefined {
  let best: CsvHeader | undefined;
  for (let at = 0, count = countHeadLines(lines, request); at < count; at++) {
    const isWide = best && best.namedCount > 1;
    if (isWide && /[^\s,;|]/.test(lines[at - 1])) continue;
    const header = readingsAt(Parser, lines, at, request.quotes).find((each) =>
      hasNames(each, request),
    );
    if (header && (!best || header.namedCount > 1)) best = header;
  }
  return best;
}

/** Returns the likeliest header when no name is known: the row with the most names, above any ID. */
export function guessCsvHeader(
  Parser: CsvParser,
  lines: string[],
  { quotes, containsId }: Omit<ColumnRequest, 'names'>,
): CsvHeader | undefined {
  let best: CsvHeader | undefined;
  for (let at = 0; at < Math.min(lines.length, HEAD_LINES); at++) {
    const [row] = readingsAt(Parser, lines, at, quotes);
    if (best && isData(row.names, containsId)) break;
    if (row.namedCount > (best?.namedCount ?? 0)) best = row;
  }
  return best;
}
