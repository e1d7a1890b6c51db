import type { Bytes } from '../arguments/checks.js';
import { throwInvalid } from '../arguments/errors.js';
import { lowDigit as digit, readHexGroups } from './hex.js';
import { readWord } from './integers.js';
import { rangePattern } from './symbol-tables.js';

const HYPHEN = 45;
/** The offset of each group of four hex digits in the 8-4-4-4-12 form. */
const POSITIONS = [0, 4, 9, 14, 19, 24, 28, 32];

/**
 * Formats four 32-bit words as a lower-case UUID. It is unrolled into one call, which takes half
 * the time of a loop.
 */
export function formatUuid(a: number, b: number, c: number, d: number): string {
  // biome-ignore format: a line for each 16 bits
  return String.fromCharCode(
    digit(a >> 28), digit(a >> 24), digit(a >> 20), digit(a >> 16),
    digit(a >> 12), digit(a >> 8), digit(a >> 4), digit(a), HYPHEN,
    digit(b >> 28), digit(b >> 24), digit(b >> 20), digit(b >> 16), HYPHEN,
    digit(b >> 12), digit(b >> 8), digit(b >> 4), digit(b), HYPHEN,
    digit(c >> 28), digit(c >> 24), digit(c >> 20), digit(c >> 16), HYPHEN,
    digit(c >> 12), digit(c >> 8), digit(c >> 4), digit(c),
    digit(d >> 28), digit(d >> 24), digit(d >> 20), digit(d >> 16),
    digit(d >> 12), digit(d >> 8), digit(d >> 4), digit(d),
  );
}

/** Formats 16 bytes as a lower-case UUID. */
export function encodeUuid(bytes: Uint8Array): string {
  return formatUuid(
    readWord(bytes, 0),
    readWord(bytes, 4),
    readWord(bytes, 8),
    readWord(bytes, 12),
  );
}

/**
 * Decodes any 128 bits in the 8-4-4-4-12 form, in either case, into `bytes`. Returns false for
 * other text.
 */
function readUuid(text: unknown, bytes: Uint8Array): text is string {
  if (typeof text !== 'string' || text.length !== 36) return false;
  const hasHyphens = text[8] === '-' && text[13] === '-' && text[18] === '-' && text[23] === '-';
  return hasHyphens && readHexGroups(text, POSITIONS, bytes);
}

const SHAPE = /* @__PURE__ */ rangePattern('########-####-####-####-############', '0-9a-f');

/** Returns whether `decodeUuid` would succeed. */
export function isUuid(text: unknown): text is string {
  return typeof text === 'string' && SHAPE.test(text);
}

/**
 * Decodes a UUID into `bytes`, and returns them. It does not check the version or the variant.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeUuid(text: unknown, bytes: Bytes = new Uint8Array(16)): Bytes {
  if (!readUuid(text, bytes))
    throwInvalid('INVALID_ID', 'UUID', 'hex digits grouped 8-4-4-4-12', text);
  return bytes;
}
