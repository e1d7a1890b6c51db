import {
  type Bytes,
  CROCKFORD_CODES,
  checkIdBytes,
  checkInteger,
  decodeBase32,
  decodeBase32Time,
  decodeUuid,
  encodeBase32,
  encodeUuid,
  fromCodes,
  isBase32,
  MAX_TIME_48,
  refuse,
  spellBase32,
  type Time,
  toCodes,
  toMilliseconds,
  unlessIndex,
  writeDigits,
} from '@ids/core/format';

/** The last millisecond that a ULID can hold: 2^48-1. */
export const TIME_MAX: number = MAX_TIME_48;
/** How many symbols the time takes. */
export const TIME_LEN = 10;
/** The least ULID: all 128 bits are 0. */
export const MIN_ULID = '00000000000000000000000000';
/** The greatest ULID: all 128 bits are 1. */
export const MAX_ULID = '7ZZZZZZZZZZZZZZZZZZZZZZZZZ';

const MAX_TIME_LENGTH = 64;

/** Whether `id` is a ULID, in either case. Never throws. */
export function isValid(id: unknown): boolean {
  return isBase32(id);
}

/**
 * A ULID's time, in Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeTime(id: string): number {
  return decodeBase32Time(id, 'ULID');
}

/**
 * A time as Crockford symbols.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one.
 * Otherwise the index is read as the length.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1, or where it does not fit `length` symbols.
 */
export function encodeTime(time: Time, length?: number): string;
export function encodeTime(time: Time, length: number = TIME_LEN, list?: unknown): string {
  if (unlessIndex(length, list) === undefined) return encodeTime(time);
  const codes = toCodes(
    '0'.repeat(checkInteger(length, 'length', 1, MAX_TIME_LENGTH, 'INVALID_SIZE')),
  );
  const milliseconds = toMilliseconds(time, Math.min(TIME_MAX, 32 ** length - 1));
  writeDigits(codes, length, milliseconds, CROCKFORD_CODES);
  return fromCodes(codes);
}

/**
 * A ULID's 16 bytes, big-endian.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: string): Bytes {
  return decodeBase32(id, 'ULID');
}

/**
 * The text of a ULID, from its 16 bytes.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 16 bytes.
 */
export function fromBytes(bytes: Uint8Array): string {
  return encodeBase32(checkIdBytes(bytes, 16));
}

function bound(time: Time, byte: number): string {
  return spellBase32(toMilliseconds(time, TIME_MAX), new Uint8Array(10).fill(byte), 0);
}

/**
 * The least ULID of a millisecond, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function lowerBound(time: Time): string {
  return bound(time, 0);
}

/**
 * The greatest ULID of a millisecond, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1.
 */
export function upperBound(time: Time): string {
  return bound(time, 255);
}

/**
 * The same 128 bits in UUID shape, in upper case as the `ulid` package gives them.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function ulidToUUID(id: string): string {
  return encodeUuid(toBytes(id)).toUpperCase();
}

/**
 * The ULID that has the same 128 bits as a UUID.
 *
 * @throws {IdError} `INVALID_ID` unless `uuid` is 128 bits in UUID shape.
 */
export function uuidToULID(uuid: string): string {
  return encodeBase32(decodeUuid(uuid));
}

/** Mends a ULID that a person typed: `I` and `L` become `1`, `O` becomes `0`, and hyphens go. */
export function fixULIDBase32(id: string): string {
  if (typeof id !== 'string') refuse('INVALID_ID', 'ULID', 'a string', id);
  return id.replace(/[il]/gi, '1').replace(/o/gi, '0').replaceAll('-', '');
}
