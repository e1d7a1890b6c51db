// Reads the tables that psql, mysql and sqlite3 print.
import { trim } from '../unwrap.js';
import { type ColumnRequest, countHeadLines, HEAD_LINES, type Header } from './columns.js';
import { isRemark } from './non-data.js';

/** Where a cell starts and ends in its line. */
type Span = [start: number, end: number];

/** A table that a database's shell has printed. */
export interface FramedTable extends Header {
  /** Finds a line's cell. Returns `none` for a line without data, and `broken` for a malformed row. */
  cellOf(text: string, position: number): Span | 'none' | 'broken';
}

const RULE = /^(?=.*[-─]{2})[+|┌├└]?[-─]+(?:(?:[+|┬┼┴]| {2})[-─]+)*[+|┐┤┘]? *$/;
const BAR = /[|│]/;
/** Starts each row in psql's `\x` and mysql's `\G` output, which has one column on each line. */
const RECORD_MARK = /^(?:-\[ RECORD \d+ \][-+]*|\*+ \d+\. row \*+)$/;
const FIELD = /^([^|:]+?) *(?:\||:)(.*)$/;

/** Returns the spans of the cells between the vertical bars of a line. */
function splitAtBars(text: string, isFramed: boolean): Span[] {
  let start = 0;
  const cells = text
    .trimEnd()
    .split(BAR)
    .map((cell): Span => {
      start += cell.length + 1;
      return [start - cell.length - 1, start - 1];
    });
  return isFramed ? cells.slice(1, -1) : cells;
}

/** Reads a header and the rule under it. A cell is between vertical bars, or under a run of dashes. */
function ruledTable(lines: string[], at: number, ruleAt: number): FramedTable | undefined {
  const [header, rule] = [lines[at], lines[ruleAt]];
  if (!RULE.test(rule) || RULE.test(header)) return undefined;
  const spans = [...rule.matchAll(/[-─]+/g)].map(({ index, 0: run }) => [
    index,
    index + run.length,
  ]);
  const isFramed = spans[0][0] > 0;
  const hasBars = isFramed || /[+┼]/.test(rule);
  function find(text: string, column: number): Span | undefined {
    if (!isFramed && spans.length === 1) return [0, text.length];
    const cells = hasBars ? splitAtBars(text, isFramed) : [];
    if (cells.length === spans.length) return cells[column];
    if (hasBars && cells.length < spans.length) return undefined;
    // A cell may contain a bar, so cut the line at the rule's offsets, if the line has separators
    // there. Wide characters can shift the separators. Those after this column are not checked,
    // because `--rewrite` shifts them.
    const symbols = [...text];
    const isGap = (at: number): boolean =>
      hasBars ? BAR.test(symbols[at] ?? '') : (symbols[at] ?? ' ') === ' ';
    if (!spans.slice(0, column + 1).every(([start]) => start === 0 || isGap(start - 1)))
      return undefined;
    const [start, end] = spans[column].map((place) => symbols.slice(0, place).join('').length);
    const padding = text.slice(start, end).search(/\S/);
    if (padding < 0) return [start, start];
    const length = text.slice(start + padding).search(hasBars ? BAR : / {2}/);
    return [start, length < 0 ? text.length : start + padding + length];
  }
  const names = spans.map((_, i) => trim(header.slice(...(find(header, i) ?? [0, 0]))));
  // An ID with a line of dashes under it is not a header.
  if (!names.every(Boolean) || (names.length === 1 && [...header].length > rule.length))
    return undefined;
  let [previous, current] = ['', ''];
  /** psql puts `+` in the padding after a cell that continues on the next line. */
  const isContinued = (): boolean =>
    previous.includes('+') && spans.some(([, end]) => [...previous][end - 1] === '+');
  const cellOf: FramedTable['cellOf'] = (text, position) => {
    if (text !== current) [previous, current] = [current, text];
    // A line of spaces is how psql shows a null in a table of one column.
    if (text === '' || text === header || RULE.test(text) || isRemark(text)) return 'none';
    const cell = find(text, position);
    if (cell && hasBars && isContinued() && trim(text.slice(...cell)) === '') return 'none';
    return cell ?? (trim(text) === '' ? 'none' : 'broken');
  };
  return { names, at, dataAt: ruleAt + 1, cellOf };
}

function verticalTable(lines: string[], at: number): FramedTable {
  const nameOf = (text: string): string =>
    isRemark(text) ? '' : trim(FIELD.exec(text)?.[1] ?? '');
  const names = [...new Set(lines.map(nameOf).filter(Boolean))];
  const cellOf: FramedTable['cellOf'] = (text, position) =>
    nameOf(text) === names[position] ? [text.search(/[|:]/) + 1, text.length] : 'none';
  return { names, at, dataAt: at + 1, cellOf };
}

/** Returns the indexes of the lines that are neither blank nor a remark such as `(3 rows)`. */
function significant(lines: string[]): number[] {
  return [...lines.keys()].filter((i) => trim(lines[i]) !== '' && !isRemark(lines[i]));
}

/** Whether more lines are needed to tell if a table starts here. A line with only an ID rules that out. */
export function mayStartTable(lines: string[]): boolean {
  const found = significant(lines);
  return found.length < 3 && found.every((i) => /[\s|+│┌]/.test(lines[i]));
}

/**
 * Returns each table that starts in the first lines. Titles above a table are allowed only with a
 * `request`, because otherwise they could be IDs.
 */
export function findFramedTables(lines: string[], request?: ColumnRequest): FramedTable[] {
  const head = lines.slice(0, request ? countHeadLines(lines, request) : HEAD_LINES);
  const found = significant(head);
  const first = head[found[0]] ?? '';
  if (RECORD_MARK.test(first)) return [verticalTable(lines.slice(0, HEAD_LINES), found[0])];
  const rules = found.slice(1, request ? undefined : 2 + Number(RULE.test(first)));
  return rules.flatMap((ruleAt, i) => ruledTable(head, found[i], ruleAt) ?? []);
}
