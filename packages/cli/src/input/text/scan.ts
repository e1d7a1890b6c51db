// Scans free text for `find` and `grep`. IDs are ASCII, so UTF-8 is searched as bytes, without
// decoding it.
import { EXIT_NO_MATCH, markFailed } from '../../failure.js';
import { registerNames } from '../../output/keys.js';
import { stderr, stdout } from '../../output/writer.js';
import { openFile, unpack } from '../bytes/open.js';
import { untar } from '../bytes/unpack.js';
import { reportFile } from '../report-file.js';
import { decodeText, encodingOf } from './decode.js';
import { watchForUnreadable } from './unreadable.js';

/** V8 allocates a string under 128 KiB in its young generation, where it is freed quickly. */
const CHUNK_BYTES = 120_000;

/** How much text is needed before and after an ID's end to recognise it. No ID is as long as the first. */
export const CONTEXT_BEFORE = 512;
export const CONTEXT_AFTER = 128;

/** Receives each chunk of one file, and an empty chunk at the end. The next may overwrite this one. */
export type Scanner = (chunk: Buffer, isAtEnd: boolean) => void;

/** Scans each file, or standard input, and each file inside an archive. */
export async function scanFiles(
  files: string[],
  givenEncoding: string | undefined,
  createScanner: (file: string, isInArchive: boolean) => Scanner,
  hasFound: () => boolean,
): Promise<void> {
  async function scanFile(file: string, source?: AsyncIterable<Buffer>, depth = 0): Promise<void> {
    registerNames([file]);
    const raw = source ?? openFile(file, CHUNK_BYTES);
    const input = await unpack(file, raw, { allowsTar: true, depth });
    if (input.isTar) {
      for await (const [name, bytes] of untar(input.bytes)) {
        const path = file === '-' ? name : `${file}/${name.replace(/^\.\//, '')}`;
        await scanFile(path, bytes, input.depth + 1).catch((error) => reportFile(path, error));
      }
      return;
    }
    const encoding = encodingOf(input.head, givenEncoding);
    const scan = createScanner(file, source !== undefined);
    const bytes = watchForUnreadable(input.bytes, encoding, (error) => reportFile(file, error));
    for await (const piece of encoding === 'utf-8' ? bytes : decodeText(bytes, encoding)) {
      scan(typeof piece === 'string' ? Buffer.from(piece) : piece, false);
      await stdout.flush();
      await stderr.flush();
    }
    scan(Buffer.alloc(0), true);
  }

  for (const file of files.length > 0 ? files : ['-'])
    await scanFile(file).catch((error) => reportFile(file, error));
  if (!hasFound()) markFailed(EXIT_NO_MATCH);
}

/** Counts the line ends in `text` from `start` to `end`. */
export function countLines(text: string, start: number, end: number): number {
  // Slice first, so that `indexOf` does not search past `end`.
  const part = text.slice(start, end);
  let count = 0;
  for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) count++;
  return count;
}

/** Joins two strings into a flat one. V8 stores the result of `+` as a rope, which is slower to read. */
export function joinFlat(first: string, second: string): string {
  return [first, second].join('');
}
