import {
  pool,
  refuse,
  spellBase32,
  systemClock,
  type Time,
  take,
  toMilliseconds,
} from '@ids/core/format';
import { TIME_LEN, TIME_MAX } from './codec.js';
import { type PRNG, randomPart } from './floats.js';

/** The time that a generator was given, in Unix milliseconds; or else the clock's. */
export function timeOr(time: unknown, now: () => number): number {
  if (typeof time === 'number') return toMilliseconds(time, TIME_MAX);
  // A state setter, as in `setKey(ulid)`, passes the last value: nothing yet, or a ULID.
  if (time == null || (typeof time === 'string' && /^(?:[0-7][0-9A-Z]{25})?$/.test(time)))
    return toMilliseconds(now(), TIME_MAX);
  if (typeof (time as Date).getTime !== 'function') {
    refuse(
      'INVALID_TIME',
      'time',
      'a Date or Unix milliseconds (as a callback: () => ulid())',
      time,
    );
  }
  return toMilliseconds(time, TIME_MAX);
}

/**
 * A ULID with fresh randomness. Two from one millisecond are in no particular order.
 *
 * @param time - A `Date`, or Unix milliseconds; now by default. 0 means 1970.
 * @param prng - In place of secure bytes, as in `ulid`.
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1; `NO_SECURE_RANDOM`.
 * @example ulid() // '01ARZ3NDEKTSV4RRFFQ69G5FAV'
 */
export function ulid(time: Time | null | undefined, prng: PRNG | null | undefined): string;
export function ulid(time?: Time | null): string;
export function ulid(time?: unknown, prng?: unknown): string {
  const milliseconds = timeOr(time, systemClock);
  // `times.map(ulid)` passes an index here.
  if (typeof prng !== 'function') return spellBase32(milliseconds, pool, take(10));
  return spellBase32(milliseconds, pool, 0).slice(0, TIME_LEN) + randomPart(prng as PRNG);
}

/** Version 2 of `ulid`: a generator of plain ULIDs on a source of floats, or else on secure bytes. */
export function factory(prng?: PRNG | null): (time?: Time | null) => string {
  return (time) => ulid(time, prng);
}
