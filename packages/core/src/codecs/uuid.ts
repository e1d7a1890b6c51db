import type { Bytes } from '../arguments/checks.js';
import { throwInvalid } from '../arguments/errors.js';
import { HEX_CODES, readHexGroups } from './hex.js';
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
  const h = HEX_CODES;
  // biome-ignore format: a line for each 16 bits
  return String.fromCharCode(
    h[(a >> 28) & 15], h[(a >> 24) & 15], h[(a >> 20) & 15], h[(a >> 16) & 15],
    h[(a >> 12) & 15], h[(a >> 8) & 15], h[(a >> 4) & 15], h[a & 15], HYPHEN,
    h[(b >> 28) & 15], h[(b >> 24) & 15], h[(b >> 20) & 15], h[(b >> 16) & 15], HYPHEN,
    h[(b >> 12) & 15], h[(b >> 8) & 15], h[(b >> 4) & 15], h[b & 15], HYPHEN,
    h[(c >> 28) & 15], h[(c >> 24) & 15], h[(c >> 20) & 15], h[(c >> 16) & 15], HYPHEN,
    h[(c >> 12) & 15], h[(c >> 8) & 15], h[(c >> 4) & 15], h[c & 15],
    h[(d >> 28) & 15], h[(d >> 24) & 15], h[(d >> 20) & 15], h[(d >> 16) & 15],
    h[(d >> 12) & 15], h[(d >> 8) & 15], h[(d >> 4) & 15], h[d & 15],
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
