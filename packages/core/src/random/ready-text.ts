import { generation } from '../host/crypto.js';

/** Secure random symbols of one alphabet. The caller has checked `size`. */
export interface RandomText {
  take(size: number): string;
}

/**
 * The length of a chunk. In V8 a slice keeps its parent string alive, so this bounds what one kept
 * ID holds. It is 24 whole Nano IDs.
 */
export const CHUNK_LENGTH = 504;

/**
 * Ready-made random text, in which no two calls get the same characters. Slicing an ID from a chunk
 * costs far less than making a string.
 *
 * @param makeChunk - Gives `CHUNK_LENGTH` fresh characters.
 */
export function readyText(makeChunk: () => string): RandomText {
  let text = '';
  let next = 0;
  let madeIn = 0;

  function refill(size: number): string {
    let fresh = '';
    while (fresh.length < size) fresh += makeChunk();
    // What is left of a long text is dropped: short IDs cut from it would keep all of it alive.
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
