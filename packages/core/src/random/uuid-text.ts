// Version 4 UUIDs, sliced from a chunk of 14 where the host can make that string natively.
import { generation } from '../host/crypto.js';
import { host } from '../host/globals.js';
import { realm } from '../host/realm.js';
import { pool, take } from './pool.js';
import { CHUNK_LENGTH } from './ready-text.js';

const UUID_LENGTH = 36;
const HYPHEN = 45;
/** A half for each character of a chunk, one for each variant, and three so that words can be aligned. */
const CHUNK_BYTES = 269;

/** The low halves of a word's four bytes, as the codes of four hex digits. */
function hexCodes(bits: number): number {
  const digits = bits & 0x0f0f_0f0f;
  // Adding 6 carries from each digit above 9, whose letter is 39 codes further on.
  return (digits + 0x3030_3030 + Math.imul(((digits + 0x0606_0606) >> 4) & 0x0101_0101, 39)) | 0;
}

/** A maker of chunks, or `false` where there is no Buffer that decodes natively. */
function findChunkMaker(): (() => string) | false {
  const from = new Int32Array(pool.buffer);
  const to = new Int32Array(CHUNK_LENGTH / 4);
  const chunk = new Uint8Array(to.buffer);
  try {
    const decoder = host.Buffer.from(to.buffer);
    decoder.latin1Slice(0, 0);
    return () => {
      let start = take(CHUNK_BYTES);
      // Random hex digits throughout, and then each UUID's fixed characters over them.
      for (let at = 0, i = (start + 17) >> 2; at < CHUNK_LENGTH / 4; i++) {
        to[at++] = hexCodes(from[i]);
        to[at++] = hexCodes(from[i] >> 4);
      }
      for (let at = 0; at < CHUNK_LENGTH; at += UUID_LENGTH) {
        chunk[at + 8] = chunk[at + 13] = chunk[at + 18] = chunk[at + 23] = HYPHEN;
        // The version, 4, and the variant, 8 to b. These take the first 14 bytes.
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
 * The next secure version 4 UUID, or `''` if the caller must spell one from 16 bytes of the pool.
 * That is so for a source of the user's own, whose seed must give the same IDs on every host.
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
