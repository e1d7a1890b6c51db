import {
  decodeBaseN,
  encodeBaseN,
  fromCodes,
  lowDigit,
  toAlphabet,
  toCodes,
  toUtf8,
} from '@ids/core/format';
import { sha1 } from '@noble/hashes/legacy.js';
import type { Settings } from './options.js';

const BASE62 = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const BASE62_CODES = /* @__PURE__ */ toCodes(BASE62);

/** All the hex digits of an ID: its random ones, with a digit of their hash at every step. */
export function interleave(random: string, digits: number, { salt, step }: Settings): string {
  const hash = sha1(toUtf8(salt + random));
  const codes: number[] = [];
  for (let place = 1, checks = 0; place <= digits; place++) {
    if (place % step === 0) {
      codes.push(lowDigit(hash[checks >> 1] >> (checks & 1 ? 0 : 4)));
      checks++;
    } else {
      codes.push(random.charCodeAt(place - 1 - checks));
    }
  }
  return fromCodes(codes);
}

/** The digits that are not check digits. */
export function randomPart(hex: string, step: number): string {
  const codes: number[] = [];
  for (let place = 1; place <= hex.length; place++) {
    if (place % step !== 0) codes.push(hex.charCodeAt(place - 1));
  }
  return fromCodes(codes);
}

export function hexToId(hex: string): string {
  return encodeBaseN(BigInt(`0x${hex}`), { codes: BASE62_CODES });
}

/** The hex digits of an ID, or `undefined` if it is not a number in its one spelling. */
export function idToHex(id: string): string | undefined {
  // `a` is zero: any number of them in front would spell the same ID again.
  if (id.startsWith('a')) return undefined;
  return decodeBaseN(id, toAlphabet(BASE62), id.length)?.toString(16);
}
