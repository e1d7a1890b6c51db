// Makes version 4 UUIDs 14 at a time, as one string, if the runtime has `Buffer`. Each is a slice
// of it.
import { generation } from '../host/crypto.js';
import { host } from '../host/globals.js';
import { realm } from '../host/realm.js';
import { pool, take } from './pool.js';
import { CHUNK_LENGTH } from './ready-text.js';

const UUID_LENGTH = 36;
const HYPHEN = 45;
/**
 * Half a byte for each of the chunk's characters, a byte for each variant, and three bytes for
 * alignment.
 */
const CHUNK_BYTES = 269;

/** Converts the low four bits of each of a word's bytes to the character code of a hex digit. */
function hexCodes(bits: number): number {
  const digits = bits & 0x0f0f_0f0f;
  // Adding 6 carries into bit 4 for digits above 9. Those are letters, whose codes are 39 higher.
  return (digits + 0x3030_3030 + Math.imul(((digits + 0x0606_0606) >> 4) & 0x0101_0101, 39)) | 0;
}

/**
 * Returns a function that makes a chunk, or `false` if `Buffer` is missing or has no `latin1Slice`.
 */
function findChunkMaker(): (() => string) | false {
  const from = new Int32Array(pool.buffer);
  const to = new Int32Array(CHUNK_LENGTH / 4);
  const chunk = new Uint8Array(to.buffer);
  try {
    const decoder = host.Buffer.from(to.buffer);
    decoder.latin1Slice(0, 0);
    return () => {
      let start = take(CHUNK_BYTES);
      // Fills the whole chunk with random hex digits, and then overwrites each UUID's fixed
      // characters.
      for (let at = 0, i = (start + 17) >> 2; at < CHUNK_LENGTH / 4; i++) {
        to[at++] = hexCodes(from[i]);
        to[at++] = hexCodes(from[i] >> 4);
      }
      for (let at = 0; at < CHUNK_LENGTH; at += UUID_LENGTH) {
        chunk[at + 8] = chunk[at + 13] = chunk[at + 18] = chunk[at + 23] = HYPHEN;
        // The version is 4. The variant is 8, 9, a or b, and uses one of the first 14 random bytes.
        chunk[at + 14] = 52;
        chunk[at + 19] = hexCodes(8 | (pool[start++] & 3));
      }
      return decoder.latin1Slice(0, CHUNK_LENGTH);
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
    if (!makeChunk || realm.fill || realm.crypto.getRandomValues !== realm.unwatched) return '';
    text = makeChunk();
    next = 0;
    madeIn = realm.generation;
  }
  next += UUID_LENGTH;
  return text.slice(next - UUID_LENGTH, next);
}
