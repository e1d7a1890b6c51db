// Encodes bytes as base 64 does, highest bits first, for any alphabet whose size is a power of two.
// The unused bits of the last symbol are zero.
import type { Alphabet } from '../alphabets/check.js';
import { codePointAt } from '../alphabets/code-point.js';
import { fromSymbols } from './char-codes.js';

/**
 * Encodes bytes as text, highest bits first, in an alphabet whose size is a power of two.
 *
 * @param length - The number of symbols, up to a few thousand. By default, enough for all the
 *   bytes.
 */
export function encodeBits(bytes: Uint8Array, alphabet: Alphabet, length?: number): string {
  const symbols = alphabet.codes;
  const mask = symbols.length - 1;
  const width = 32 - Math.clz32(mask);
  const codes = new Array<number>(length ?? ((8 * bytes.length + width - 1) / width) | 0);
  for (let place = 0, at = 0, bits = 0, bitCount = 0; place < codes.length; place++) {
    if (bitCount < width) {
      bits = (bits << 8) | (at < bytes.length ? bytes[at++] : 0);
      bitCount += 8;
    }
    bitCount -= width;
    codes[place] = symbols[(bits >> bitCount) & mask];
  }
  return fromSymbols(codes, alphabet);
}

/**
 * Decodes `text` into `bytes`. Returns false unless `text` is exactly what `encodeBits` returns for
 * them.
 */
export function decodeBits(text: unknown, alphabet: Alphabet, bytes: Uint8Array): boolean {
  if (typeof text !== 'string') return false;
  const { codes, values, asciiValues } = alphabet;
  const width = 32 - Math.clz32(codes.length - 1);
  let at = 0;
  let filled = 0;
  let bits = 0;
  let bitCount = 0;
  for (; at < text.length && filled < bytes.length; at++) {
    const unit = text.charCodeAt(at);
    const code = unit < 128 ? unit : codePointAt(text, at);
    const digit = code < 128 ? asciiValues[code] : (values.get(code) ?? -1);
    if (digit < 0) return false;
    if (code > 0xffff) at++;
    bits = (bits << width) | digit;
    bitCount += width;
    if (bitCount >= 8) {
      bitCount -= 8;
      bytes[filled++] = bits >> bitCount;
    }
  }
  return at === text.length && filled === bytes.length && (bits & ((1 << bitCount) - 1)) === 0;
}
