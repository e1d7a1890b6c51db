import { alphabets, checkRandomBytes, checkSize, refuse } from '@ids/core/format';
import { bitsPerChar, lengthForBits } from './sizing.js';

function wholeBitsPerChar(alphabet: string): number {
  const width = bitsPerChar(alphabet);
  if (!Number.isInteger(width)) {
    refuse('INVALID_ALPHABET', 'alphabet', 'of a size that is a power of two', alphabet);
  }
  return width;
}

/**
 * How many bytes `stringFromBytes` reads.
 *
 * @throws {IdError} `INVALID_ALPHABET` unless its size is a power of two; `INVALID_OPTION`.
 */
export function bytesNeeded(bits: number, alphabet: string = alphabets.safe32): number {
  return Math.ceil((lengthForBits(bits, alphabet) * wholeBitsPerChar(alphabet)) / 8);
}

/**
 * Slices the given bytes into symbols, from the top.
 *
 * @throws {IdError} `INSUFFICIENT_BYTES`, and as `bytesNeeded`.
 * @example stringFromBytes(Uint8Array.of(0xfa, 0xc8, 0x96, 0x64), 30) // 'Th7fjL'
 */
export function stringFromBytes(
  bytes: Uint8Array,
  bits: number,
  alphabet: string = alphabets.safe32,
): string {
  const length = checkSize(lengthForBits(bits, alphabet), 'length');
  checkRandomBytes(bytes, bytesNeeded(bits, alphabet));
  const width = wholeBitsPerChar(alphabet);
  const symbols = [...alphabet];
  return Array.from({ length }, (_, i) => {
    const bit = i * width;
    const window = (bytes[bit >> 3] << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    return symbols[(window >> (16 - width - (bit & 7))) & (symbols.length - 1)];
  }).join('');
}
