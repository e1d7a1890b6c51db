// Streams the named columns of a CSV or TSV.
import {
  type ColumnRequest,
  type CsvHeader,
  hasStandardQuoting,
  isRemark,
  NULLS,
} from '@ids/inspect/tables';
import { WrongCall } from '../../failure.js';
import { type Batch, type Entry, emptyAt } from '../entry.js';
import { type Column, chooseColumns } from './choose.js';
import { parseLines, rowAt } from './csv-parser.js';

const UNCLOSED = 'a quote in this row is not closed (if " quotes no cell, pass --no-quotes)';
/** Matches the start of a number in groups of three digits, or of two as in India. */
const GROUPED = /^\d{1,3}(?:,\d\d)*,\d{3}(?:[.,]|$)/;
/** An unfinished row with more lines is parsed again only when it has doubled, to keep the time linear. */
const LONG_ROW_LINES = 1000;

/** Returns a cell's offset in its row, by skipping the separators after and inside earlier cells. */
function offsetOf(row: string, cells: string[], position: number, delimiter: string): number {
  let offset = 0;
  for (let i = 0; i < position; i++) {
    let inner = -1;
    do {
      offset = row.indexOf(delimiter, offset) + 1;
      inner = cells[i].indexOf(delimiter, inner + 1);
    } while (inner >= 0);
  }
  return offset;
}

export async function* readCsv(
  batches: AsyncIterable<Batch>,
  header: CsvHeader,
  { names, containsId }: ColumnRequest,
  warn: (message: string) => void,
): AsyncGenerator<Batch> {
  const { delimiter, namedCount } = header;
  const width = header.names.length;
  const columns = chooseColumns(header, names);
  let looksForHiddenRows = header.quotes === undefined;

  /** Returns the reason why the cell at `position` cannot be trusted, if there is one. */
  function findProblem(cells: string[], position: number): string | undefined {
    // A single cell under a wider header is a footnote, or a row that has lost its separators.
    if (cells.length <= position && namedCount > 1 && cells.join('').trim() !== '')
      return `the row ends before column ${position + 1}`;
    if (cells.length <= width) return undefined;
    const problem = `the row has ${cells.length} cells where the header has ${width}`;
    // Each unquoted separator in or before this column shifts what follows to the right.
    const near = cells.slice(position, position + cells.length - width + 1);
    if (GROUPED.test(near.join(delimiter).trim()))
      return `${problem}: thousands separators have split a number, so export the column as text`;
    const moved = position > 0 ? near.findIndex((cell, i) => i > 0 && containsId(cell)) : -1;
    return moved < 0 ? undefined : `${problem}, and the ID may be cell ${position + moved + 1}`;
  }

  function cellOf(lines: Entry[], cells: string[], { column, position }: Column): Entry {
    const { line, text: first } = lines[0];
    const reason = findProblem(cells, position);
    if (reason) return { ...emptyAt(line, column), text: first, reason };
    const text = cells[position]?.trim();
    if (!text || NULLS.has(text)) return emptyAt(line, column);
    const row = lines.length === 1 ? first : lines.map((each) => each.text).join('\n');
    let offset = offsetOf(row, cells, position, delimiter);
    let at = 0;
    while (offset > lines[at].text.length) offset -= lines[at++].text.length + 1;
    return {
      line,
      text,
      start: lines[at].start + offset,
      end: lines[lines.length - 1].end,
      column,
    };
  }

  /** Looks for a line that, if `"` were an ordinary character, would be a row with another ID than `cell`. */
  function checkQuotes(lines: Entry[], position: number, cell: Entry): void {
    const hidden = lines.find(({ text, start }) => {
      const cells = text.split(delimiter);
      if (cells.length < Math.max(namedCount, position + 1) || !containsId(cells[position]))
        return false;
      return !cell.text || start + offsetOf(text, cells, position, delimiter) !== cell.start;
    });
    if (!hidden) return;
    looksForHiddenRows = false;
    const problem = `line ${cell.line}: a quote there takes in line ${hidden.line}, which alone is a row with an ID`;
    if (!hasStandardQuoting(delimiter))
      throw new WrongCall(
        `${problem}. Pass --quotes if " quotes a cell, or --no-quotes if it is only a character`,
      );
    // RFC 4180 says how to read this file, so it is not rejected.
    warn(`${problem}. If " is only a character in this file, pass --no-quotes`);
  }

  function addRow(lines: Entry[], cells: string[], entries: Entry[]): void {
    const { text } = lines[0];
    // Under a header of one column, a blank line is an empty cell. Under a wider one, it is not a row.
    if (
      (cells.length === 1 && isRemark(text)) ||
      (width > 1 && cells.length < width && !text.trim())
    )
      return;
    const mayHideRow = lines.length > 1 || (cells.length < namedCount && text.includes('"'));
    for (const column of columns) {
      const cell = cellOf(lines, cells, column);
      if (mayHideRow && looksForHiddenRows) checkQuotes(lines, column.position, cell);
      entries.push(cell);
    }
  }

  /** Adds the entries of the complete rows at the start of `lines`, and returns the other lines. */
  function addRows(lines: Entry[], isAtEnd: boolean, entries: Entry[]): Entry[] {
    const texts = lines.map(({ text }) => text);
    // Usually each line is one row, so one call parses them all.
    const { data, errors } = parseLines(texts, header);
    const isSimple = errors.length === 0 && data.length === lines.length + 1;
    for (let at = 0; at < lines.length; at++) {
      const first = lines[at];
      if (first.reason) entries.push(first);
      else if (isSimple) addRow([first], data[at], entries);
      else {
        const row = rowAt(texts, at, header, width);
        if (row === 'unfinished' && !isAtEnd) return lines.slice(at);
        const taken = typeof row === 'string' ? [] : lines.slice(at, at + row.lineCount);
        if (typeof row === 'string' || taken.some(({ reason }) => reason))
          entries.push({ ...first, reason: UNCLOSED });
        else {
          addRow(taken, row.cells, entries);
          at += taken.length - 1;
        }
      }
    }
    return [];
  }

  let rest: Entry[] = [];
  function* take(isAtEnd: boolean, settled: number): Generator<Batch> {
    const entries: Entry[] = [];
    try {
      rest = addRows(rest, isAtEnd, entries);
    } catch (error) {
      yield { entries, settled: 0 };
      throw error;
    }
    yield { entries, settled: rest[0]?.start ?? settled };
  }

  let retryCount = 0;
  for await (const { entries: lines, settled } of batches) {
    const aboveData = lines.splice(0, header.dataAt + 1 - (lines[0]?.line ?? 0));
    const inHeader = aboveData.filter(({ line }) => line > header.at + 1);
    if (looksForHiddenRows) checkQuotes(inHeader, columns[0].position, emptyAt(header.at + 1));
    rest = rest.concat(lines);
    if (rest.length < retryCount) continue;
    yield* take(false, settled);
    retryCount = rest.length > LONG_ROW_LINES ? 2 * rest.length : 0;
  }
  yield* take(true, 0);
}
