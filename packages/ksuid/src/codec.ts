// A KSUID is 32 bits of seconds since its epoch and 128 random bits, written as 27 digits of base
// 62.
import {
  type Bytes,
  checkIdBytes,
  checkTime,
  fromCodes,
  rangePattern,
  readNumber,
  readWord,
  type Time,
  throwInvalid,
  toAlphabet,
  toCodes,
  writeNumber,
} from '@ids/core/format';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const CODES = /* @__PURE__ */ toCodes(BASE62);
const GREATEST = 'aWgEPTl1tmebfsQzFP4bxwgy80V';
const SHAPE = /* @__PURE__ */ rangePattern('###########################', '0-9a-z');

/** The epoch is 2014-05-13T16:53:20Z. `LAST_MS` is the last millisecond that fits, in 2150. */
const EPOCH_MS = 1_400_000_000_000;
const LAST_MS = 5_694_967_295_999;

const codes = /* @__PURE__ */ toCodes(GREATEST);
const scratch = /* @__PURE__ */ new Uint8Array(20);

function encode(bytes: Uint8Array): string {
  return fromCodes(writeNumber(codes, bytes, CODES));
}

/** @throws {IdError} `INVALID_TIME` before 2014-05-13T16:53:20Z, or past 2150. */
export function toSeconds(time: unknown): number {
  return Math.floor((checkTime(time, LAST_MS, EPOCH_MS) - EPOCH_MS) / 1000);
}

/**
 * Builds a KSUID from `seconds`, which the caller has checked, and the 16 bytes starting at `at`.
 */
export function compose(seconds: number, payload: Uint8Array, at: number): string {
  for (let i = 0; i < 4; i++) scratch[i] = seconds >>> (24 - 8 * i);
  for (let i = 0; i < 16; i++) scratch[4 + i] = payload[at + i];
  return encode(scratch);
}

function read(id: string, bytes: Bytes): Bytes {
  if (typeof id !== 'string' || id.length !== 27 || readNumber(id, toAlphabet(BASE62), bytes) < 0) {
    throwInvalid('INVALID_ID', 'KSUID', `27 letters and digits, up to ${GREATEST}`, id);
  }
  return bytes;
}

/** Returns whether `id` is a KSUID. Never throws. */
export function isValid(id: unknown): boolean {
  // The digits are in ASCII order, so comparing the strings compares the numbers.
  return typeof id === 'string' && SHAPE.test(id) && id <= GREATEST;
}

/**
 * Returns a KSUID's 20 bytes.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: string): Bytes {
  return read(id, new Uint8Array(20));
}

/**
 * Converts 20 bytes to a KSUID.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 20 bytes.
 */
export function fromBytes(bytes: Uint8Array): string {
  return encode(checkIdBytes(bytes, 20));
}

/**
 * Returns a KSUID's time, which is a whole second, in Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeTime(id: string): number {
  return EPOCH_MS + 1000 * (readWord(read(id, scratch), 0) >>> 0);
}

/**
 * Returns the smallest KSUID of a second, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME`.
 */
export function lowerBound(time: Time): string {
  return compose(toSeconds(time), new Uint8Array(16), 0);
}

/**
 * Returns the largest KSUID of a second, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME`.
 */
export function upperBound(time: Time): string {
  return compose(toSeconds(time), new Uint8Array(16).fill(255), 0);
}
