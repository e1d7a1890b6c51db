import { unlessIndex } from '@ids/core/format';

export const DEFAULT_LENGTH = 24;
export const MIN_LENGTH = 2;
export const MAX_LENGTH = 32;

/** The default length of a CUID2, 24, and the greatest, 32. */
export function getConstants(): { defaultLength: number; bigLength: number } {
  return { defaultLength: DEFAULT_LENGTH, bigLength: MAX_LENGTH };
}

/** Whether `id` is a letter, then letters and digits, all in lower case: 2 to 32 by default. Never throws. */
export function isCuid(
  id: unknown,
  options?: { minLength?: number; maxLength?: number } | number,
): boolean {
  // `ids.filter(isCuid)` passes an index, which has neither.
  const { minLength = MIN_LENGTH, maxLength = MAX_LENGTH } = Object(options);
  return (
    typeof id === 'string' &&
    id.length >= minLength &&
    id.length <= maxLength &&
    /^[a-z][0-9a-z]+$/.test(id)
  );
}

/**
 * As `isCuid`, for exactly `length` symbols. Never throws.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one.
 * Otherwise the index is read as the length.
 */
export function isValid(id: unknown, length?: number): boolean;
export function isValid(id: unknown, length: number = DEFAULT_LENGTH, list?: unknown): boolean {
  const expected = unlessIndex(length, list) === undefined ? DEFAULT_LENGTH : length;
  return typeof id === 'string' && id.length === expected && isCuid(id);
}
