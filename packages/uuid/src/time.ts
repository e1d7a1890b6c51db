import {
  checkTime,
  decodeUuid,
  MAX_TIME_48,
  readUint48,
  type Time,
  throwInvalid,
} from '@ids/core/format';
import { writeStamped } from './bytes.js';
import { scratch, versionOf } from './codec.js';
import { readTime } from './gregorian.js';

/**
 * Returns the time of a version 1, 6 or 7 UUID, in whole Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`, also for the versions that have no time.
 */
export function decodeTime(id: string): number {
  const bytes = decodeUuid(id, scratch);
  const version = versionOf(bytes);
  if (version === 7) return readUint48(bytes);
  if (version === 1 || version === 6) return readTime(bytes, version);
  return throwInvalid('INVALID_ID', 'UUID', 'of version 1, 6 or 7, which hold a time', id);
}

/** @param rest - The value of the random bits: 0 for all zeros, or -1 for all ones. */
function bound(time: Time, rest: number): string {
  const ms = checkTime(time, MAX_TIME_48);
  return writeStamped(
    undefined,
    0,
    7,
    (ms / 0x1_0000) | 0,
    (ms << 16) | (rest & 0xffff),
    rest,
    rest,
  ) as string;
}

/**
 * Returns the smallest version 7 UUID of a millisecond, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function lowerBound(time: Time): string {
  return bound(time, 0);
}

/**
 * Returns the largest version 7 UUID of a millisecond, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function upperBound(time: Time): string {
  return bound(time, -1);
}
