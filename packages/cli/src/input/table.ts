// The tables that psql, mysql and sqlite3 print.
import { trim } from '@ids/inspect';
import { WrongCall } from '../failure.js';
import { shown } from '../output/escape.js';
import { type Entry, isAside, NULLS } from './lines.js';
import { findColumn, MAX_TITLE_LINES } from './names.js';

/** Gives a line's cell; `undefined` for a line that has none, and `null` for one that is no row. */
type CellReader = (text: string) => string | null | undefined;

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

/** Splits rows as this rule does: at bars, or where the rule has its gaps. */
function splitterOf(rule: string): (text: string) => string[] | undefined {
  const spans = [...rule.matchAll(/[-─]+/g)].map(({ index, 0: run }) => [
    index,
    index + run.length,
  ]);
  const isFramed = spans[0][0] > 0;
  const hasBars = isFramed || /[+┼]/.test(rule);
  return (text) => {
    if (!isFramed && spans.length === 1) return [text];
    const cells = hasBars
      ? text
          .trimEnd()
          .split(BAR)
          .slice(isFramed ? 1 : 0, isFramed ? -1 : undefined)
      : [];
    if (cells.length === spans.length) return cells;
    // A cell may hold a bar. Places tell then, unless wide characters have moved them.
    const symbols = [...text];
    const isGap = (at: number): boolean =>
      hasBars ? BAR.test(symbols[at] ?? '') : (symbols[at] ?? ' ') === ' ';
    if (!spans.every(([start]) => start === 0 || isGap(start - 1))) return undefined;
    return spans.map(([start, end]) => symbols.slice(start, end).join(''));
  };
}

function ruledTable(header: Entry, rule: Entry, column: string | undefined): Table | undefined {
  const split = splitterOf(rule.text);
  const names = split(header.text)?.map(trim);
  // A line of dashes under an ID is no header.
  if (!names?.every(Boolean) || (names.length === 1 && [...header.text].length > rule.text.length))
    return undefined;
  const index = choose(names, column, header.line);
  if (index === undefined) return undefined;
  const cellOf: CellReader = (text) =>
    RULE.test(text) || text === header.text ? undefined : (split(text)?.[index] ?? null);
  return { line: rule.line, cellOf };
}

function verticalTable(head: Entry[], column: string | undefined): Table | undefined {
  const nameOf = (text: string): string => trim(FIELD.exec(text)?.[1] ?? '');
  const names = [...new Set(head.map(({ text }) => nameOf(text)).filter(Boolean))];
  const index = choose(names, column, head[0].line);
  if (index === undefined) return undefined;
  return {
    line: head[0].line,
    cellOf: (text) => (nameOf(text) === names[index] ? FIELD.exec(text)?.[2] : undefined),
  };
}

function significant(lines: Entry[]): Entry[] {
  return lines
    .slice(0, MAX_TITLE_LINES + 2)
    .filter(({ text }) => trim(text) !== '' && !isAside(text));
}

/** Whether more lines could still show a table. A lone ID need not wait for the next. */
export function mayStartTable(lines: Entry[], column: string | undefined): boolean {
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
export function findTable(lines: Entry[], column: string | undefined): Table | undefined {
  const head = significant(lines);
  if (head.length > 0 && RECORD_MARK.test(head[0].text)) return verticalTable(head, column);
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
  { line: start, cellOf }: Table,
): AsyncGenerator<Entry[]> {
  for await (const batch of batches) {
    const cells: Entry[] = [];
    for (const entry of batch) {
      const { line, text, fault } = entry;
      if (line <= start || trim(text) === '' || isAside(text)) continue;
      const cell = fault ? null : cellOf(text);
      if (cell === null)
        cells.push({ line, text, fault: fault ?? 'this is not a row of the table' });
      else if (cell !== undefined && !NULLS.has(trim(cell))) cells.push({ line, text: trim(cell) });
    }
    yield cells;
  }
}
