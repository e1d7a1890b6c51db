import { checkInteger } from './checks.js';

/** A `Date`, or Unix milliseconds. */
export type Time = Date | number;

/** The last millisecond that 48 bits can hold, in the year 10889. */
export const MAX_TIME_48 = 281_474_976_710_655;

/** The last millisecond that a `Date` can hold. */
export const MAX_DATE = 8.64e15;

/**
 * Converts a number, or a `Date` from any realm, to Unix milliseconds.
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
