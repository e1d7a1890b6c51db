import { WrongCall } from '../failure.js';
import { MAX_LINE_LENGTH } from './decode.js';

/** A line or a cell, with the number of the line where it starts. */
export interface Entry {
  line: number;
  text: string;
  /** Why it could not be read. */
  fault?: string;
}

/** How databases write a null in a cell. `0x` is MariaDB's, for bytes. */
export const NULLS: ReadonlySet<string> = new Set(['NULL', '\\N', '[NULL]', '(null)', '0x']);

/** A fence of Markdown, or a count of rows or a timing from a database's shell. */
const ASIDE =
  /^(?:```\w*|\(\d+ rows?\)|(?:\d+ rows? in set|Empty set)(?: \(.*\)|, .*)?|(?:Run )?Time: .*\d.*)$/;

/** Whether a line is about the list, and not of it. */
export function isAside(text: string): boolean {
  return ASIDE.test(text);
}

/** How much of one line is passed over before the input is given up as endless. */
const MAX_SKIPPED_LENGTH = 64 * MAX_LINE_LENGTH;

function tooLong(line: number, text: string): Entry {
  return { line, text: text.slice(0, 200), fault: 'the line is too long: over 1 MiB' };
}

/** A function of its own, since V8 optimises a loop less well inside a generator. */
function toEntries(texts: string[], first: number): Entry[] {
  return texts.map((text, i) =>
    text.length > MAX_LINE_LENGTH ? tooLong(first + i, text) : { line: first + i, text },
  );
}

/** Lines in batches, whether they end in LF, CRLF or CR. One too long is a fault, and is not held. */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<Entry[]> {
  let line = 1;
  let rest = '';
  let skipped = 0;
  let endedInCr = false;
  for await (const piece of pieces) {
    if (piece === '') continue;
    const fresh: string = endedInCr && piece[0] === '\n' ? piece.slice(1) : piece;
    // A plain separator splits several times as fast as a pattern.
    const texts = fresh.split(fresh.includes('\r') ? /\r\n|\r|\n/ : '\n');
    endedInCr = piece.endsWith('\r');
    if (skipped > 0) {
      skipped += (texts.shift() as string).length;
      if (skipped > MAX_SKIPPED_LENGTH)
        throw new WrongCall(`line ${line} is over 64 MiB: this is not a list of IDs`);
      if (texts.length === 0) continue;
      skipped = 0;
      line++;
    }
    texts[0] = rest + texts[0];
    rest = texts.pop() as string;
    const entries = toEntries(texts, line);
    line += texts.length;
    if (rest.length > MAX_LINE_LENGTH) {
      entries.push(tooLong(line, rest));
      skipped = rest.length;
      rest = '';
    }
    yield entries;
  }
  if (rest !== '') yield [{ line, text: rest }];
}
