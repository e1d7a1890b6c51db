import { WrongCall } from '../../failure.js';
import { startOfInput } from '../../output/escape.js';
import type { Batch, Entry } from '../entry.js';

/** The maximum length of a line, in characters. */
export const MAX_LINE_LENGTH = 1_048_576;
/** A longer line or JSON value ends the run, because it may never end. */
export const MAX_VALUE_LENGTH = 64 * MAX_LINE_LENGTH;

function toLine(line: number, text: string, start: number, end: number): Entry {
  if (end - start <= MAX_LINE_LENGTH) return { line, text, start, end };
  return { line, text: startOfInput(text), start, end, reason: 'the line is too long: over 1 MiB' };
}

/** Yields lines in batches, whether they end in LF, CRLF or CR. A line over 1 MiB has a `reason`. */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<Batch> {
  /** The incomplete last line: its number, its offset, and its text up to about 1 MiB. */
  let [line, start, rest] = [1, 0, ''];
  let length = 0;
  let endedInCr = false;

  // This is a function of its own because V8 optimises loops less well in a generator.
  function take(piece: string): Entry[] {
    // The LF of a CRLF may be in the next piece.
    let at = Number(endedInCr && piece[0] === '\n');
    start += at;
    const hasCr = piece.includes('\r');
    // Splitting on a string is several times as fast as splitting on a regular expression.
    const texts = piece.slice(at).split(hasCr ? /\r\n|\r|\n/ : '\n');
    const last = texts.pop() as string;
    const entries = texts.map((text, i) => {
      at += text.length;
      const entry = toLine(line + i, i > 0 ? text : rest + text, start, length + at);
      at += hasCr && piece.startsWith('\r\n', at) ? 2 : 1;
      start = length + at;
      return entry;
    });
    line += texts.length;
    if (texts.length > 0) rest = '';
    if (rest.length <= MAX_LINE_LENGTH) rest += last;
    length += piece.length;
    endedInCr = piece.endsWith('\r');
    if (length - start > MAX_VALUE_LENGTH)
      throw new WrongCall(`line ${line} is over 64 MiB: this is not a list of IDs`);
    return entries;
  }

  for await (const piece of pieces)
    if (piece !== '') yield { entries: take(piece), settled: start };
  if (rest !== '') yield { entries: [toLine(line, rest, start, length)], settled: length };
}
