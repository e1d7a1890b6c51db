// Node's zstd stream drops a second frame that arrives in the same write as the first, and reports
// no error for truncated input. So this file parses the frames (RFC 8878, section 3.1), and passes
// Node one block at a time.
import type { Transform } from 'node:stream';
import { WrongCall } from '../../failure.js';

const FRAME_MAGIC = 0xfd2f_b528;
/** The magic number of a skippable frame, without its last four bits. */
const SKIPPABLE_MAGIC = 0x184d_2a5;
const RUN_LENGTH_BLOCK = 1;
const SKIP_BYTES = 65_536;

/** Returns Node's zstd decompressor factory, which exists from Node 22.15. */
function factory(): (() => Transform) | undefined {
  return (process.getBuiltinModule('node:zlib') as { createZstdDecompress?(): Transform })
    .createZstdDecompress;
}

export function canUnzstd(): boolean {
  return factory() !== undefined;
}

function damaged(reason: string): WrongCall {
  return new WrongCall(`the zstd input is damaged or cut short: ${reason}`);
}

/**
 * Returns the length of the frame header's fields after the descriptor: window, dictionary ID and
 * content size.
 */
function headerLength(descriptor: number): number {
  const isOneSegment = (descriptor >> 5) & 1;
  return 1 - isOneSegment + [0, 1, 2, 4][descriptor & 3] + [isOneSegment, 2, 4, 8][descriptor >> 6];
}

/**
 * Splits the stream into pieces that never cross the end of a frame, and drops skippable frames.
 */
async function* splitAtBlocks(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = source[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);
  async function has(length: number): Promise<boolean> {
    while (unread.length < length) {
      const { done, value } = await chunks.next();
      if (done) return false;
      unread = Buffer.concat([unread, value]);
    }
    return true;
  }
  async function take(length: number): Promise<Buffer> {
    if (!(await has(length))) throw damaged('it ends inside a frame');
    const taken = unread.subarray(0, length);
    unread = unread.subarray(length);
    return taken;
  }

  while (await has(1)) {
    const signature = await take(4);
    if (signature.readUInt32LE() >>> 4 === SKIPPABLE_MAGIC) {
      for (let left = (await take(4)).readUInt32LE(); left > 0; left -= SKIP_BYTES)
        await take(Math.min(left, SKIP_BYTES));
      continue;
    }
    if (signature.readUInt32LE() !== FRAME_MAGIC)
      throw damaged('a frame is followed by other data');
    const [descriptor] = await take(1);
    yield Buffer.concat([signature, Buffer.of(descriptor), await take(headerLength(descriptor))]);
    for (let isLast = false; !isLast; ) {
      const header = await take(3);
      const bits = header.readUIntLE(0, 3);
      isLast = (bits & 1) === 1;
      const size = ((bits >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : bits >> 3;
      const checksumLength = isLast && descriptor & 4 ? 4 : 0;
      yield Buffer.concat([header, await take(size + checksumLength)]);
    }
  }
}

/**
 * Decompresses a zstd stream of one or more frames. Call it only if `canUnzstd()` is true.
 *
 * @throws {WrongCall} If the stream is damaged or truncated.
 */
export async function* unzstd(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { pipeline } = process.getBuiltinModule('node:stream');
  try {
    // Pipeline errors are thrown by this `yield*`, so the callback can ignore them.
    yield* pipeline(splitAtBlocks(source), factory()?.() as Transform, () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith('ZSTD_') ? damaged(`${message}; try zstd -dc FILE | ids …`) : error;
  }
}
