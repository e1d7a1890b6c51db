import {
  type Bytes,
  checkIdBytes,
  checkInteger,
  highDigit as high,
  lowDigit as low,
  rangePattern,
  readHex24,
  throwInvalid,
  toMilliseconds,
} from '@ids/core/format';

/** A `Date`, or Unix seconds. A number from 10^10 up is Unix milliseconds. */
export type Seconds = Date | number;

const MAX_SECONDS = 4_294_967_295;
const MAX_MILLISECONDS = 4_294_967_295_999;

const SHAPE = /* @__PURE__ */ rangePattern('########################', '0-9a-f');

/** Converts a `Date`, or Unix milliseconds from a clock, to whole Unix seconds. */
export function secondOf(time: unknown): number {
  return Math.floor(toMilliseconds(time, MAX_MILLISECONDS) / 1000);
}

export function toSeconds(time: Seconds): number {
  const isSeconds = typeof time === 'number' && time < 1e10;
  return isSeconds ? checkInteger(time, 'time', 0, MAX_SECONDS, 'INVALID_TIME') : secondOf(time);
}

/**
 * Formats twelve bytes as hex. It is unrolled into one call, which takes half the time of a loop.
 */
export function toHex(b: Uint8Array): string {
  // biome-ignore format: the seconds, the process value, the counter
  return String.fromCharCode(
    high(b[0]), low(b[0]), high(b[1]), low(b[1]), high(b[2]), low(b[2]), high(b[3]), low(b[3]),
    high(b[4]), low(b[4]), high(b[5]), low(b[5]), high(b[6]), low(b[6]),
    high(b[7]), low(b[7]), high(b[8]), low(b[8]),
    high(b[9]), low(b[9]), high(b[10]), low(b[10]), high(b[11]), low(b[11]),
  );
}

function throwInvalidId(id: unknown): never {
  throwInvalid('INVALID_ID', 'ObjectId', '24 hex digits', id);
}

/** Returns whether `id` is exactly 24 hex digits, in either case. Never throws. */
export function isValid(id: unknown): boolean {
  return typeof id === 'string' && SHAPE.test(id);
}

/**
 * Returns an ObjectId's 12 bytes.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: string): Bytes {
  if (typeof id !== 'string' || id.length !== 24) throwInvalidId(id);
  const bytes = new Uint8Array(12);
  let invalid = 0;
  // Each iteration reads three bytes, because the loop's overhead is as large as reading one.
  for (let i = 0; i < 12; i += 3) {
    const bits = readHex24(id, 2 * i);
    bytes[i] = bits >> 16;
    bytes[i + 1] = bits >> 8;
    bytes[i + 2] = bits;
    invalid |= bits;
  }
  return invalid < 0 ? throwInvalidId(id) : bytes;
}

/**
 * Converts 12 bytes to an ObjectId of 24 hex digits.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 12 bytes.
 */
export function fromBytes(bytes: Uint8Array): string {
  return toHex(checkIdBytes(bytes, 12));
}

/**
 * Returns an ObjectId's time, in Unix milliseconds. Its seconds are unsigned, so they last until
 * 2106.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeTime(id: string): number {
  if (!isValid(id)) throwInvalidId(id);
  // The first four bytes, from two reads that overlap.
  return (readHex24(id, 0) * 256 + (readHex24(id, 2) & 255)) * 1000;
}

/**
 * Writes `seconds` into the first four bytes. A `Uint8Array` keeps only the low byte of each value.
 */
export function writeSeconds(bytes: Uint8Array, seconds: number): Uint8Array {
  bytes[0] = seconds >>> 24;
  bytes[1] = seconds >>> 16;
  bytes[2] = seconds >>> 8;
  bytes[3] = seconds;
  return bytes;
}

function bound(time: Seconds, byte: number): string {
  return toHex(writeSeconds(new Uint8Array(12).fill(byte), toSeconds(time)));
}

/**
 * Returns the smallest ObjectId of a second, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME`.
 */
export function lowerBound(time: Seconds): string {
  return bound(time, 0);
}

/**
 * Returns the largest ObjectId of a second, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME`.
 */
export function upperBound(time: Seconds): string {
  return bound(time, 255);
}
