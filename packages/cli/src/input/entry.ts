// What the input readers produce, in the order of the input.

interface Position {
  /** The number of the line where the entry starts, from 1. */
  line: number;
  /** The offset in the decoded input. A quoted cell's text starts here, or after a quote. */
  start: number;
}

interface Span extends Position {
  text: string;
  end: number;
  /** The index of its column among the requested columns. */
  column?: number;
}

/** A line, a cell or a JSON value that may contain an ID. */
export interface Cell extends Span {
  kind: 'cell';
  /** Whether `start` and `end` enclose a JSON value, including its quotes. */
  isJson?: boolean;
}

/** A line or a record that could not be read. It is reported, and the run continues. */
export interface Unreadable extends Span {
  kind: 'unreadable';
  reason: string;
}

/** Tells `--rewrite` that no ID is left before `start`, so the input up to there can be written. */
interface Checkpoint extends Position {
  kind: 'checkpoint';
}

/** A warning to print. The run continues. */
interface Warning extends Position {
  kind: 'warning';
  message: string;
}

/** An error that ends the run, after the entries before it have been handled. */
interface Stop extends Position {
  kind: 'stop';
  message: string;
}

export type Entry = Cell | Unreadable | Checkpoint | Warning | Stop;

/** A line of the input. It is unreadable if it is too long. */
export type Line = Cell | Unreadable;

export function checkpointAt(line: number, start: number): Checkpoint {
  return { kind: 'checkpoint', line, start };
}

/** Returns the entry for an empty cell or a null. */
export function emptyAt(line: number, start: number, column: number): Cell {
  return { kind: 'cell', line, text: '', start, end: start, column };
}

/** Marks a line as unreadable. A line that is already unreadable keeps its first reason. */
export function toUnreadable(line: Line, reason: string): Unreadable {
  return line.kind === 'unreadable' ? line : { ...line, kind: 'unreadable', reason };
}
