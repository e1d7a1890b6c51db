import {
  checkTime,
  formatBase32,
  pool,
  systemClock,
  type Time,
  take,
  throwInvalid,
  toMilliseconds,
} from '@ids/core/format';
import { TIME_LEN, TIME_MAX } from './codec.js';
import { type PRNG, randomPart } from './floats.js';

/**
 * Converts a generator's `time` argument to Unix milliseconds. If there is none, it reads the
 * clock.
 */
export function timeOr(time: unknown, now: () => number): number {
  if (typeof time === 'number') return checkTime(time, TIME_MAX);
  // A React state setter, as in `setKey(ulid)`, passes the previous state, which is empty or a
  // ULID.
  if (time == null || (typeof time === 'string' && /^(?:[0-7][0-9A-Z]{25})?$/.test(time)))
    return toMilliseconds(now(), TIME_MAX);
  if (typeof (time as Date).getTime !== 'function') {
    throwInvalid(
      'INVALID_TIME',
      'time',
      'a Date or Unix milliseconds (as a callback: () => ulid())',
      time,
    );
  }
  return checkTime(time, TIME_MAX);
}

/**
 * Returns a new ULID. Two from the same millisecond are in no particular order.
 *
 * @param time - A `Date`, or Unix milliseconds; now by default. 0 means 1970.
 * @param prng - A source of floats to use in place of secure bytes, as in `ulid`.
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1, and for Unix seconds; `NO_SECURE_RANDOM`.
 * @example ulid() // '01ARZ3NDEKTSV4RRFFQ69G5FAV'
 */
export function ulid(time: Time | null | undefined, prng: PRNG | null | undefined): string;
export function ulid(time?: Time | null): string;
export function ulid(time?: unknown, prng?: unknown): string {
  // The usual case skips `timeOr`, because each call counts before the JIT has warmed up.
  const milliseconds =
    time === undefined ? toMilliseconds(Date.now(), TIME_MAX) : timeOr(time, systemClock);
  // `times.map(ulid)` passes an index here.
  if (!prng || Object(prng) !== prng) return formatBase32(milliseconds, pool, take(10));
  return formatBase32(milliseconds, pool, 0).slice(0, TIME_LEN) + randomPart(prng as PRNG);
}

/**
 * Returns a generator of ULIDs, as in `ulid` 2. It uses `prng` if given, and otherwise secure
 * bytes.
 */
export function factory(prng?: PRNG | null): (time?: Time | null) => string {
  return (time) => ulid(time, prng);
}
