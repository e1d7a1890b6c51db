// seconds since the epoch (32) | random (128), as one number in 27 digits of base 62
import {
  type Bytes,
  checkIdBytes,
  fromCodes,
  rangePattern,
  readNumber,
  readWord,
  refuse,
  type Time,
  toAlphabet,
  toCodes,
  toMilliseconds,
  writeNumber,
} from '@ids/core/format';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const CODES = /* @__PURE__ */ toCodes(BASE62);
const GREATEST = 'aWgEPTl1tmebfsQzFP4bxwgy80V';
const SHAPE = /* @__PURE__ */ rangePattern('###########################', '0-9a-z');

/** 2014-05-13T16:53:20Z, and the last millisecond of the last second, in 2150. */
const EPOCH_MS = 1_400_000_000_000;
const LAST_MS = 5_694_967_295_999;

const codes = /* @__PURE__ */ toCodes(GREATEST);
const scratch = /* @__PURE__ */ new Uint8Array(20);

function spell(bytes: Uint8Array): string {
  return fromCodes(writeNumber(codes, bytes, CODES));
}

/** @throws {IdError} `INVALID_TIME` before 2014-05-13T16:53:20Z, or past 2150. */
export function toSeconds(time: unknown): number {
  return Math.floor((toMilliseconds(time, LAST_MS, EPOCH_MS) - EPOCH_MS) / 1000);
}

/** The KSUID of checked seconds, and of 16 bytes from `at`. */
export function compose(seconds: number, payload: Uint8Array, at: number): string {
  for (let i = 0; i < 4; i++) scratch[i] = seconds >>> (24 - 8 * i);
  for (let i = 0; i < 16; i++) scratch[4 + i] = payload[at + i];
  return spell(scratch);
}

function read(id: string, bytes: Bytes): Bytes {
  if (typeof id !== 'string' || id.length !== 27 || readNumber(id, toAlphabet(BASE62), bytes) < 0) {
    refuse('INVALID_ID', 'KSUID', `27 letters and digits, up to ${GREATEST}`, id);
  }
  return bytes;
}

/** Whether `id` is a KSUID. Never throws. */
export function isValid(id: unknown): boolean {
  // The digits are in ASCII order, so text compares as its number does.
  return typeof id === 'string' && SHAPE.test(id) && id <= GREATEST;
}

/**
 * A KSUID's 20 bytes.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: string): Bytes {
  return read(id, new Uint8Array(20));
}

/**
 * The text of a KSUID, from its 20 bytes.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 20 bytes.
 */
export function fromBytes(bytes: Uint8Array): string {
  return spell(checkIdBytes(bytes, 20));
}

/**
 * The start of a KSUID's second, in Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeTime(id: string): number {
  return EPOCH_MS + 1000 * (readWord(read(id, scratch), 0) >>> 0);
}

/**
 * The least KSUID of a second, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME`.
 */
export function lowerBound(time: Time): string {
  return compose(toSeconds(time), new Uint8Array(16), 0);
}

/**
 * The greatest KSUID of a second, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME`.
 */
export function upperBound(time: Time): string {
  return compose(toSeconds(time), new Uint8Array(16).fill(255), 0);
}
