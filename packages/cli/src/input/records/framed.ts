import { trim } from '@ids/inspect';
import { type FramedTable, NULLS } from '@ids/inspect/tables';
import type { Batch, Entry } from '../entry.js';
import type { Column } from './choose.js';

/** Yields the cells of some columns of a table that psql, mysql or sqlite3 has printed. */
export async function* readFramed(
  lines: AsyncIterable<Batch>,
  { dataAt, continues, cellOf }: FramedTable,
  columns: Column[],
): AsyncGenerator<Batch> {
  function addCells(row: Entry, cells: Entry[]): unknown {
    const { line, text, start, reason } = row;
    for (const { column, position } of columns) {
      const span = reason ? 'broken' : cellOf(text, position);
      if (span === 'none') continue;
      if (span === 'broken')
        return cells.push({ ...row, reason: reason ?? 'this is not a row of the table' });
      const cell = trim(text.slice(...span));
      const [from, to] = [start + span[0], start + span[1]];
      cells.push({ line, text: NULLS.has(cell) ? '' : cell, start: from, end: to, column });
    }
  }
  /** The row that the next line may continue. */
  let open: Entry | undefined;
  function addLine(line: Entry, cells: Entry[]): void {
    let row = line;
    if (open && !line.reason && continues(open.text, line.text)) {
      // The text keeps the length of each line break, so that its offsets match the input's.
      const text = open.text + '\n'.repeat(line.start - open.end) + line.text;
      row = { ...open, text, end: line.end };
    } else if (open) addCells(open, cells);
    open = !row.reason && continues(row.text) ? row : undefined;
    if (!open) addCells(row, cells);
  }
  for await (const { entries: rows, settled } of lines) {
    const entries: Entry[] = [];
    for (const row of rows) if (row.line > dataAt) addLine(row, entries);
    yield { entries, settled: open?.start ?? settled };
  }
  if (!open) return;
  const entries: Entry[] = [];
  addCells(open, entries);
  yield { entries, settled: open.end };
}
