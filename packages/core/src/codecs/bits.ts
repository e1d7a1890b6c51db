// Bytes cut into symbols from the top, as in base 64, for alphabets whose size is a power of two.
// The last symbol's spare bits are zero.
import type { Alphabet } from '../alphabets/check.js';
import { codePointAt } from '../alphabets/code-point.js';
import { fromSymbols } from './char-codes.js';

/**
 * Writes bytes as text, from the top bit, in an alphabet whose size is a power of two.
 *
 * @param length - A few thousand symbols at most; by default, as many as the bytes fill.
 */
export function spellBits(bytes: Uint8Array, alphabet: Alphabet, length?: number): string {
  const symbols = alphabet.codes;
  const mask = symbols.length - 1;
  const width = 32 - Math.clz32(mask);
  const codes = new Array<number>(length ?? ((8 * bytes.length + width - 1) / width) | 0);
  for (let place = 0, at = 0, bits = 0, held = 0; place < codes.length; place++) {
    if (held < width) {
      bits = (bits << 8) | (at < bytes.length ? bytes[at++] : 0);
      held += 8;
    }
    held -= width;
    codes[place] = symbols[(bits >> held) & mask];
  }
  return fromSymbols(codes, alphabet);
}

/** Fills `bytes`, and gives whether `text` is just what `spellBits` makes of them. */
export function readBits(text: unknown, alphabet: Alphabet, bytes: Uint8Array): boolean {
  if (typeof text !== 'string') return false;
  const { codes, values, asciiValues } = alphabet;
  const width = 32 - Math.clz32(codes.length - 1);
  let at = 0;
  let filled = 0;
  let bits = 0;
  let held = 0;
  for (; at < text.length && filled < bytes.length; at++) {
    const unit = text.charCodeAt(at);
    const code = unit < 128 ? unit : codePointAt(text, at);
    const digit = code < 128 ? asciiValues[code] : (values.get(code) ?? -1);
    if (digit < 0) return false;
    if (code > 0xffff) at++;
    bits = (bits << width) | digit;
    held += width;
    if (held >= 8) {
      held -= 8;
      bytes[filled++] = bits >> held;
    }
  }
  return at === text.length && filled === bytes.length && (bits & ((1 << held) - 1)) === 0;
}
