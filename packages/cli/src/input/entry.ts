/** A line or a cell, with the number of the line where it starts. */
export interface Entry {
  line: number;
  text: string;
  /** Where it is in the decoded input. A quoted cell's text starts there, or after a quote. */
  start: number;
  end: number;
  /** Which of the columns that were asked for it is in, as an index. */
  column?: number;
  /** Why it could not be read. */
  fault?: string;
  /** Whether it is a value of JSON, quotes and all. */
  isJson?: boolean;
  /** Whether it is no cell, but only tells a rewrite that no ID is left before `start`. */
  isCheckpoint?: boolean;
  /** Is printed before the entry is read. */
  warning?: string;
  /** Ends the run, with this message. */
  stop?: string;
}

export function checkpointAt(line: number, start: number): Entry {
  return { line, text: '', start, end: start, isCheckpoint: true };
}

/** An empty cell, or a null. */
export function emptyAt(line: number, start: number, column: number): Entry {
  return { line, text: '', start, end: start, column };
}
