import { pool, refuse, spellBase32, type Time, take, toMilliseconds } from '@ids/core/format';
import { TIME_MAX } from './codec.js';

/** The `ulid` package takes a function that gives floats, where a weak one goes unnoticed. */
export function refuseFloatSource(source: unknown): void {
  if (typeof source === 'function') {
    refuse(
      'INVALID_OPTION',
      'the source',
      'given as monotonicFactory({ random }), in bytes',
      source,
    );
  }
}

/**
 * A ULID with fresh randomness. Two from one millisecond are in no particular order.
 *
 * @param time - A `Date`, or Unix milliseconds; now by default. 0 means 1970.
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1; `NO_SECURE_RANDOM`.
 * @example ulid() // '01ARZ3NDEKTSV4RRFFQ69G5FAV'
 */
export function ulid(time?: Time): string;
export function ulid(time: Time = Date.now(), source?: unknown): string {
  refuseFloatSource(source);
  return spellBase32(toMilliseconds(time, TIME_MAX), pool, take(10));
}
