import type { Alphabet } from '../alphabets/check.js';
import { IdError } from '../arguments/errors.js';
import { checkRandomBytes, type RandomSource } from '../arguments/sources.js';
import { fromSymbols } from '../codecs/char-codes.js';
import { MAX_TAKE, pool, take } from './pool.js';

/** Under half of all draws are rejected, so a sound source does this with odds below 2^-1000. */
const MAX_REJECTED_RUN = 1000;

/** Stops a loop that a stuck random source would never let end. */
export function checkRejectedRun(draws: number): void {
  if (draws > MAX_REJECTED_RUN) {
    throw new IdError('INVALID_OPTION', `random must vary; got ${draws} unusable values in a row`);
  }
}

/** The codes of the symbols that `count` bytes from `start` give, last first as `nanoid` does. */
function pick({ codes }: Alphabet, bytes: Uint8Array, start: number, count: number): number[] {
  const base = codes.length;
  const picked = new Array<number>(count);
  let found = 0;
  if ((base & (base - 1)) === 0) {
    for (let i = start + count - 1; found < count; i--)
      picked[found++] = codes[bytes[i] & (base - 1)];
    return picked;
  }
  // Bytes from here up would favour the first symbols.
  const limit = 256 - (256 % base);
  for (let i = start + count - 1; i >= start; i--) {
    if (bytes[i] < limit) picked[found++] = codes[bytes[i] % base];
  }
  if (found < count) picked.length = found;
  return picked;
}

/** Builds one string of uniform symbols from bytes, by rejection sampling: a byte a symbol. */
export class Sampler {
  // One is made for each ID, so these are not `#private`, which Node 20 sets up more slowly.
  private readonly alphabet: Alphabet;
  private missing: number;
  private rejectedRun = 0;
  private made = '';

  constructor(alphabet: Alphabet, size: number) {
    this.alphabet = alphabet;
    this.missing = size;
  }

  /** How many bytes to feed next; 0 when the text is whole. */
  get wanted(): number {
    return Math.min(this.missing, MAX_TAKE);
  }

  get text(): string {
    return this.made;
  }

  /** Uses `wanted` bytes from `start`. */
  feed(bytes: Uint8Array, start = 0): void {
    const count = this.wanted;
    const picked = pick(this.alphabet, bytes, start, count);
    this.rejectedRun = picked.length === 0 ? this.rejectedRun + count : 0;
    checkRejectedRun(this.rejectedRun);
    this.missing -= picked.length;
    this.made += fromSymbols(picked, this.alphabet);
  }
}

/**
 * `size` uniform symbols in a string that shares memory with no other, from `random` or else from
 * the pool. The caller has checked `size`.
 */
export function sampleText(alphabet: Alphabet, size: number, random?: RandomSource): string {
  // Where no byte can be rejected, one draw is the whole text.
  if (!random && size > 0 && size <= MAX_TAKE && 256 % alphabet.codes.length === 0) {
    return fromSymbols(pick(alphabet, pool, take(size), size), alphabet);
  }
  const sampler = new Sampler(alphabet, size);
  for (let count = sampler.wanted; count > 0; count = sampler.wanted) {
    if (random) sampler.feed(checkRandomBytes(random(count), count));
    else sampler.feed(pool, take(count));
  }
  const { text } = sampler;
  // Rejections leave the text in pieces. In V8, reading it joins them and frees the pieces.
  text.charCodeAt(0);
  return text;
}
