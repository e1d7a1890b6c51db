import {
  checkInteger,
  checkLooseOptions,
  fromDigits,
  numberUnlessIndex,
  throwInvalid,
} from '@ids/core/format';

export const DEFAULT_LENGTH = 24;
export const MIN_LENGTH = 2;
export const MAX_LENGTH = 32;

/** Returns the default length of a CUID2, 24, and the maximum, 32. */
export function getConstants(): { defaultLength: number; bigLength: number } {
  return { defaultLength: DEFAULT_LENGTH, bigLength: MAX_LENGTH };
}

const KEYS = ['minLength', 'maxLength'];

function hasShape(id: unknown, minLength: number, maxLength: number): boolean {
  return (
    typeof id === 'string' &&
    id.length >= minLength &&
    id.length <= maxLength &&
    /^[a-z][0-9a-z]+$/.test(id)
  );
}

function checkLimit(limit: unknown, name: string): number {
  const length = fromDigits(limit);
  if (typeof length === 'number' && length >= 0) return length;
  return throwInvalid('INVALID_SIZE', name, 'a number, 0 or more', limit);
}

/**
 * Returns whether `id` is a lower-case letter followed by lower-case letters and digits. By default
 * its length must be 2 to 32. No ID makes it throw.
 *
 * @throws {IdError} `INVALID_SIZE` or `INVALID_OPTION`, for bad options.
 */
export function isCuid(
  id: unknown,
  options?: { minLength?: number; maxLength?: number } | number,
): boolean {
  // `ids.filter(isCuid)` passes an index.
  if (typeof options !== 'object' || options === null) return hasShape(id, MIN_LENGTH, MAX_LENGTH);
  const { minLength = MIN_LENGTH, maxLength = MAX_LENGTH } = checkLooseOptions(options, KEYS, [
    'length',
    'size',
  ]);
  return hasShape(id, checkLimit(minLength, 'minLength'), checkLimit(maxLength, 'maxLength'));
}

/**
 * Like `isCuid`, but `id` must have exactly `length` symbols, 24 by default.
 *
 * @throws {IdError} `INVALID_SIZE` or `INVALID_OPTION`, unless `length` is from 2 to 32.
 */
export function isValid(id: unknown, length?: number): boolean;
export function isValid(id: unknown, length?: number, list?: unknown): boolean {
  const given = numberUnlessIndex(length, list, 'length', 'from 2 to 32');
  const expected =
    given === undefined
      ? DEFAULT_LENGTH
      : checkInteger(given, 'length', MIN_LENGTH, MAX_LENGTH, 'INVALID_SIZE');
  return hasShape(id, expected, expected);
}
