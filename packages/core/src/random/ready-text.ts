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

/** Ready-made random text. Slicing an ID from a chunk costs far less than making a string. */
export class TextPool {
  readonly #makeChunk: () => string;
  // Node 20 reads `#private` fields more slowly, and a Nano ID is little more than these reads.
  private text = '';
  private next = 0;
  private madeIn = 0;

  /** @param makeChunk - Gives `CHUNK_LENGTH` fresh characters. */
  constructor(makeChunk: () => string) {
    this.#makeChunk = makeChunk;
  }

  /** The next `size` characters, which no other call gets. The caller has checked `size`. */
  take(size: number): string {
    const { text, next } = this;
    if (next + size > text.length || this.madeIn !== generation()) return this.#refill(size);
    this.next = next + size;
    return text.slice(next, next + size);
  }

  #refill(size: number): string {
    let text = '';
    while (text.length < size) text += this.#makeChunk();
    // What is left of a long text is dropped: short IDs cut from it would keep all of it alive.
    this.text = size < CHUNK_LENGTH ? text : '';
    this.next = size;
    this.madeIn = generation();
    return text.slice(0, size);
  }
}
