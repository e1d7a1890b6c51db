// `@ids/core/non-secure`: predictable sources, for tests and for hosts with no secure one.
import { type Bytes, checkInteger, checkSize, forgetStates, setRandomSource } from './format.js';

/** Bytes from `Math.random`. Never use them for an ID that must be hard to guess. */
export function insecureRandom(size: number): Bytes {
  return new Uint8Array(checkSize(size)).map(() => Math.random() * 256);
}

/** MurmurHash3's finaliser: a permutation of 32-bit words in which each bit moves all the others. */
function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * A source that gives the same bytes for the same seed, however they are asked for.
 *
 * @param seed - A safe integer, or any string.
 * @throws {IdError} `INVALID_OPTION` for any other seed.
 */
export function seededRandom(seed: number | string): (size: number) => Bytes {
  if (typeof seed !== 'string') {
    checkInteger(seed, 'seed', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  }
  let counter = 1;
  let key = 2;
  for (const symbol of String(seed)) {
    counter = mix(counter + (symbol.codePointAt(0) as number));
    key = mix(key + counter);
  }
  return (size) =>
    new Uint8Array(checkSize(size)).map(() => {
      counter = (counter + 0x9e3779b9) | 0;
      return mix(mix(counter) ^ key);
    });
}

/**
 * For tests. Forgets every held time, counter and per-process value, in every package. After it,
 * the same seed and clock give the same IDs again.
 *
 * @param seed - Installs `seededRandom(seed)`. Without one, the secure source is restored.
 * @throws {IdError} `INVALID_OPTION` for a bad seed.
 */
export function resetState(seed?: number | string): void {
  setRandomSource(seed === undefined ? undefined : seededRandom(seed));
  forgetStates();
}
