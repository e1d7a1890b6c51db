import { checkInteger } from './checks.js';
import { throwInvalid } from './errors.js';

/** A `Date`, or Unix milliseconds. */
export type Time = Date | number;

/** The last millisecond that 48 bits can hold, in the year 10889. */
export const MAX_TIME_48 = 281_474_976_710_655;

/** The last millisecond that a `Date` can hold. */
export const MAX_DATE = 8.64e15;

/**
 * Converts a number, or a `Date` from any realm, to Unix milliseconds. Use this for a clock's
 * reading, and `checkTime` for an argument.
 *
 * @throws {IdError} `INVALID_TIME` unless the result is an integer from `min` to `max`.
 */
export function toMilliseconds(time: unknown, max: number, min = 0): number {
  let milliseconds = time;
  if (typeof time === 'object') {
    try {
      milliseconds = Date.prototype.getTime.call(time);
    } catch {
      // It is not a Date, so `checkInteger` throws below.
    }
  }
  return checkInteger(milliseconds, 'time', min, max, 'INVALID_TIME');
}

/**
 * Like `toMilliseconds`, but also rejects a number that looks like Unix seconds. As milliseconds,
 * those numbers are from January to April 1970, and a `Date` can still express such a time.
 */
export function checkTime(time: unknown, max: number, min?: number): number {
  if (typeof time === 'number' && time >= 1e9 && time < 1e10)
    throwInvalid('INVALID_TIME', 'time', 'milliseconds, not seconds: write time * 1000', time);
  return toMilliseconds(time, max, min);
}
