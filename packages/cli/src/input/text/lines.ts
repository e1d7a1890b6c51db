import { WrongCall } from '../../failure.js';
import { MAX_LINE_LENGTH } from './decode.js';

/** A line or a cell, with the number of the line where it starts. */
export interface Entry {
  line: number;
  text: string;
  /** Where it is in the decoded input. A quoted cell's text starts there, or after a quote. */
  start: number;
  end: number;
  /** Why it could not be read. */
  fault?: string;
  /** Whether it is a value of JSON, quotes and all. */
  isJson?: boolean;
  /** Ends the run, with this message. */
  stop?: string;
}

/** How databases write a null in a cell. `0x` is MariaDB's, for bytes. */
export const NULLS: ReadonlySet<string> = new Set(['NULL', '\\N', '[NULL]', '(null)', '0x']);

/** A fence of Markdown, or a count of rows or a timing from a database's shell. */
const ASIDE =
  /^(?:```\w*|\(\d+ rows?\)|(?:\d+ rows? in set|Empty set)(?:, \d+ warnings?)?(?: \([\w. ]*\))?|Time: [\d.,]+ ?m?s(?: \([\w:., ]*\))?|Run Time: real[\w. ]*)$/;

/** Whether a line is about the list, and not of it. */
export function isAside(text: string): boolean {
  return ASIDE.test(text);
}

/** How much of one line is passed over before the input is given up as endless. */
const MAX_SKIPPED_LENGTH = 64 * MAX_LINE_LENGTH;

const CR = 13;
const LF = 10;

/** An entry with no ID, which tells a rewrite that all before `start` is settled. */
export function blankAt(line: number, start: number): Entry {
  return { line, text: '', start, end: start };
}

function toEntry(line: number, text: string, start: number): Entry {
  const end = start + text.length;
  if (text.length <= MAX_LINE_LENGTH) return { line, text, start, end };
  return { line, text: text.slice(0, 200), start, end, fault: 'the line is too long: over 1 MiB' };
}

/** Splits text as it arrives. A class, since V8 optimises a loop less well inside a generator. */
class LineSplitter {
  #line = 1;
  /** The last line so far, and where it starts. */
  #rest = '';
  #start = 0;
  /** How much text has come. */
  #length = 0;
  #isSkipping = false;
  #endedInCr = false;

  take(piece: string): Entry[] {
    const offset = this.#length;
    const entries: Entry[] = [];
    // The LF of a CRLF may be in the next piece.
    let at = Number(this.#endedInCr && piece[0] === '\n');
    this.#start += at;
    this.#endedInCr = piece.endsWith('\r');
    this.#length += piece.length;
    // A plain separator splits several times as fast as a pattern.
    const texts = piece.slice(at).split(piece.includes('\r') ? /\r\n|\r|\n/ : '\n');
    let line = this.#line;
    let start = this.#start;
    for (let i = 0; i < texts.length - 1; i++, line++) {
      if (i > 0) entries.push(toEntry(line, texts[i], start));
      else if (!this.#isSkipping) entries.push(toEntry(line, this.#rest + texts[0], start));
      at += texts[i].length;
      at += piece.charCodeAt(at) === CR && piece.charCodeAt(at + 1) === LF ? 2 : 1;
      start = offset + at;
    }
    if (texts.length > 1)
      [this.#line, this.#start, this.#rest, this.#isSkipping] = [line, start, '', false];
    if (!this.#isSkipping) this.#rest += texts[texts.length - 1];
    if (this.#length - start > MAX_SKIPPED_LENGTH)
      throw new WrongCall(`line ${line} is over 64 MiB: this is not a list of IDs`);
    if (this.#rest.length > MAX_LINE_LENGTH) {
      entries.push(...this.end());
      [this.#rest, this.#isSkipping] = ['', true];
    }
    return entries;
  }

  end(): Entry[] {
    return this.#rest === '' ? [] : [toEntry(this.#line, this.#rest, this.#start)];
  }
}

/** Lines in batches, whether they end in LF, CRLF or CR. One too long is a fault, and is not held. */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<Entry[]> {
  const splitter = new LineSplitter();
  for await (const piece of pieces) if (piece !== '') yield splitter.take(piece);
  yield splitter.end();
}
