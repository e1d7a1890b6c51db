// The tables that psql, mysql and sqlite3 print.
import { trim } from '@ids/inspect';
import { WrongCall } from '../../failure.js';
import { shown } from '../../output/escape.js';
import { blankAt, type Entry, isAside, NULLS } from '../text/lines.js';
import { type Column, findColumn, headerLines, MAX_TITLE_LINES } from './columns.js';

/** Where a cell starts and ends in its line. */
type Span = [start: number, end: number];

/** Gives a line's cell; `undefined` for a line that has none, and `null` for one that is no row. */
type CellReader = (text: string) => Span | null | undefined;

export interface Table {
  /** The last line that is not data. */
  line: number;
  cellOf: CellReader;
}

const RULE = /^[+|┌├└]?[-─]{2,}(?:(?:[+|┬┼┴]| {2})[-─]{2,})*[+|┐┤┘]? *$/;
const BAR = /[|│]/;
/** What starts each row of psql's `\x` and mysql's `\G`, which give a column a line. */
const RECORD_MARK = /^(?:-\[ RECORD \d+ \][-+]*|\*+ \d+\. row \*+)$/;
const FIELD = /^([^|:]+?) *(?:\||:)(.*)$/;

function choose(names: string[], column: string | undefined, line: number): number | undefined {
  if (column !== undefined) return findColumn(names, column, line);
  if (names.length === 1) return 0;
  throw new WrongCall(
    `the table has the columns ${shown(names.join(', '))}: name one with --column`,
  );
}

/** The cells between the bars of a line. */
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

/** Finds the cell of a column as this rule does: between bars, or where the rule has its gaps. */
function finderOf(rule: string): {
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
    // A cell may hold a bar. Places tell then, unless wide characters have moved them. Later columns
    // are not asked, since a rewrite moves them.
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

function ruledTable(header: Entry, rule: Entry, column: string | undefined): Table | undefined {
  const { width, find } = finderOf(rule.text);
  const names = Array.from({ length: width }, (_, i) =>
    trim(header.text.slice(...(find(header.text, i) ?? [0, 0]))),
  );
  // A line of dashes under an ID is no header.
  if (!names.every(Boolean) || (names.length === 1 && [...header.text].length > rule.text.length))
    return undefined;
  const index = choose(names, column, header.line);
  if (index === undefined) return undefined;
  const cellOf: CellReader = (text) =>
    RULE.test(text) || text === header.text ? undefined : (find(text, index) ?? null);
  return { line: rule.line, cellOf };
}

function verticalTable(head: Entry[], column: string | undefined): Table | undefined {
  const nameOf = (text: string): string => trim(FIELD.exec(text)?.[1] ?? '');
  const names = [...new Set(head.map(({ text }) => nameOf(text)).filter(Boolean))];
  const index = choose(names, column, head[0].line);
  if (index === undefined) return undefined;
  return {
    line: head[0].line,
    cellOf: (text) =>
      nameOf(text) === names[index] ? [text.search(/[|:]/) + 1, text.length] : undefined,
  };
}

function significant(lines: Entry[]): Entry[] {
  return lines
    .slice(0, MAX_TITLE_LINES + 2)
    .filter(({ text }) => trim(text) !== '' && !isAside(text));
}

/** Whether more lines could still show a table. A lone ID need not wait for the next. */
export function mayStartTable(lines: Entry[], column: Column | undefined): boolean {
  if (lines.length > MAX_TITLE_LINES) return false;
  const head = significant(lines);
  return (
    column !== undefined || (head.length < 3 && head.every(({ text }) => /[\s|+│┌]/.test(text)))
  );
}

/**
 * The table that these first lines start, if they start one. Only with a `column` may titles stand
 * above it: without, they could be IDs.
 *
 * @throws {WrongCall} If it has several columns and none is named.
 */
export function findTable(lines: Entry[], wanted: Column | undefined): Table | undefined {
  const column = wanted?.name;
  const all = significant(lines);
  if (all.length > 0 && RECORD_MARK.test(all[0].text)) return verticalTable(all, column);
  const head = wanted ? headerLines(all, wanted) : all;
  const last = column === undefined ? Number(RULE.test(head[0]?.text ?? '')) + 1 : head.length;
  for (let at = 1; at <= last && at < head.length; at++) {
    const table =
      RULE.test(head[at].text) &&
      !RULE.test(head[at - 1].text) &&
      ruledTable(head[at - 1], head[at], column);
    if (table) return table;
  }
  return undefined;
}

export async function* readTable(
  batches: AsyncIterable<Entry[]>,
  { line: lastTitle, cellOf }: Table,
): AsyncGenerator<Entry[]> {
  for await (const batch of batches) {
    const cells: Entry[] = [];
    for (const entry of batch) {
      const { line, text, start, fault } = entry;
      if (line <= lastTitle || (!fault && (trim(text) === '' || isAside(text)))) continue;
      const span = fault ? null : cellOf(text);
      if (span === null) cells.push({ ...entry, fault: fault ?? 'this is not a row of the table' });
      const cell = span && trim(text.slice(...span));
      if (span && cell && !NULLS.has(cell))
        cells.push({ line, text: cell, start: start + span[0], end: start + span[1] });
    }
    const last = batch.at(-1);
    yield last ? [...cells, blankAt(last.line, last.start)] : cells;
  }
}
