// The `ulid` package draws on a source of floats, and its version 2 exports the parts.
import {
  CROCKFORD,
  checkFunction,
  checkSize,
  pool,
  readWord,
  refuse,
  take,
} from '@ids/core/format';

/** Gives a number from 0 to 1. IDs are only as good as it is. */
export type PRNG = () => number;

export const RANDOM_LEN = 16;

/**
 * One Crockford symbol, drawn from `prng`.
 *
 * @throws {IdError} `INVALID_OPTION` unless `prng` gives a number from 0 to 1.
 */
export function randomChar(prng: PRNG): string {
  const value = checkFunction(prng, 'prng')();
  if (typeof value !== 'number' || !(value >= 0 && value <= 1)) {
    refuse(
      'INVALID_OPTION',
      "prng's result",
      'from 0 to 1; for bytes, write monotonicFactory({ random })',
      value,
    );
  }
  // A source that divides a byte by 255 reaches 1.
  return CROCKFORD[Math.min(Math.floor(value * 32), 31)];
}

/** Symbols that are drawn last first, as `ulid` does. */
export function randomPart(prng: PRNG, length: number = RANDOM_LEN): string {
  let text = '';
  while (text.length < length) text = randomChar(prng) + text;
  return text;
}

/**
 * `length` Crockford symbols, drawn from `prng`.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function encodeRandom(length: number, prng: PRNG): string {
  return randomPart(prng, checkSize(length, 'length'));
}

/** A secure source of floats. It never falls back to `Math.random`, whatever it is passed. */
export function detectPrng(_allowInsecure?: boolean, _root?: unknown): PRNG {
  return () => (readWord(pool, take(4)) >>> 0) / 2 ** 32;
}
