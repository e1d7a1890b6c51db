// Encodes 128 bits as 26 symbols of Crockford's base 32, as in ULIDs and TypeIDs. The first ten
// symbols are two zero bits and the first 48 bits. The other sixteen are the last 80 bits.
import { CROCKFORD } from '../alphabets/named.js';
import type { Bytes } from '../arguments/checks.js';
import { throwInvalid } from '../arguments/errors.js';
import { toCodes } from './char-codes.js';
import { readUint48 } from './integers.js';
import { digitAt, digitValues, shapePattern } from './symbol-tables.js';

/** The character codes of Crockford's symbols, in upper case. */
export const CROCKFORD_CODES: readonly number[] = /* @__PURE__ */ toCodes(CROCKFORD);
const VALUES = /* @__PURE__ */ digitValues(CROCKFORD);

/**
 * Encodes a 48-bit time, and ten bytes starting at `at`, as 26 symbols. It is unrolled into one
 * call, which takes half the time of a loop.
 *
 * @param s - The character codes of the 32 symbols.
 * @param toText - `String.fromCharCode`, optionally with the codes of a prefix bound as its first
 *   arguments.
 */
export function formatBase32(
  time: number,
  bytes: Uint8Array,
  at: number,
  s: readonly number[] = CROCKFORD_CODES,
  toText: (...codes: number[]) => string = String.fromCharCode,
): string {
  const high = (time / 0x10_0000) | 0;
  const low = time | 0;
  // The low 20 bits of each of these are four symbols.
  const a = (bytes[at] << 12) | (bytes[at + 1] << 4) | (bytes[at + 2] >> 4);
  const b = (bytes[at + 2] << 16) | (bytes[at + 3] << 8) | bytes[at + 4];
  const c = (bytes[at + 5] << 12) | (bytes[at + 6] << 4) | (bytes[at + 7] >> 4);
  const d = (bytes[at + 7] << 16) | (bytes[at + 8] << 8) | bytes[at + 9];
  // biome-ignore format: a line for each 20 bits
  return toText(
    s[high >> 25], s[(high >> 20) & 31],
    s[(high >> 15) & 31], s[(high >> 10) & 31], s[(high >> 5) & 31], s[high & 31],
    s[(low >> 15) & 31], s[(low >> 10) & 31], s[(low >> 5) & 31], s[low & 31],
    s[(a >> 15) & 31], s[(a >> 10) & 31], s[(a >> 5) & 31], s[a & 31],
    s[(b >> 15) & 31], s[(b >> 10) & 31], s[(b >> 5) & 31], s[b & 31],
    s[(c >> 15) & 31], s[(c >> 10) & 31], s[(c >> 5) & 31], s[c & 31],
    s[(d >> 15) & 31], s[(d >> 10) & 31], s[(d >> 5) & 31], s[d & 31],
  );
}

/** Encodes sixteen bytes as 26 upper-case symbols. */
export function encodeBase32(bytes: Uint8Array): string {
  return formatBase32(readUint48(bytes), bytes, 6);
}

/** Decodes four symbols to 20 bits. The result is negative if any symbol is invalid. */
function read20(text: string, at: number, values: Int8Array): number {
  return (
    (digitAt(text, at, values) << 15) |
    (digitAt(text, at + 1, values) << 10) |
    (digitAt(text, at + 2, values) << 5) |
    digitAt(text, at + 3, values)
  );
}

/**
 * Decodes 26 symbols of either case into `bytes`. Returns false for other text, and for 2^128 and
 * above.
 */
function readBase32(text: unknown, bytes: Uint8Array): text is string {
  if (typeof text !== 'string' || text.length !== 26) return false;
  // With a local variable, the engine loads and checks the table once instead of for each symbol.
  const values = VALUES;
  const first = (digitAt(text, 0, values) << 5) | digitAt(text, 1, values);
  let invalid = first;
  bytes[0] = first;
  for (let from = 2, to = 1; from < 26; from += 8, to += 5) {
    const high = read20(text, from, values);
    const low = read20(text, from + 4, values);
    bytes[to] = high >> 12;
    bytes[to + 1] = high >> 4;
    bytes[to + 2] = (high << 4) | (low >> 16);
    bytes[to + 3] = low >> 8;
    bytes[to + 4] = low;
    invalid |= high | low;
  }
  return invalid >= 0 && first < 256;
}

const SHAPE = /* @__PURE__ */ shapePattern('[0-7]#########################', '[0-9A-HJKMNP-TV-Z]');

/** Returns whether `decodeBase32` would succeed. */
export function isBase32(text: unknown): text is string {
  return typeof text === 'string' && SHAPE.test(text);
}

function throwInvalidBase32(text: unknown, name: string): never {
  throwInvalid(
    'INVALID_ID',
    name,
    '26 symbols of 0-9 and A-Z less I L O U, the first at most 7',
    text,
  );
}

/**
 * Decodes 26 symbols to sixteen bytes.
 *
 * @throws {IdError} `INVALID_ID`. The message calls the argument `name`.
 */
export function decodeBase32(text: unknown, name: string): Bytes {
  const bytes = new Uint8Array(16);
  return readBase32(text, bytes) ? bytes : throwInvalidBase32(text, name);
}

/**
 * Returns the 48-bit time in the first ten symbols. It checks all 26, and throws as `decodeBase32`
 * does.
 */
export function decodeBase32Time(text: unknown, name: string): number {
  if (typeof text !== 'string' || text.length !== 26) throwInvalidBase32(text, name);
  const values = VALUES;
  const first = (digitAt(text, 0, values) << 5) | digitAt(text, 1, values);
  const high = (first << 20) | read20(text, 2, values);
  const low = read20(text, 6, values);
  let invalid = high | low;
  for (let at = 10; at < 26; at += 8) {
    invalid |= read20(text, at, values) | read20(text, at + 4, values);
  }
  return invalid >= 0 && first < 256 ? high * 0x10_0000 + low : throwInvalidBase32(text, name);
}
