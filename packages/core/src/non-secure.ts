// `@ids/core/non-secure`: predictable random sources, for tests and for runtimes with no secure
// one.
import {
  type Bytes,
  checkInteger,
  checkSize,
  forgetStates,
  reseedCount,
  setRandomSource,
} from './format.js';

/** Returns bytes from `Math.random`. Never use them for an ID that must be hard to guess. */
export function insecureRandom(size: number): Bytes {
  return new Uint8Array(checkSize(size)).map(() => Math.random() * 256);
}

/**
 * MurmurHash3's finalizer: a permutation of 32-bit words in which each input bit affects every
 * output bit.
 */
function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * Returns a random source for tests. The same seed produces the same stream of bytes, whatever
 * sizes are requested.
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
 * For tests. Resets the last timestamps, the counters and the per-process values of every package,
 * so that the same seed and clock produce the same IDs again.
 *
 * @param seed - Installs `seededRandom(seed)`. Without one, the secure source is restored.
 * @throws {IdError} `INVALID_OPTION` for a bad seed.
 */
export function resetState(seed?: number | string): void {
  // A lease gives up its machine ID when this count changes, in case the process was cloned.
  const reseeds = reseedCount();
  setRandomSource(seed === undefined ? undefined : seededRandom(seed));
  forgetStates(reseeds);
}
