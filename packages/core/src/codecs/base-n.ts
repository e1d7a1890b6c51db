// Bytes as one big-endian number in an alphabet's base. It is long division on 16-bit limbs,
// several digits a pass, since each operation on a bigint allocates.
import type { Alphabet } from '../alphabets/check.js';
import { codePointAt } from '../alphabets/code-point.js';

/** The most limbs in a number: those of a SHA-512 digest. */
const MAX_LIMBS = 32;
const LIMB = 0x1_0000;
/** A limb times this is still exact in a double, and what is left of a division is a small integer. */
const MAX_DIVISOR = 0x7fff_ffff;

const limbs = /* @__PURE__ */ new Int32Array(MAX_LIMBS);

/**
 * Writes the number in up to 64 bytes as all of `codes`, with zeros in front. Digits that do not
 * fit are dropped.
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
  // Rounded up, so a product is over its quotient, by under 2^-33. The next whole one is 2^-31 away.
  const inverse = (1 + 2 ** -50) / divisor;
  for (let top = 0, place = codes.length; place > 0; ) {
    while (top < count && limbs[top] === 0) top++;
    // Two divisions a pass, the second of the first's quotient: a processor runs them side by side.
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
 * Reads the number that `text` spells into up to 64 bytes, and gives its count of symbols: -1 if one
 * is foreign, or if the number does not fit. The caller has bounded the length of `text`.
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
