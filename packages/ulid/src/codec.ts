import {
  type Bytes,
  CROCKFORD_CODES,
  checkIdBytes,
  checkInteger,
  checkTime,
  decodeBase32,
  decodeBase32Time,
  decodeUuid,
  encodeBase32,
  encodeUuid,
  formatBase32,
  fromCodes,
  isBase32,
  MAX_TIME_48,
  numberUnlessIndex,
  type Time,
  throwInvalid,
  toCodes,
  writeDigits,
} from '@ids/core/format';

/** The last millisecond that a ULID can hold: 2^48-1. */
export const TIME_MAX: number = MAX_TIME_48;
/** How many symbols the time takes. */
export const TIME_LEN = 10;
/** The smallest ULID: all 128 bits are 0. */
export const MIN_ULID = '00000000000000000000000000';
/** The largest ULID: all 128 bits are 1. */
export const MAX_ULID = '7ZZZZZZZZZZZZZZZZZZZZZZZZZ';

const MAX_TIME_LENGTH = 64;

/** Returns whether `id` is a ULID, in either case. Never throws. */
export function isValid(id: unknown): boolean {
  return isBase32(id);
}

/**
 * Returns a ULID's time, in Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeTime(id: string): number {
  return decodeBase32Time(id, 'ULID');
}

/**
 * Encodes a time as `length` Crockford symbols, 10 by default.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1, or if it does not fit `length` symbols.
 */
export function encodeTime(time: Time, length?: number): string;
export function encodeTime(time: Time, length: number = TIME_LEN, list?: unknown): string {
  if (numberUnlessIndex(length, list, 'length', 'from 1 to 64') === undefined)
    return encodeTime(time);
  const codes = toCodes(
    '0'.repeat(checkInteger(length, 'length', 1, MAX_TIME_LENGTH, 'INVALID_SIZE')),
  );
  const milliseconds = checkTime(time, Math.min(TIME_MAX, 32 ** length - 1));
  writeDigits(codes, length, milliseconds, CROCKFORD_CODES);
  return fromCodes(codes);
}

/**
 * Returns a ULID's 16 bytes, big-endian.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: string): Bytes {
  return decodeBase32(id, 'ULID');
}

/**
 * Converts 16 bytes to a ULID.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 16 bytes.
 */
export function fromBytes(bytes: Uint8Array): string {
  return encodeBase32(checkIdBytes(bytes, 16));
}

function bound(time: Time, byte: number): string {
  return formatBase32(checkTime(time, TIME_MAX), new Uint8Array(10).fill(byte), 0);
}

/**
 * Returns the smallest ULID of a millisecond, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function lowerBound(time: Time): string {
  return bound(time, 0);
}

/**
 * Returns the largest ULID of a millisecond, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function upperBound(time: Time): string {
  return bound(time, 255);
}

/**
 * Formats a ULID's 128 bits as a UUID. It is in upper case, as in the `ulid` package.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function ulidToUUID(id: string): string {
  return encodeUuid(toBytes(id)).toUpperCase();
}

/**
 * Returns the ULID that has the same 128 bits as a UUID.
 *
 * @throws {IdError} `INVALID_ID` unless `uuid` is 128 bits in UUID shape.
 */
export function uuidToULID(uuid: string): string {
  return encodeBase32(decodeUuid(uuid));
}

/**
 * Corrects a ULID that a person typed: `I` and `L` become `1`, `O` becomes `0`, and hyphens are
 * removed.
 */
export function fixULIDBase32(id: string): string {
  if (typeof id !== 'string') throwInvalid('INVALID_ID', 'ULID', 'a string', id);
  return id.replace(/[il]/gi, '1').replace(/o/gi, '0').replaceAll('-', '');
}
