import { checkFunction, checkOptions, isBytes } from './checks.js';
import { refuse } from './errors.js';

/** Gives `size` random bytes. */
export type RandomSource = (size: number) => Uint8Array;

/** What a factory takes in place of the system clock and the secure pool. */
export interface Sources {
  /** Gives Unix milliseconds, as an integer. */
  now?: () => number;
  random?: RandomSource;
}

/** Looks `Date` up at each call, so that a clock faked after import is seen. */
export function systemClock(): number {
  return Date.now();
}

/** A factory's `{ now, random }`: `now` with its default, and `random` with its answers checked. */
export function checkSources(sources: Sources): Sources & { now: () => number } {
  const { now = systemClock, random } = checkOptions(sources);
  if (random !== undefined) checkFunction(random, 'random');
  return {
    now: checkFunction(now, 'now'),
    random: random && ((size) => checkRandomBytes(random(size), size)),
  };
}

/**
 * Checks what a random source answered when asked for `size` bytes. It may give more.
 *
 * @throws {IdError} `INVALID_OPTION` if not a `Uint8Array`; `INSUFFICIENT_BYTES` if too short.
 */
export function checkRandomBytes(bytes: unknown, size: number): Uint8Array {
  if (!isBytes(bytes)) refuse('INVALID_OPTION', 'random bytes', 'a Uint8Array', bytes);
  if (bytes.length < size) {
    refuse('INSUFFICIENT_BYTES', 'random bytes', `${size} or more`, bytes.length);
  }
  return bytes;
}
