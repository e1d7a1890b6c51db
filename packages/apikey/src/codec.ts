// A key is the prefix, `_`, random symbols, and then their CRC-32 as six more symbols.
import { fromCodes, toCodes, writeDigits } from '@ids/core/format';

/** The symbols of a key, in the order of their values. */
export const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** How many symbols the checksum takes. */
export const CHECK_LENGTH = 6;

const CODES = /* @__PURE__ */ toCodes(BASE62);
/** The CRC-32 polynomial, in reversed bit order. */
const POLYNOMIAL = 0xedb8_8320;
const CRC_STEPS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & POLYNOMIAL);
  return crc;
});
/** Maps each ASCII code to its value as a symbol, or to -1. */
const VALUES = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) => CODES.indexOf(code));

/**
 * Returns the CRC-32 of the characters from `start` to `end`, or -1 if one of them is not a symbol.
 */
function crcOf(text: string, start: number, end: number): number {
  let crc = -1;
  let wrong = 0;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    wrong |= VALUES[code & 127] | (127 - code);
    crc = (crc >>> 8) ^ CRC_STEPS[(crc ^ code) & 255];
  }
  return wrong < 0 ? -1 : ~crc >>> 0;
}

/** Returns the six symbols of the checksum of `body`. */
export function checkOf(body: string): string {
  const codes = new Array<number>(CHECK_LENGTH);
  writeDigits(codes, CHECK_LENGTH, crcOf(body, 0, body.length), CODES);
  return fromCodes(codes);
}

/**
 * Returns whether the part of `key` from `start` is valid symbols followed by their checksum. It
 * runs on every request, so it allocates no string.
 */
export function isChecked(key: string, start: number): boolean {
  const end = key.length - CHECK_LENGTH;
  let check = 0;
  for (let i = end; i < key.length; i++) {
    const value = VALUES[key.charCodeAt(i)] ?? -1;
    if (value < 0) return false;
    check = check * BASE62.length + value;
  }
  return check === crcOf(key, start, end);
}
