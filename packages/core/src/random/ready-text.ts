import { generation } from '../host/crypto.js';

/** A source of secure random symbols from one alphabet. The caller must check `size`. */
export interface RandomText {
  take(size: number): string;
}

/**
 * The length of a chunk, which is 24 Nano IDs. In V8 a slice keeps its parent string alive, so this
 * limits the memory that one ID can retain.
 */
export const CHUNK_LENGTH = 504;

/**
 * Returns a source that slices its strings from a chunk of random text, and never uses a character
 * twice. Slicing costs far less than building a string.
 *
 * @param makeChunk - Returns `CHUNK_LENGTH` new random characters.
 */
export function readyText(makeChunk: () => string): RandomText {
  let text = '';
  let next = 0;
  let madeIn = 0;

  function refill(size: number): string {
    let fresh = '';
    while (fresh.length < size) fresh += makeChunk();
    // The rest of a long text is discarded, because a short ID sliced from it would keep all of it
    // alive.
    text = size < CHUNK_LENGTH ? fresh : '';
    next = size;
    madeIn = generation();
    return fresh.slice(0, size);
  }

  return {
    take(size) {
      if (next + size > text.length || madeIn !== generation()) return refill(size);
      next += size;
      return text.slice(next - size, next);
    },
  };
}
