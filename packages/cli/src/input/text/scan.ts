// Free text, for `find` and `grep`. IDs are ASCII, so the text is searched as bytes, and never decoded.
import { EXIT_NO_MATCH, EXIT_WRONG_CALL, markFailed } from '../../failure.js';
import { escapeControls } from '../../output/escape.js';
import { registerNames } from '../../output/keys.js';
import { stderr, stdout } from '../../output/writer.js';
import { openBytes } from '../bytes/open.js';
import { watchTarMembers } from '../bytes/tar.js';
import { forEachFile } from '../each-file.js';
import { decodeText } from './decode.js';
import { findEncoding } from './encoding.js';
import { watchForUnreadable } from './unreadable.js';

/** V8 keeps a string under 128 KiB among its short-lived objects, where it is soon freed. */
const CHUNK_BYTES = 120_000;

/** How much text must be known before an ID ends, and after, to judge it. The first exceeds the longest ID. */
export const CONTEXT_BEFORE = 512;
export const CONTEXT_AFTER = 128;

/** Takes each chunk of one file, and then an empty one at the end. The next chunk may overwrite it. */
export type Scanner = (chunk: Buffer, isAtEnd: boolean) => void;

/** Gives whether all of the file was read as text. */
async function scanFile(file: string, scan: Scanner): Promise<boolean> {
  const opened = await openBytes(file, { chunkBytes: CHUNK_BYTES, allowsTar: true });
  const [encoding, bytes] = await findEncoding(opened.bytes);
  const findUnreadable = watchForUnreadable(encoding !== undefined);
  const findCompressedMember = opened.isTar ? watchTarMembers() : undefined;
  let isAllText = true;
  async function* watched(): AsyncGenerator<Buffer> {
    for await (const chunk of bytes) {
      const form = isAllText && (findCompressedMember?.(chunk) ?? findUnreadable(chunk));
      if (form) {
        isAllText = false;
        const warning = `part of it is ${form}, and was not searched: search each part on its own`;
        stderr.line(escapeControls(`ids: warning: ${file}: ${warning}`));
      }
      yield chunk;
    }
  }
  // UTF-16 becomes UTF-8.
  for await (const piece of encoding ? decodeText(watched(), encoding) : watched()) {
    scan(typeof piece === 'string' ? Buffer.from(piece) : piece, false);
    await stdout.flush();
    await stderr.flush();
  }
  scan(Buffer.alloc(0), true);
  return isAllText;
}

/** Scans each file, or standard input. The exit status says "no match" only if all was read as text. */
export async function scanFiles(
  files: string[],
  createScanner: (file: string) => Scanner,
  hasFound: () => boolean,
): Promise<void> {
  let isAllText = true;
  registerNames(files);
  await forEachFile(files.length > 0 ? files : ['-'], async (file) => {
    if (!(await scanFile(file, createScanner(file)))) isAllText = false;
  });
  if (!hasFound()) markFailed(isAllText ? EXIT_NO_MATCH : EXIT_WRONG_CALL);
}

/** Counts the line ends in `text` from `start` to `end`. */
export function countLines(text: string, start: number, end: number): number {
  // A slice, so that the search does not run on past `end`.
  const part = text.slice(start, end);
  let count = 0;
  for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) count++;
  return count;
}

/** Two texts as one flat string. V8 would keep the result of `+` as a pair, which is slower to read. */
export function joinFlat(first: string, second: string): string {
  return [first, second].join('');
}
