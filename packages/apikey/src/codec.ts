// prefix | _ | random symbols | their CRC-32, as six more
import { fromCodes, highDigit, lowDigit, toCodes, writeDigits } from '@ids/core/format';
import { sha256 } from '@noble/hashes/sha2.js';

export const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
export const CHECK_LENGTH = 6;

const CODES = /* @__PURE__ */ toCodes(BASE62);
/** CRC-32's polynomial, lowest bit first. */
const POLYNOMIAL = 0xedb8_8320;

/** The check of ASCII symbols. */
export function checkOf(body: string): string {
  let crc = -1;
  for (let i = 0; i < body.length; i++) {
    crc ^= body.charCodeAt(i);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & POLYNOMIAL);
  }
  const codes = new Array<number>(CHECK_LENGTH);
  writeDigits(codes, CHECK_LENGTH, ~crc >>> 0, CODES);
  return fromCodes(codes);
}

/** The SHA-256 of an ASCII key, in hex. */
export function hashOf(key: string): string {
  const bytes = new Uint8Array(toCodes(key));
  const codes: number[] = [];
  for (const byte of sha256(bytes)) codes.push(highDigit(byte), lowDigit(byte));
  bytes.fill(0);
  return fromCodes(codes);
}

/** Compares texts of one length, with no early exit. */
export function isSameText(first: string, second: string): boolean {
  let difference = 0;
  for (let i = 0; i < first.length; i++) difference |= first.charCodeAt(i) ^ second.charCodeAt(i);
  return difference === 0;
}
