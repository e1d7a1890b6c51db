// Free text, for `find` and `grep`. IDs are ASCII, so it is read as bytes: a character for each.
import { EXIT_WRONG_CALL, markFailed, OverLimit } from '../../failure.js';
import { escapeControls } from '../../output/escape.js';
import { stderr, stdout } from '../../output/writer.js';
import { openBytes } from '../bytes/open.js';
import { decodeText, findEncoding } from './decode.js';

/** Under this, V8 keeps a string with its short-lived objects, where it is soon freed. */
const PIECE_BYTES = 120_000;

/** How much text must be known before an ID, and after it, to judge it. The first takes in the longest ID. */
export const CONTEXT_BEFORE = 512;
export const CONTEXT_AFTER = 128;

/** What reads one file. `text` is in Latin-1, and `''` at the end. */
export type Scanner = (text: string, isAtEnd: boolean) => void;

async function scanFile(file: string, scan: Scanner): Promise<void> {
  const [encoding, all] = await findEncoding(openBytes(file, PIECE_BYTES));
  // UTF-16 becomes UTF-8.
  for await (const piece of encoding ? decodeText(all, encoding) : all) {
    scan((typeof piece === 'string' ? Buffer.from(piece) : piece).toString('latin1'), false);
    await stdout.flush();
    await stderr.flush();
  }
  scan('', true);
}

/** Scans each file, or standard input. One that cannot be read is reported, and does not stop the others. */
export async function scanFiles(
  files: string[],
  createScanner: (file: string) => Scanner,
): Promise<void> {
  for (const file of files.length > 0 ? files : ['-']) {
    try {
      await scanFile(file, createScanner(file));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall === 'write' || error instanceof OverLimit)
        throw error;
      markFailed(EXIT_WRONG_CALL);
      stderr.line(escapeControls(`ids: ${file}: ${(error as Error).message}`));
    }
  }
}

/** Counts the line ends in `text` from `start` to `end`. */
export function countLines(text: string, start: number, end: number): number {
  // A slice, so that the search does not run on past `end`.
  const part = text.slice(start, end);
  let count = 0;
  for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) count++;
  return count;
}

/** Two texts as one. V8 would keep a sum as a pair, whose characters take longer to read. */
export function joinFlat(first: string, second: string): string {
  return [first, second].join('');
}
