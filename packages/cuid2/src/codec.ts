import { unlessIndex } from '@ids/core/format';

export const DEFAULT_LENGTH = 24;
export const MIN_LENGTH = 2;
export const MAX_LENGTH = 32;

/** Returns the default length of a CUID2, 24, and the maximum, 32. */
export function getConstants(): { defaultLength: number; bigLength: number } {
  return { defaultLength: DEFAULT_LENGTH, bigLength: MAX_LENGTH };
}

/**
 * Returns whether `id` is a lower-case letter followed by lower-case letters and digits. By default
 * its length must be 2 to 32. Never throws.
 */
export function isCuid(
  id: unknown,
  options?: { minLength?: number; maxLength?: number } | number,
): boolean {
  // `ids.filter(isCuid)` passes an index, which has neither property, so the defaults apply.
  const { minLength = MIN_LENGTH, maxLength = MAX_LENGTH } = Object(options);
  return (
    typeof id === 'string' &&
    id.length >= minLength &&
    id.length <= maxLength &&
    /^[a-z][0-9a-z]+$/.test(id)
  );
}

/**
 * Like `isCuid`, but `id` must have exactly `length` symbols, 24 by default. Never throws.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one. Otherwise
 * the index is read as the length.
 */
export function isValid(id: unknown, length?: number): boolean;
export function isValid(id: unknown, length: number = DEFAULT_LENGTH, list?: unknown): boolean {
  const expected = unlessIndex(length, list) === undefined ? DEFAULT_LENGTH : length;
  return typeof id === 'string' && id.length === expected && isCuid(id);
}
