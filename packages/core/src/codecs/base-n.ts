// Converts between bytes, read as one big-endian number, and digits in an alphabet's base. It uses
// long division on 16-bit limbs, several digits at a time, because each bigint operation allocates.
import type { Alphabet } from '../alphabets/check.js';
import { codePointAt } from '../alphabets/code-point.js';

/** Enough limbs for 64 bytes, the size of a SHA-512 digest. */
const MAX_LIMBS = 32;
const LIMB = 0x1_0000;
/**
 * With a divisor up to this, every intermediate product is exact in a double, and every remainder
 * fits 31 bits.
 */
const MAX_DIVISOR = 0x7fff_ffff;

const limbs = /* @__PURE__ */ new Int32Array(MAX_LIMBS);

/**
 * Encodes up to 64 bytes as a number in the base of `symbols`, and fills `codes` with its character
 * codes. The number is padded with leading zeros, and high digits that do not fit are dropped.
 */
export function writeNumber(
  codes: number[],
  bytes: Uint8Array,
  symbols: readonly number[],
): number[] {
  const base = symbols.length;
  const count = (bytes.length + 1) >> 1;
  for (let i = count - 1, at = bytes.length - 1; i >= 0; i--, at -= 2) {
    limbs[i] = at > 0 ? (bytes[at - 1] << 8) | bytes[at] : bytes[at];
  }
  let divisor = base;
  let digitsInPass = 1;
  for (; divisor * base <= MAX_DIVISOR; digitsInPass++) divisor *= base;
  // Multiplying is faster than dividing. The inverse is rounded up, so a product exceeds the true
  // quotient by less than 2^-33. A quotient is at least 2^-31 below the next integer, so `floor` is
  // exact.
  const inverse = (1 + 2 ** -50) / divisor;
  for (let top = 0, place = codes.length; place > 0; ) {
    while (top < count && limbs[top] === 0) top++;
    // Each pass divides twice, the second time on the first quotient. The processor overlaps the
    // two.
    let low = 0;
    let high = 0;
    for (let i = top; i < count; i++) {
      const part = low * LIMB + limbs[i];
      const quotient = Math.floor(part * inverse);
      low = part - quotient * divisor;
      const next = high * LIMB + quotient;
      const left = Math.floor(next * inverse);
      high = next - left * divisor;
      limbs[i] = left;
    }
    for (let i = 0, left = low | 0; i < 2 * digitsInPass && place > 0; i++) {
      if (i === digitsInPass) left = high | 0;
      const quotient = (left / base) | 0;
      codes[--place] = symbols[left - quotient * base];
      left = quotient;
    }
  }
  return codes;
}

/**
 * Decodes `text` as a number into `bytes`, which has up to 64 bytes. Returns the number of symbols,
 * or -1 if one is not in the alphabet or the number does not fit. The caller must limit the length
 * of `text`.
 */
export function readNumber(text: string, alphabet: Alphabet, bytes: Uint8Array): number {
  const { codes, values, asciiValues } = alphabet;
  const base = codes.length;
  const count = (bytes.length + 1) >> 1;
  for (let i = 0; i < count; i++) limbs[i] = 0;
  let symbols = 0;
  for (let at = 0, top = count; at < text.length; ) {
    let carry = 0;
    let factor = 1;
    for (; at < text.length && factor * base <= MAX_DIVISOR; at++, symbols++) {
      const unit = text.charCodeAt(at);
      const code = unit < 128 ? unit : codePointAt(text, at);
      const digit = code < 128 ? asciiValues[code] : (values.get(code) ?? -1);
      if (digit < 0) return -1;
      if (code > 0xffff) at++;
      carry = carry * base + digit;
      factor *= base;
    }
    for (let i = count - 1; i >= top || carry > 0; i--) {
      if (i < 0) return -1;
      const part = limbs[i] * factor + carry;
      limbs[i] = part & 0xffff;
      carry = (part / LIMB) | 0;
      if (i < top) top = i;
    }
  }
  for (let i = count - 1, at = bytes.length - 1; i >= 0; i--, at -= 2) {
    bytes[at] = limbs[i];
    if (at > 0) bytes[at - 1] = limbs[i] >> 8;
    else if (limbs[i] > 255) return -1;
  }
  return symbols;
}
