import { codePointAt } from '../alphabets/code-point.js';
import { type Bytes, checkString } from '../arguments/checks.js';
import { throwInvalid } from '../arguments/errors.js';

/**
 * Writes text as UTF-8, and returns the offset after it. `bytes` needs room for three bytes per
 * code unit.
 */
export function writeUtf8(text: string, bytes: Uint8Array, from: number): number {
  let at = from;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    code = codePointAt(text, i);
    if (code > 0xffff) i++;
    else if (code >= 0xd800 && code <= 0xdfff) code = 0xfffd;
    let following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[at++] = (0xff80 >> following) | (code >> (6 * following));
    while (following-- > 0) bytes[at++] = 0x80 | ((code >> (6 * following)) & 63);
  }
  return at;
}

/**
 * Encodes text as UTF-8 without `TextEncoder`, which some runtimes lack. A lone surrogate becomes
 * U+FFFD.
 */
export function toUtf8(text: string): Bytes {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.slice(0, writeUtf8(text, bytes, 0));
}

/**
 * Checks that `text` is a string with no lone surrogate. They all encode as U+FFFD, so different
 * inputs would hash to the same ID.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function checkWellFormed(text: unknown, name: string): string {
  if (/[\ud800-\udfff]/u.test(checkString(text, name))) {
    throwInvalid('INVALID_OPTION', name, 'text with no lone surrogate', text);
  }
  return text as string;
}
