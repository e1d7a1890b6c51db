// Node's zstd stream drops a second frame that comes in the same write as the first, and ends with no
// error on input that is cut short. So the frames are followed here (RFC 8878, section 3.1), and
// Node is given one block at a time.
import type { Transform } from 'node:stream';
import { WrongCall } from '../../failure.js';

const FRAME_MARK = 0xfd2f_b528;
/** The mark of a skippable frame, less its last four bits. */
const SKIPPABLE_MARK = 0x184d_2a5;
const RUN_LENGTH_BLOCK = 1;
const SKIP_BYTES = 65_536;

/** Node has had this since 22.15. */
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

/** The bytes of a frame's header that follow its descriptor: the window, the dictionary and the size. */
function headerLength(descriptor: number): number {
  const isOneSegment = (descriptor >> 5) & 1;
  return 1 - isOneSegment + [0, 1, 2, 4][descriptor & 3] + [isOneSegment, 2, 4, 8][descriptor >> 6];
}

/** The same bytes less the skippable frames, in pieces that never run past the end of a frame. */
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
    const mark = await take(4);
    if (mark.readUInt32LE() >>> 4 === SKIPPABLE_MARK) {
      for (let left = (await take(4)).readUInt32LE(); left > 0; left -= SKIP_BYTES)
        await take(Math.min(left, SKIP_BYTES));
      continue;
    }
    if (mark.readUInt32LE() !== FRAME_MARK) throw damaged('a frame is followed by other data');
    const [descriptor] = await take(1);
    yield Buffer.concat([mark, Buffer.of(descriptor), await take(headerLength(descriptor))]);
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
 * The bytes that a zstd stream holds, of one frame or of many. Call it only if `canUnzstd`.
 *
 * @throws {WrongCall} If it is damaged or cut short.
 */
export async function* unzstd(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { pipeline } = process.getBuiltinModule('node:stream');
  try {
    // The pipeline's failure reaches this loop.
    yield* pipeline(splitAtBlocks(source), factory()?.() as Transform, () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith('ZSTD_') ? damaged(`${message}; try zstd -dc FILE | ids …`) : error;
  }
}
