import {
  alphabets,
  checkLength,
  checkSize,
  fromDigits,
  randomString,
  throwInvalid,
  urlText,
} from '@ids/core/format';
import { DEFAULT_SIZE, nanoid } from './generate.js';
import { lead } from './prefix.js';

/**
 * The maximum number of symbols in one batch, 2^28. Many more would exhaust the heap and crash the
 * process.
 */
const MAX_BATCH_SYMBOLS = 268_435_456;

/** Returns an ID of digits and lower-case letters, for host names and case-insensitive paths. */
export function slugId(size = 12): string {
  return randomString(checkLength(size), alphabets.alphanumericLower);
}

/** Returns an ID with no look-alike symbols, for people to read and type. */
export function shortId(size = 8): string {
  return randomString(checkLength(size), alphabets.noLookalikes);
}

/**
 * Returns the prefix, the separator and a Nano ID. `size` is the length of the random part.
 *
 * @example prefixedId('user') // 'user_V1StGXR8_Z5jdHi6B-myT'
 */
export function prefixedId(prefix: string, size: number = DEFAULT_SIZE, separator = '_'): string {
  return lead(prefix, separator) + nanoid(checkLength(fromDigits(size)));
}

/**
 * Returns an array of `count` Nano IDs.
 *
 * @throws {IdError} `INVALID_SIZE`, also if `count × size` exceeds 2^28.
 */
export function generateMany(count: number, size: number = DEFAULT_SIZE): string[] {
  const symbols = checkSize(count, 'count') * checkLength(size);
  if (symbols > MAX_BATCH_SYMBOLS) {
    throwInvalid('INVALID_SIZE', 'count times size', `at most ${MAX_BATCH_SYMBOLS}`, symbols);
  }
  const ids = new Array<string>(count);
  for (let i = 0; i < count; i++) ids[i] = urlText.take(size);
  return ids;
}
