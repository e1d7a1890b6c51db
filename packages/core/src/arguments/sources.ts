import { checkFunction, isBytes } from './checks.js';
import { throwInvalid } from './errors.js';
import { checkOptions, type Keys } from './options.js';

/** A function that returns `size` random bytes. */
export type RandomSource = (size: number) => Uint8Array;

/** A factory's replacements for the system clock and the secure random source. */
export interface Sources {
  /** Returns the current time, as an integer of Unix milliseconds. */
  now?: () => number;
  random?: RandomSource;
}

/**
 * Returns `Date.now()`. It looks `Date` up at each call, so fake timers that are installed later
 * work.
 */
export function systemClock(): number {
  return Date.now();
}

/**
 * Checks a factory's `{ now, random }`. In the result, `now` defaults to the system clock, and
 * `random` checks the bytes that it returns.
 *
 * @param keys - All of the factory's options.
 */
export function checkSources(
  sources: Sources,
  keys: Keys = ['now', 'random'],
): Sources & { now: () => number } {
  const { now = systemClock, random } = checkOptions(sources, keys);
  if (random !== undefined) checkFunction(random, 'random');
  return {
    now: checkFunction(now, 'now'),
    random: random && ((size) => checkRandomBytes(random(size), size)),
  };
}

/**
 * Checks what a random source returned when asked for `size` bytes. More than `size` is allowed.
 *
 * @throws {IdError} `INVALID_OPTION` if not a `Uint8Array`; `INSUFFICIENT_BYTES` if too short.
 */
export function checkRandomBytes(bytes: unknown, size: number): Uint8Array {
  if (!isBytes(bytes)) throwInvalid('INVALID_OPTION', 'random bytes', 'a Uint8Array', bytes);
  if (bytes.length < size) {
    throwInvalid('INSUFFICIENT_BYTES', 'random bytes', `${size} or more`, bytes.length);
  }
  return bytes;
}
