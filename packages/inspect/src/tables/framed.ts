// Reads the tables that psql, mysql and sqlite3 print.
import { trim } from '../unwrap.js';
import { type ColumnRequest, countHeadLines, HEAD_LINES, type Header } from './columns.js';
import { isPrompt, isRemark, mayBeName } from './non-data.js';

/** Where a cell starts and ends in its line. */
type Span = [start: number, end: number];

/** A table that a database's shell has printed. */
export interface FramedTable extends Header {
  /** Whether the table has no header, so that its columns are named by number. */
  isUnnamed?: boolean;
  /**
   * Whether a row's text so far is unfinished, and the line `next` may continue it. mysql prints a
   * cell's line breaks as they are. Join such lines, with their line breaks, before calling `cellOf`.
   */
  continues(row: string, next?: string): boolean;
  /** Finds a row's cell. Returns `none` for a line without data, and `broken` for a malformed row. */
  cellOf(text: string, position: number): Span | 'none' | 'broken';
}

const RULE = /^(?=.*[-─]{2})[+|┌├└]?[-─]+(?:(?:[+|┬┼┴]| {2})[-─]+)*[+|┐┤┘]? *$/;
const BAR = /[|│]/;
const FRAMED_ROW = /^[|│]/;
const TOP_RULE = /^[+┌]/;
/** A row that is this much longer than its rule is broken, and is not continued. */
const MAX_OVERFLOW = 2 ** 14;
/** Starts each row in psql's `\x` and mysql's `\G` output, which has one column on each line. */
const RECORD_MARK = /^(?:-\[ RECORD \d+ \][-+]*|\*+ \d+\. row \*+)$/;
const FIELD = /^([^|:]+?) *(?:\||:)(.*)$/;

/** Whether a line is the shell's own text, such as a prompt or `(3 rows)`. */
function isShellText(text: string): boolean {
  return isRemark(text) || isPrompt(text);
}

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

/**
 * Reads a header and the rule under it, or only a rule if `at` is `ruleAt`. A cell is between
 * vertical bars, or under a run of dashes.
 */
function ruledTable(lines: string[], at: number, ruleAt: number): FramedTable | undefined {
  const [header, rule] = [lines[at], lines[ruleAt]];
  const isUnnamed = at === ruleAt;
  if (!RULE.test(rule) || (!isUnnamed && RULE.test(header))) return undefined;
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
  const names = spans.map((_, i) =>
    isUnnamed ? `Column ${i + 1}` : trim(header.slice(...(find(header, i) ?? [0, 0]))),
  );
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
    // The rows of sqlite3's columns are not indented, so a cell could look like another shell's prompt.
    if (isPrompt(text) && (isFramed || header[0] === ' ' || text.startsWith('sqlite>')))
      return 'none';
    const cell = find(text, position);
    if (cell && hasBars && isContinued() && trim(text.slice(...cell)) === '') return 'none';
    return cell ?? (trim(text) === '' ? 'none' : 'broken');
  };
  const isWhole = (row: string): boolean =>
    BAR.test(row.trimEnd().slice(-1)) && row.split(BAR).length >= spans.length + 2;
  const continues: FramedTable['continues'] = (row, next = '') =>
    isFramed &&
    FRAMED_ROW.test(row) &&
    !FRAMED_ROW.test(next) &&
    next.trimEnd() !== rule.trimEnd() &&
    row.length < rule.length + MAX_OVERFLOW &&
    !isWhole(row);
  return { names, isUnnamed, at, dataAt: ruleAt + 1, continues, cellOf };
}

/** Whether the lines start with a frame that has no header, as `mysql -t -N` prints. */
function startsUnnamed([top, first = '', second = '', third]: string[]): boolean {
  if (!TOP_RULE.test(top) || !FRAMED_ROW.test(first)) return false;
  if (!RULE.test(second)) return true;
  // One row in a frame is a header only if it has names, or if more of the table follows.
  return third === undefined && !first.split(BAR).map(trim).filter(Boolean).every(mayBeName);
}

function verticalTable(lines: string[], at: number): FramedTable {
  const nameOf = (text: string): string =>
    isShellText(text) ? '' : trim(FIELD.exec(text)?.[1] ?? '');
  const names = [...new Set(lines.map(nameOf).filter(Boolean))];
  const cellOf: FramedTable['cellOf'] = (text, position) =>
    nameOf(text) === names[position] ? [text.search(/[|:]/) + 1, text.length] : 'none';
  return { names, at, dataAt: at + 1, continues: () => false, cellOf };
}

/** Returns the indexes of the lines that are neither blank nor the shell's own text. */
function significant(lines: string[]): number[] {
  return [...lines.keys()].filter((i) => trim(lines[i]) !== '' && !isShellText(lines[i]));
}

/** Whether more lines are needed to tell if a table starts here. A line with only an ID rules that out. */
export function mayStartTable(lines: string[]): boolean {
  const found = significant(lines);
  const needed = TOP_RULE.test(lines[found[0]] ?? '') ? 4 : 3;
  return found.length < needed && found.every((i) => /[\s|+│┌]/.test(lines[i]));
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
  const all = significant(lines.slice(0, HEAD_LINES)).map((at) => lines[at]);
  const starts = found.slice(0, request ? undefined : 1 + Number(RULE.test(first)));
  return starts.flatMap((at, i) => {
    const isTop = i === 0 || (request !== undefined && !BAR.test(all[i - 1]));
    const ruleAt = isTop && startsUnnamed(all.slice(i, i + 4)) ? at : found[i + 1];
    return ruleAt === undefined ? [] : (ruledTable(head, at, ruleAt) ?? []);
  });
}
