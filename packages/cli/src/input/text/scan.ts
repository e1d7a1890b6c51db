// Scans free text for `find` and `grep`. IDs are ASCII, so the text is searched as bytes without
// decoding it.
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

/** V8 allocates a string under 128 KiB in its young generation, where it is freed quickly. */
const CHUNK_BYTES = 120_000;

/**
 * How much text is needed before and after an ID's end to recognise it. `CONTEXT_BEFORE` is longer
 * than any ID.
 */
export const CONTEXT_BEFORE = 512;
export const CONTEXT_AFTER = 128;

/**
 * Receives each chunk of one file, and an empty chunk at the end. The next chunk may overwrite this
 * one.
 */
export type Scanner = (chunk: Buffer, isAtEnd: boolean) => void;

type CreateScanner = (file: string, isTar: boolean) => Scanner;

/** Scans one file, and returns whether all of it could be read as text. */
async function scanFile(file: string, createScanner: CreateScanner): Promise<boolean> {
  const opened = await openBytes(file, { chunkBytes: CHUNK_BYTES, allowsTar: true });
  const [encoding, bytes] = await findEncoding(opened.bytes);
  const scan = createScanner(file, opened.isTar);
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
  // Convert UTF-16 to UTF-8.
  for await (const piece of encoding ? decodeText(watched(), encoding) : watched()) {
    scan(typeof piece === 'string' ? Buffer.from(piece) : piece, false);
    await stdout.flush();
    await stderr.flush();
  }
  scan(Buffer.alloc(0), true);
  return isAllText;
}

/**
 * Scans each file, or standard input. With no match, the exit status is 1, or 2 if some input was
 * not readable text.
 */
export async function scanFiles(
  files: string[],
  createScanner: CreateScanner,
  hasFound: () => boolean,
): Promise<void> {
  let isAllText = true;
  registerNames(files);
  await forEachFile(files.length > 0 ? files : ['-'], async (file) => {
    if (!(await scanFile(file, createScanner))) isAllText = false;
  });
  if (!hasFound()) markFailed(isAllText ? EXIT_NO_MATCH : EXIT_WRONG_CALL);
}

/** Counts the line ends in `text` from `start` to `end`. */
export function countLines(text: string, start: number, end: number): number {
  // Slice first, so that `indexOf` does not search past `end`.
  const part = text.slice(start, end);
  let count = 0;
  for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) count++;
  return count;
}

/**
 * Joins two strings into one flat string. V8 stores the result of `+` as a rope, which is slower to
 * read.
 */
export function joinFlat(first: string, second: string): string {
  return [first, second].join('');
}
