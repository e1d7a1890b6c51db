import type { Alphabet } from '../alphabets/check.js';
import { IdError } from '../arguments/errors.js';
import { checkRandomBytes, type RandomSource } from '../arguments/sources.js';
import { fromSymbols } from '../codecs/char-codes.js';
import { MAX_TAKE, pool, take } from './pool.js';

/**
 * Fewer than half of all values are rejected, so a working source reaches this with a probability
 * below 2^-1000.
 */
const MAX_REJECTED_RUN = 1000;

/**
 * Throws if too many random values in a row were rejected, so that a stuck source cannot cause an
 * endless loop.
 */
export function checkRejectedRun(draws: number): void {
  if (draws > MAX_REJECTED_RUN) {
    throw new IdError('INVALID_OPTION', `random must vary; got ${draws} unusable values in a row`);
  }
}

/**
 * Maps `count` bytes from `start` to symbols' code points, and skips rejected bytes. Like `nanoid`,
 * it starts at the last byte.
 */
function pick({ codes }: Alphabet, bytes: Uint8Array, start: number, count: number): number[] {
  const base = codes.length;
  const picked = new Array<number>(count);
  let found = 0;
  if ((base & (base - 1)) === 0) {
    for (let i = start + count - 1; found < count; i--)
      picked[found++] = codes[bytes[i] & (base - 1)];
    return picked;
  }
  // Bytes of this value or more are rejected, since they would favour the first symbols.
  const limit = 256 - (256 % base);
  for (let i = start + count - 1; i >= start; i--) {
    if (bytes[i] < limit) picked[found++] = codes[bytes[i] % base];
  }
  if (found < count) picked.length = found;
  return picked;
}

/**
 * Builds one string of uniformly distributed symbols by rejection sampling, using one byte for each
 * attempt.
 */
export class Sampler {
  // A sampler is created for each ID, and Node 20 initializes `#private` fields more slowly.
  private readonly alphabet: Alphabet;
  private missing: number;
  private rejectedRun = 0;
  private made = '';

  constructor(alphabet: Alphabet, size: number) {
    this.alphabet = alphabet;
    this.missing = size;
  }

  /** How many bytes to pass to `feed` next. It is 0 when the text is complete. */
  get wanted(): number {
    return Math.min(this.missing, MAX_TAKE);
  }

  get text(): string {
    // After rejections the text is a concatenation. In V8, reading it flattens it and frees the parts.
    this.made.charCodeAt(0);
    return this.made;
  }

  /** Adds symbols from the `wanted` bytes that begin at `start`, and returns how many that is. */
  feed(bytes: Uint8Array, start = 0): number {
    const count = this.wanted;
    const picked = pick(this.alphabet, bytes, start, count);
    this.rejectedRun = picked.length === 0 ? this.rejectedRun + count : 0;
    checkRejectedRun(this.rejectedRun);
    this.missing -= picked.length;
    this.made += fromSymbols(picked, this.alphabet);
    return count;
  }
}

/**
 * Returns `size` uniformly distributed symbols, using `random` or else the pool. The string is not
 * a slice, so it keeps no other text in memory. The caller must check `size`.
 */
export function sampleText(alphabet: Alphabet, size: number, random?: RandomSource): string {
  // If the alphabet's size divides 256, no byte is rejected, so one request is enough.
  if (!random && size > 0 && size <= MAX_TAKE && 256 % alphabet.codes.length === 0) {
    return fromSymbols(pick(alphabet, pool, take(size), size), alphabet);
  }
  const sampler = new Sampler(alphabet, size);
  for (let count = sampler.wanted; count > 0; count = sampler.wanted) {
    if (random) sampler.feed(checkRandomBytes(random(count), count));
    else sampler.feed(pool, take(count));
  }
  return sampler.text;
}
