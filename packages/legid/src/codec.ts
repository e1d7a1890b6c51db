// An ID is one number in base 62. In this file, `digits` are that number's hex digits, as values
// from 0 to 15, highest first.
import {
  createHasher,
  fromCodes,
  lowDigit,
  readNumber,
  toAlphabet,
  toCodes,
  writeNumber,
} from '@ids/core/format';
import { _SHA1 } from '@noble/hashes/legacy.js';
import { digitsFor, HEX_DIGITS_PER_SYMBOL, MAX_LENGTH, type Settings } from './options.js';

const BASE62 = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const BASE62_CODES = /* @__PURE__ */ toCodes(BASE62);
const hash = /* @__PURE__ */ createHasher(() => new _SHA1());

/**
 * Overwrites every `step`-th digit with a digit of the hash of the other digits. Returns true if
 * none of them changed, which means that the ID was valid.
 */
export function seal(digits: number[], { salt, step }: Settings): boolean {
  const random: number[] = [];
  for (let i = 0, check = step - 1; i < digits.length; i++) {
    if (i === check) check += step;
    else random.push(lowDigit(digits[i]));
  }
  const sum = hash(salt, random);
  let changed = 0;
  for (let i = step - 1, checks = 0; i < digits.length; i += step, checks++) {
    const digit = (sum[checks >> 1] >> (checks & 1 ? 0 : 4)) & 15;
    changed |= digits[i] ^ digit;
    digits[i] = digit;
  }
  return changed === 0;
}

export function toId(digits: number[]): string {
  const bytes = new Uint8Array((digits.length + 1) >> 1);
  for (let i = 0, at = digits.length & 1; i < digits.length; i++, at++) {
    bytes[at >> 1] |= digits[i] << (at & 1 ? 0 : 4);
  }
  const most = Math.ceil(digits.length / HEX_DIGITS_PER_SYMBOL);
  const codes = writeNumber(Array<number>(most), bytes, BASE62_CODES);
  while (codes[0] === BASE62_CODES[0]) codes.shift();
  return fromCodes(codes);
}

/** Returns the hex digits of an ID, or `[]` if it is not a canonical base 62 number. */
export function toDigits(id: unknown): number[] {
  const digits: number[] = [];
  // `a` is the zero digit. Leading zeros would give one number many different IDs.
  if (typeof id !== 'string' || id.length > MAX_LENGTH || id.startsWith('a')) return digits;
  const bytes = new Uint8Array((digitsFor(id.length) >> 1) + 1);
  if (readNumber(id, toAlphabet(BASE62), bytes) < 0) return digits;
  for (let at = 0; at < 2 * bytes.length; at++) {
    const digit = (bytes[at >> 1] >> (at & 1 ? 0 : 4)) & 15;
    if (digit > 0 || digits.length > 0) digits.push(digit);
  }
  return digits;
}
