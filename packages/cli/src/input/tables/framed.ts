// Reads the tables that psql, mysql and sqlite3 print.
import { trim } from '@ids/inspect';
import { WrongCall } from '../../failure.js';
import { shownNames } from '../../output/escape.js';
import { checkpointAt, type Entry, emptyAt, type Line, toUnreadable } from '../entry.js';
import {
  type ColumnRequest,
  type FoundColumn,
  findColumns,
  headerLines,
  isHeadFull,
  MAX_TITLE_LINES,
} from './columns.js';
import { isRemark, NULLS } from './non-data.js';

/** Where a cell starts and ends in its line. */
type Span = [start: number, end: number];

export interface Table {
  /** The number of the last line before the data. */
  line: number;
  columns: FoundColumn[];
  /**
   * Finds the cell at `position`. Returns `none` for a line without data, such as a rule, and
   * `broken` for a malformed row.
   */
  cellOf(text: string, position: number): Span | 'none' | 'broken';
}

const RULE = /^[+|┌├└]?[-─]{2,}(?:(?:[+|┬┼┴]| {2})[-─]{2,})*[+|┐┤┘]? *$/;
const BAR = /[|│]/;
/**
 * Matches the line that starts each row in psql's `\x` and mysql's `\G` output, which has one
 * column per line.
 */
const RECORD_MARK = /^(?:-\[ RECORD \d+ \][-+]*|\*+ \d+\. row \*+)$/;
const FIELD = /^([^|:]+?) *(?:\||:)(.*)$/;

/** Returns the requested columns. If none is requested, the table must have exactly one column. */
function chooseColumns(
  names: string[],
  wanted: ColumnRequest | undefined,
  line: number,
): FoundColumn[] | undefined {
  if (wanted) return findColumns(names, wanted.names, line);
  if (names.length === 1) return [{ column: 0, position: 0 }];
  throw new WrongCall(`the table has the columns ${shownNames(names)}: name one with --column`);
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
 * Derives the columns from a rule of dashes. A cell is between vertical bars, or else under a run
 * of dashes.
 */
function columnsOfRule(rule: string): {
  width: number;
  find(text: string, column: number): Span | undefined;
} {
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
  return { width: spans.length, find };
}

function ruledTable(
  header: Line,
  rule: Line,
  wanted: ColumnRequest | undefined,
): Table | undefined {
  const { width, find } = columnsOfRule(rule.text);
  const names = Array.from({ length: width }, (_, i) =>
    trim(header.text.slice(...(find(header.text, i) ?? [0, 0]))),
  );
  // An ID with a line of dashes under it is not a header.
  if (!names.every(Boolean) || (names.length === 1 && [...header.text].length > rule.text.length))
    return undefined;
  const columns = chooseColumns(names, wanted, header.line);
  const cellOf: Table['cellOf'] = (text, position) =>
    RULE.test(text) || text === header.text ? 'none' : (find(text, position) ?? 'broken');
  return columns && { line: rule.line, columns, cellOf };
}

function verticalTable(head: Line[], wanted: ColumnRequest | undefined): Table | undefined {
  const nameOf = (text: string): string => trim(FIELD.exec(text)?.[1] ?? '');
  const names = [...new Set(head.map(({ text }) => nameOf(text)).filter(Boolean))];
  const columns = chooseColumns(names, wanted, head[0].line);
  const cellOf: Table['cellOf'] = (text, position) =>
    nameOf(text) === names[position] ? [text.search(/[|:]/) + 1, text.length] : 'none';
  return columns && { line: head[0].line, columns, cellOf };
}

/** Returns the first lines, without blank lines and remarks such as `(3 rows)`. */
function significant(lines: Line[]): Line[] {
  return lines
    .slice(0, MAX_TITLE_LINES + 2)
    .filter(({ text }) => trim(text) !== '' && !isRemark(text));
}

/**
 * Whether more lines are needed to tell if this is a table. A line with only an ID rules that out,
 * so it is handled without delay.
 */
export function mayStartTable(lines: Line[], wanted: ColumnRequest | undefined): boolean {
  if (isHeadFull(lines)) return false;
  const head = significant(lines);
  return (
    wanted !== undefined || (head.length < 3 && head.every(({ text }) => /[\s|+│┌]/.test(text)))
  );
}

/**
 * Returns the table that starts in these lines, if there is one. Titles above it are allowed only
 * with `--column`, because otherwise they could be IDs.
 *
 * @throws {WrongCall} If the table has several columns and none is requested.
 */
export function findTable(lines: Line[], wanted: ColumnRequest | undefined): Table | undefined {
  const all = significant(lines);
  if (all.length > 0 && RECORD_MARK.test(all[0].text)) return verticalTable(all, wanted);
  const head = wanted ? headerLines(all, wanted) : all;
  const last = wanted ? head.length : Number(RULE.test(head[0]?.text ?? '')) + 1;
  for (let at = 1; at <= last && at < head.length; at++) {
    const table =
      RULE.test(head[at].text) &&
      !RULE.test(head[at - 1].text) &&
      ruledTable(head[at - 1], head[at], wanted);
    if (table) return table;
  }
  return undefined;
}

function addCells(row: Line, { columns, cellOf }: Table, cells: Entry[]): void {
  const { line, text, start } = row;
  const isUnreadable = row.kind === 'unreadable';
  for (const { column, position } of columns) {
    const span = isUnreadable ? 'broken' : cellOf(text, position);
    if (span === 'none') continue;
    if (span === 'broken') {
      if (isUnreadable || trim(text) !== '')
        cells.push(toUnreadable(row, 'this is not a row of the table'));
      return;
    }
    const cell = trim(text.slice(...span));
    cells.push(
      cell === '' || NULLS.has(cell)
        ? emptyAt(line, start, column)
        : { kind: 'cell', line, text: cell, start: start + span[0], end: start + span[1], column },
    );
  }
}

/**
 * Yields the cells of a table's columns in batches. A malformed row becomes an `unreadable` entry.
 */
export async function* readTable(
  batches: AsyncIterable<Line[]>,
  table: Table,
): AsyncGenerator<Entry[]> {
  for await (const batch of batches) {
    const cells: Entry[] = [];
    for (const row of batch) {
      // Keep a line of spaces, because that is how psql shows a null in a table of one column.
      if (row.line > table.line && row.text !== '' && !isRemark(row.text))
        addCells(row, table, cells);
    }
    const last = batch.at(-1);
    yield last ? [...cells, checkpointAt(last.line, last.start)] : cells;
  }
}
