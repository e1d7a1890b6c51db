import { toCodes } from './char-codes.js';
import { digitAt, digitValues } from './symbol-tables.js';

const HEX = '0123456789abcdef';
/** The character codes of the hex digits, in lower case. */
export const HEX_CODES: readonly number[] = /* @__PURE__ */ toCodes(HEX);
const VALUES = /* @__PURE__ */ digitValues(HEX);

/** Returns the character code of a byte's first hex digit, in lower case. */
export function highDigit(byte: number): number {
  return HEX_CODES[(byte >> 4) & 15];
}

/** Returns the character code of a number's last hex digit, in lower case. */
export function lowDigit(bits: number): number {
  return HEX_CODES[bits & 15];
}

/**
 * Decodes the four hex digits at each of `positions` into `bytes`. Returns false if any is not a
 * hex digit.
 */
export function readHexGroups(
  text: string,
  positions: readonly number[],
  bytes: Uint8Array,
): boolean {
  const values = VALUES;
  let invalid = 0;
  for (let i = 0; i < positions.length; i++) {
    const at = positions[i];
    const high = (digitAt(text, at, values) << 4) | digitAt(text, at + 1, values);
    const low = (digitAt(text, at + 2, values) << 4) | digitAt(text, at + 3, values);
    bytes[2 * i] = high;
    bytes[2 * i + 1] = low;
    invalid |= high | low;
  }
  return invalid >= 0;
}

/**
 * Decodes six hex digits of either case to 24 bits. The result is negative if any is not a hex
 * digit.
 */
export function readHex24(text: string, at: number): number {
  // With a local variable, the engine loads and checks the table once instead of for each digit.
  const values = VALUES;
  return (
    (digitAt(text, at, values) << 20) |
    (digitAt(text, at + 1, values) << 16) |
    (digitAt(text, at + 2, values) << 12) |
    (digitAt(text, at + 3, values) << 8) |
    (digitAt(text, at + 4, values) << 4) |
    digitAt(text, at + 5, values)
  );
}
