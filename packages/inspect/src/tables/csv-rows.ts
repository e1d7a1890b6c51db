// Splits the lines of a CSV or TSV into cells.

/** The rows of some text, and each problem with its quotes. */
export interface Parsed {
  data: string[][];
  errors: { code: string }[];
}

/** The class `Parser` of Papa Parse. The caller passes it in, so that this package does not depend on it. */
export type CsvParser = new (config: {
  delimiter: string;
  newline: '\n';
  preview: number;
  fastMode: boolean;
}) => { parse(text: string, start: number, skipsLastRow: boolean): Parsed };

export interface Dialect {
  delimiter: string;
  /** Whether `"` quotes a cell, or `undefined` to detect that from the file. */
  quotes: boolean | undefined;
}

export interface Row {
  cells: string[];
  /** More than 1 if a quoted cell has line breaks. */
  lineCount: number;
}

/** A quote that is still open after this many lines or characters is a stray quote. */
const MAX_ROW_LINES = 2 ** 17;
const MAX_ROW_LENGTH = 2 ** 24;

/** `Papa.parse` builds a parser for each call, which takes four times as long as reusing one. */
const parsers: Record<string, InstanceType<CsvParser>> = {};

/** RFC 4180 covers commas and semicolons. With tabs and bars, mysql and psql write `"` as it is. */
export function hasStandardQuoting(delimiter: string): boolean {
  return delimiter !== '\t' && delimiter !== '|';
}

/** Parses lines. The result has an empty row after the last, unless `preview` limits the rows. */
export function parseLines(
  Parser: CsvParser,
  lines: string[],
  { delimiter, quotes }: Dialect,
  preview = 0,
): Parsed {
  let text = `${lines.join('\n')}\n`;
  // People pad a quoted cell, as in `1, "a, b"`, and the library would not see that it is quoted.
  if (quotes !== false && delimiter !== '\t' && text.includes(' "'))
    text = text.replace(new RegExp(`(^|[${delimiter}]) +(?="(?:"")*(?!"))`, 'gm'), '$1');
  const key = `${delimiter}${quotes}${preview}`;
  parsers[key] ??= new Parser({
    delimiter,
    newline: '\n',
    preview,
    fastMode: quotes === false,
  });
  return parsers[key].parse(text, 0, false);
}

/**
 * Returns the row that starts at `lines[start]`, in a table of `width` columns. Returns `unclosed`
 * if a quote in that line is never closed as RFC 4180 requires, and `unfinished` if the lines end
 * while it is open.
 */
export function rowAt(
  Parser: CsvParser,
  lines: string[],
  start: number,
  dialect: Dialect,
  width = Number.POSITIVE_INFINITY,
): Row | 'unclosed' | 'unfinished' {
  // Doubling the number of lines detects a stray quote early, and keeps the time linear.
  for (let count = 1; count <= MAX_ROW_LINES; count *= 2) {
    const taken = lines.slice(start, start + count);
    const { data, errors } = parseLines(Parser, taken, dialect, 1);
    const [cells] = data;
    if (errors.length === 0) return { cells, lineCount: cells.join('').split('\n').length };
    if (errors[0].code === 'InvalidQuotes') {
      if (count > 1) break;
      // The library takes a misplaced quote for text inside a quoted cell, which may swallow cells.
      const isWhole = cells.length >= width && errors.at(-1)?.code === 'InvalidQuotes';
      return { cells: isWhole ? cells : taken[0].split(dialect.delimiter), lineCount: 1 };
    }
    if (taken.reduce((sum, { length }) => sum + length, 0) > MAX_ROW_LENGTH) break;
    if (start + count >= lines.length) return 'unfinished';
  }
  return 'unclosed';
}
