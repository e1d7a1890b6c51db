/** A line, a cell or a JSON value that may contain an ID. An empty cell or a null has no `text`. */
export interface Entry {
  /** The number of the line where the entry starts, from 1. */
  line: number;
  text: string;
  /** Offsets in the decoded input. The ID is the first occurrence of its text between them. */
  start: number;
  end: number;
  /** The index of its column among the requested columns. */
  column?: number;
  /** Whether `start` and `end` enclose a JSON value, including its quotes. */
  isJson?: boolean;
  /** Set if the entry could not be read. It is then reported, and the run continues. */
  reason?: string;
}

/** What the readers produce, in the order of the input. */
export interface Batch {
  entries: Entry[];
  /** No later entry starts before this offset, so `--rewrite` can write the input up to it. */
  settled: number;
}

export function emptyAt(line: number, column?: number): Entry {
  return { line, text: '', start: 0, end: 0, column };
}
