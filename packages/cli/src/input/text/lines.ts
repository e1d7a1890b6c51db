import { WrongCall } from '../../failure.js';
import { startOfInput } from '../../output/escape.js';
import type { Line } from '../entry.js';
import { MAX_LINE_LENGTH } from './decode.js';

/** How much of one line is skipped before the run stops, because the line may never end. */
const MAX_SKIPPED_LENGTH = 64 * MAX_LINE_LENGTH;

const CR = 13;
const LF = 10;

function toLine(line: number, text: string, start: number): Line {
  const end = start + text.length;
  if (text.length <= MAX_LINE_LENGTH) return { kind: 'cell', line, text, start, end };
  const reason = 'the line is too long: over 1 MiB';
  return { kind: 'unreadable', line, text: startOfInput(text), start, end, reason };
}

/**
 * Splits text into lines as it arrives. This is a class because V8 optimises loops less well in a
 * generator.
 */
class LineSplitter {
  #line = 1;
  /** The incomplete last line, and its offset in the input. */
  #rest = '';
  #start = 0;
  /** The total number of characters received. */
  #length = 0;
  /** Whether the current line is too long, and has already been reported. */
  #isSkipping = false;
  #endedInCr = false;

  take(piece: string): Line[] {
    const offset = this.#length;
    const lines: Line[] = [];
    // The LF of a CRLF may be in the next piece.
    let at = Number(this.#endedInCr && piece[0] === '\n');
    this.#start += at;
    this.#endedInCr = piece.endsWith('\r');
    this.#length += piece.length;
    // Splitting on a string is several times as fast as splitting on a regular expression.
    const texts = piece.slice(at).split(piece.includes('\r') ? /\r\n|\r|\n/ : '\n');
    let line = this.#line;
    let start = this.#start;
    for (let i = 0; i < texts.length - 1; i++, line++) {
      if (i > 0) lines.push(toLine(line, texts[i], start));
      else if (!this.#isSkipping) lines.push(toLine(line, this.#rest + texts[0], start));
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
      lines.push(...this.end());
      [this.#rest, this.#isSkipping] = ['', true];
    }
    return lines;
  }

  end(): Line[] {
    return this.#rest === '' ? [] : [toLine(this.#line, this.#rest, this.#start)];
  }
}

/**
 * Yields lines in batches, whether they end in LF, CRLF or CR. A line over 1 MiB is `unreadable`,
 * and is not kept.
 */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<Line[]> {
  const splitter = new LineSplitter();
  for await (const piece of pieces) if (piece !== '') yield splitter.take(piece);
  yield splitter.end();
}
