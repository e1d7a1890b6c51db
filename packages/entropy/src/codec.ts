import {
  alphabets,
  checkRandomBytes,
  encodeBits,
  throwInvalid,
  toAlphabet,
} from '@ids/core/format';
import { bitsPerChar, checkedLength, lengthForBits } from './sizing.js';

/**
 * How many symbols are encoded in one call. For any number of bits per symbol, this is a whole
 * number of bytes.
 */
const BLOCK = 1024;

function wholeBitsPerChar(alphabet: string): number {
  const width = bitsPerChar(alphabet);
  if (!Number.isInteger(width)) {
    throwInvalid('INVALID_ALPHABET', 'alphabet', 'of a size that is a power of two', alphabet);
  }
  return width;
}

/**
 * Returns how many bytes `stringFromBytes` reads for this many bits.
 *
 * @throws {IdError} `INVALID_ALPHABET` unless the alphabet's size is a power of two;
 *   `INVALID_OPTION`.
 */
export function bytesNeeded(bits: number, alphabet: string = alphabets.safe32): number {
  return Math.ceil((lengthForBits(bits, alphabet) * wholeBitsPerChar(alphabet)) / 8);
}

/**
 * Encodes your own random bytes as a string with at least `bits` of entropy, highest bits first.
 *
 * @throws {IdError} `INSUFFICIENT_BYTES`, and as `bytesNeeded`.
 * @example stringFromBytes(Uint8Array.of(0xfa, 0xc8, 0x96, 0x64), 30) // 'Th7fjL'
 */
export function stringFromBytes(
  bytes: Uint8Array,
  bits: number,
  alphabet: string = alphabets.safe32,
): string {
  const length = checkedLength(bits, alphabet);
  const width = wholeBitsPerChar(alphabet);
  checkRandomBytes(bytes, Math.ceil((length * width) / 8));
  const symbols = toAlphabet(alphabet);
  let text = '';
  for (let done = 0; done < length; done += BLOCK) {
    const block = done === 0 ? bytes : bytes.subarray((done * width) / 8);
    text += encodeBits(block, symbols, Math.min(length - done, BLOCK));
  }
  return text;
}
