import {
  decodeUuid,
  MAX_TIME_48,
  readUint48,
  refuse,
  type Time,
  toMilliseconds,
} from '@ids/core/format';
import { versionOf } from './codec.js';
import { readTime } from './gregorian.js';

const scratch = /* @__PURE__ */ new Uint8Array(16);

/**
 * The time of a version 1, 6 or 7 UUID, in whole Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`, also for the versions that hold no time.
 */
export function decodeTime(id: string): number {
  const bytes = decodeUuid(id, scratch);
  const version = versionOf(bytes);
  if (version === 7) return readUint48(bytes);
  if (version === 1 || version === 6) return readTime(bytes, version);
  return refuse('INVALID_ID', 'UUID', 'of version 1, 6 or 7, which hold a time', id);
}

function bound(time: Time, tail: string): string {
  const hex = toMilliseconds(time, MAX_TIME_48).toString(16).padStart(12, '0');
  return `${hex.slice(0, 8)}-${hex.slice(8)}-${tail}`;
}

/**
 * The least version 7 UUID of a millisecond, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function lowerBound(time: Time): string {
  return bound(time, '7000-8000-000000000000');
}

/**
 * The greatest version 7 UUID of a millisecond, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function upperBound(time: Time): string {
  return bound(time, '7fff-bfff-ffffffffffff');
}
