// Reads pasted lines as columns, with the functions that the CLI uses for `--column`.
import { inspect, inspectColumn, trim, unwrap } from '@ids/inspect';
import {
  type CsvHeader,
  type FramedTable,
  findFramedTables,
  guessCsvHeader,
  HEAD_LINES,
  isRemark,
  LONE_HEADER,
  mayBeDamagedId,
  mayBeName,
  NULLS,
  rowAt,
} from '@ids/inspect/tables';
import Papa from 'papaparse';
import { isColumn, isLog, isOneId, type Line, toValues } from './lines.js';

export interface Table {
  /** Each column's name. It is empty for a list with no header. */
  names: string[];
  /** Returns a column's cells, without the empty ones and the nulls. A broken row is returned whole. */
  valuesOf(column: number): Line[];
  /** The column to show first. */
  likeliest: number;
}

interface Columns extends Omit<Table, 'likeliest'> {
  /** Whether a database's shell drew the table, so that it is one whatever is in it. */
  isFramed?: boolean;
}

/** Short words and numbers fit some format by chance, so they do not count as IDs. */
function containsId(cell: string): boolean {
  return unwrap(cell).length > 12 && !mayBeName(unwrap(cell)) && isOneId(cell);
}

function withoutNulls(cells: Line[]): Line[] {
  return toValues(cells).filter(({ text }) => !NULLS.has(text));
}

function readFramed(lines: Line[], table: FramedTable): Columns {
  const { names, isUnnamed, dataAt, continues, cellOf } = table;
  const rows: Line[] = [];
  for (const line of lines.slice(dataAt)) {
    const last = rows.at(-1);
    if (last && continues(last.text, line.text)) last.text += `\n${line.text}`;
    else rows.push({ ...line });
  }
  const valuesOf = (column: number): Line[] =>
    withoutNulls(
      rows.flatMap(({ number, text }) => {
        const span = cellOf(text, column);
        return span === 'none'
          ? []
          : { number, text: span === 'broken' ? text : text.slice(...span) };
      }),
    );
  return { names: isUnnamed && names.length === 1 ? [''] : names, valuesOf, isFramed: true };
}

function readCsv(lines: Line[], header: CsvHeader): Columns | undefined {
  const texts = lines.map(({ text }) => text);
  const width = header.names.length;
  // Cells that are copied from a spreadsheet often have no header.
  const hasNames =
    !header.names.some(containsId) &&
    header.names.filter(mayBeName).length >= header.namedCount / 2;
  const rows: (Line & { cells: string[] })[] = [];
  for (let at = hasNames ? header.dataAt : 0; at < lines.length; at++) {
    if (trim(texts[at]) === '' || isRemark(texts[at])) continue;
    const row = rowAt(Papa.Parser, texts, at, header, width);
    rows.push({ ...lines[at], cells: typeof row === 'string' ? [] : row.cells });
    if (typeof row !== 'string') at += row.lineCount - 1;
  }
  // A log has commas too, but not the same number in most lines.
  const regularCount = rows.filter(({ cells }) => cells.length === width).length;
  if (regularCount <= rows.length / 2 || (!hasNames && regularCount < 2)) return undefined;
  return {
    names: header.names.map((name, i) => (hasNames && name) || `Column ${i + 1}`),
    valuesOf: (column) =>
      withoutNulls(
        rows.map(({ number, text, cells }) => ({ number, text: cells[column] ?? text })),
      ),
  };
}

function findColumns(lines: Line[]): Columns | undefined {
  const head = lines.slice(0, HEAD_LINES).map(({ text }) => text);
  const request = { names: [], quotes: undefined, containsId };
  // A prompt or a title may come before a table, but an ID there would be lost.
  const [framed] = findFramedTables(head, request);
  if (framed && !head.slice(0, framed.at).some(containsId)) return readFramed(lines, framed);
  const header = guessCsvHeader(Papa.Parser, head, request);
  return header && header.namedCount > 1 ? readCsv(lines, header) : undefined;
}

/** Reads the lines as a list, which may have a header and a row count. */
function readList(lines: Line[]): Table {
  const values = toValues(lines).filter(({ text }) => !isRemark(text));
  const first = unwrap(values[0]?.text ?? '');
  const head = values.slice(0, HEAD_LINES).map(({ text }) => unwrap(text));
  const isName = (): boolean =>
    mayBeName(first) &&
    !mayBeDamagedId(first, head.slice(1)) &&
    inspectColumn(head).outliers[0]?.index === 0;
  const hasHeader = values.length > 1 && (LONE_HEADER.test(first) || isName());
  const cells = hasHeader ? withoutNulls(values.slice(1)) : values;
  return { names: [hasHeader ? first : ''], valuesOf: () => cells, likeliest: 0 };
}

/** Ranks a column: 3 for a format that has evidence, 2 for a guess, 1 for another shape, and 0 for none. */
function scoreOf(values: Line[]): number {
  if (!isColumn(values)) return 0;
  const ids = values.filter(({ text }) => containsId(text));
  if (ids.length < values.length / 2) return 1;
  return ids.some(({ text }) => !inspect(text)[0].isGuess) ? 3 : 2;
}

/** Returns the table in the lines if there is one, and otherwise the lines as a list. */
export function readTable(lines: Line[]): Table {
  const head = lines.slice(0, 2 * HEAD_LINES);
  const sample = findColumns(head);
  if (!sample) return readList(lines);
  const scores = sample.names.map((_, i) => scoreOf(sample.valuesOf(i)));
  const best = scores.reduce((most, score) => Math.max(most, score));
  // The times in a log have one shape too, but its IDs are inside other text.
  const isTable = sample.isFramed || best > 1 || (best === 1 && !isLog(toValues(head)));
  const columns = isTable && findColumns(lines);
  return columns ? { ...columns, likeliest: scores.indexOf(best) } : readList(lines);
}
