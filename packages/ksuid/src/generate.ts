import { checkSources, pool, type Sources, type Time, take } from '@ids/core/format';
import { compose, toSeconds } from './codec.js';

/**
 * Returns a new KSUID. Two from the same second are in no particular order.
 *
 * @param time - A `Date`, or Unix milliseconds; now by default.
 * @throws {IdError} `INVALID_TIME`, `NO_SECURE_RANDOM`.
 * @example ksuid() // '0ujtsYcgvSTl8PAuAdqWYSMnLOv'
 */
export function ksuid(time: Time = Date.now()): string {
  return compose(toSeconds(time), pool, take(16));
}

/**
 * Returns a function like `ksuid` that uses your own clock or random source.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function ksuidFactory(sources: Sources = {}): (time?: Time) => string {
  const { now, random } = checkSources(sources);
  return (time = now()) => (random ? compose(toSeconds(time), random(16), 0) : ksuid(time));
}
