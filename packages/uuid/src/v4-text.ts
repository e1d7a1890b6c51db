// Makes version 4 UUIDs 14 at a time, as one string, if the runtime has `Buffer`. Its native encoder
// writes the digits, so the speed hardly depends on the JIT. Each UUID is a slice of that string.
import { CHUNK_LENGTH, generation, host, isPlatformSource, pool, take } from '@ids/core/format';

const UUID_LENGTH = 36;
const HYPHEN = 45;
const VERSION = 52;
/** The codes of 8, 9, a and b. */
const VARIANTS = [56, 57, 97, 98];
/** Half a byte for each of a chunk's characters. */
const CHUNK_BYTES = 252;

/** Returns a function that makes a chunk, or `false` if `Buffer` is missing or incomplete. */
function findChunkMaker(): (() => string) | false {
  try {
    const random = host.Buffer.from(pool.buffer);
    const chunk = host.Buffer.from(new ArrayBuffer(CHUNK_LENGTH));
    chunk.latin1Write(random.hexSlice(0, 0) + chunk.latin1Slice(0, 0), 0);
    return () => {
      const start = take(CHUNK_BYTES);
      chunk.latin1Write(random.hexSlice(start, start + CHUNK_BYTES), 0);
      // The variant comes from the byte whose two digits are overwritten, so no bit is used twice.
      for (let at = 0, spare = start + 9; at < CHUNK_LENGTH; at += UUID_LENGTH, spare += 18) {
        chunk[at + 8] = chunk[at + 13] = chunk[at + 18] = chunk[at + 23] = HYPHEN;
        chunk[at + 14] = VERSION;
        chunk[at + 19] = VARIANTS[random[spare] & 3];
      }
      return chunk.latin1Slice(0, CHUNK_LENGTH);
    };
  } catch {
    return false;
  }
}

let makeChunk: ReturnType<typeof findChunkMaker> | undefined;
let text = '';
let next = CHUNK_LENGTH;
let madeIn = 0;

/**
 * Returns the next secure version 4 UUID, or `''` if the caller must format one from 16 bytes of
 * the pool. That happens without `Buffer`, and with a custom or wrapped random source, whose seed
 * must produce the same IDs on every runtime.
 */
export function takeUuid(): string {
  if (next === CHUNK_LENGTH || madeIn !== generation()) {
    next = CHUNK_LENGTH;
    makeChunk ??= findChunkMaker();
    if (!makeChunk || !isPlatformSource()) return '';
    text = makeChunk();
    next = 0;
    madeIn = generation();
  }
  next += UUID_LENGTH;
  return text.slice(next - UUID_LENGTH, next);
}
