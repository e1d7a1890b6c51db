import {
  type ColumnSummary,
  type ColumnValue,
  createColumnInspector,
  type InspectOptions,
} from '@ids/inspect';
import { useEffect, useState } from 'preact/hooks';
import type { Line } from './lines.js';

/** How long reading a list may block the page at a time. */
const SLICE_MS = 12;

/** A line, with its time or the reason why it is an outlier. */
export interface Row extends Line, ColumnValue {}

interface Column {
  rows: Row[];
  summary: ColumnSummary;
}

/**
 * Reads the lines as one column, with the streaming form of `inspectColumn`. Returns `undefined`
 * until all are read. They are read in slices, so that the page stays responsive.
 */
export function useColumn(lines: Line[], options: InspectOptions): Column | undefined {
  const [column, setColumn] = useState<Column>();
  useEffect(() => {
    const { add, summary } = createColumnInspector(
      lines.map(({ text }) => text),
      options,
    );
    const rows: Row[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    function readSlice(): void {
      const end = performance.now() + SLICE_MS;
      while (rows.length < lines.length && performance.now() < end) {
        const line = lines[rows.length];
        rows.push({ ...line, ...add(line.text) });
      }
      const isDone = rows.length === lines.length;
      setColumn(isDone ? { rows, summary: summary() } : undefined);
      if (!isDone) timer = setTimeout(readSlice);
    }
    readSlice();
    return () => clearTimeout(timer);
  }, [lines, options]);
  return column;
}
