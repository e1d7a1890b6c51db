// The `ulid` package takes its randomness from a function that returns floats. Version 2 also
// exports these helpers.
import {
  CROCKFORD,
  checkFunction,
  checkLength,
  pool,
  readWord,
  take,
  throwInvalid,
} from '@ids/core/format';

/** A function that returns a random number from 0 to 1. IDs are only as secure as it is. */
export type PRNG = () => number;

export const RANDOM_LEN = 16;

/**
 * Returns one random Crockford symbol, using `prng`.
 *
 * @throws {IdError} `INVALID_OPTION` unless `prng` returns a number from 0 to 1.
 */
export function randomChar(prng: PRNG): string {
  const value = checkFunction(prng, 'prng')();
  if (typeof value !== 'number' || !(value >= 0 && value <= 1)) {
    throwInvalid(
      'INVALID_OPTION',
      "prng's result",
      'from 0 to 1; for bytes, write monotonicFactory({ random })',
      value,
    );
  }
  // A source that divides a byte by 255 reaches 1.
  return CROCKFORD[Math.min(Math.floor(value * 32), 31)];
}

/** Returns random symbols. Like `ulid`, it generates the last one first. */
export function randomPart(prng: PRNG, length: number = RANDOM_LEN): string {
  let text = '';
  while (text.length < length) text = randomChar(prng) + text;
  return text;
}

/**
 * Returns `length` random Crockford symbols, using `prng`.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function encodeRandom(length: number, prng: PRNG): string {
  return randomPart(prng, checkLength(length, 'length'));
}

/**
 * Returns a secure source of floats. It ignores its arguments, and never falls back to
 * `Math.random`.
 */
export function detectPrng(_allowInsecure?: boolean, _root?: unknown): PRNG {
  return () => (readWord(pool, take(4)) >>> 0) / 2 ** 32;
}
