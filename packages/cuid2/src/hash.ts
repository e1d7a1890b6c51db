import { toCodes, writeNumber } from '@ids/core/format';
import { keccakP } from '@noble/hashes/sha3.js';

export const BASE36: readonly number[] = /* @__PURE__ */ toCodes(
  '0123456789abcdefghijklmnopqrstuvwxyz',
);

/**
 * SHA3-512 reads blocks of 72 bytes, and pads its input with these two bytes (FIPS 202, section
 * B.2).
 */
const RATE = 72;
const FIRST_MARK = 0x06;
const LAST_MARK = 0x80;

const state = /* @__PURE__ */ new Uint32Array(50);
const digest = /* @__PURE__ */ new Uint8Array(64);
/** Room for 512 bits in base 36. */
const digits = /* @__PURE__ */ toCodes(/* @__PURE__ */ '0'.repeat(100));

function absorb(byte: number, at: number): void {
  state[at >> 2] ^= byte << (8 * (at & 3));
}

/** SHA3-512, using only noble's permutation. Its complete hash would double this package's size. */
function sha3(bytes: readonly number[]): Uint8Array {
  state.fill(0);
  let at = 0;
  for (const byte of bytes) {
    absorb(byte, at++);
    if (at < RATE) continue;
    keccakP(state);
    at = 0;
  }
  absorb(FIRST_MARK, at);
  absorb(LAST_MARK, RATE - 1);
  keccakP(state);
  for (let i = 0; i < digest.length; i++) digest[i] = state[i >> 2] >>> (8 * (i & 3));
  return digest;
}

/**
 * Returns the character codes of `count` base 36 digits of the hash. The first digit is skipped,
 * because it is not uniform.
 */
export function hashDigits(bytes: readonly number[], count: number): number[] {
  writeNumber(digits, sha3(bytes), BASE36);
  let first = 0;
  while (digits[first] === BASE36[0]) first++;
  return digits.slice(first + 1, first + 1 + count);
}
