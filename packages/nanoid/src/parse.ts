import { checkLength, isTextOf, toAlphabet, URL_SAFE } from '@ids/core/format';

/** A string that `parse` or `parseNonEmpty` has accepted. */
export type NanoId = string & { readonly __brand: 'NanoId' };

/**
 * Returns whether `id` is one or more symbols of `alphabet`, and exactly `size` symbols if that is
 * given. It reads every symbol. No ID makes it throw.
 *
 * @throws {IdError} `INVALID_ALPHABET`, `INVALID_SIZE`.
 */
export function isValid(id: unknown): boolean;
export function isValid(id: unknown, alphabet?: string, size?: number): boolean;
export function isValid(id: unknown, alphabet: string = URL_SAFE, size?: number): boolean {
  // A number is an index, as in `ids.filter(isValid)`. If a size follows it, the call is a mistake.
  if (typeof alphabet === 'number' && typeof size !== 'number') return isValid(id);
  return isTextOf(id, toAlphabet(alphabet), size === undefined ? size : checkLength(size));
}

/**
 * Returns `text` as a `NanoId`, or `null` if it is not one. For null, undefined, empty or blank
 * text, it returns the empty ID `''`.
 *
 * @throws {IdError} `INVALID_ALPHABET`.
 */
export function parse(text: unknown): NanoId | null;
export function parse(text: unknown, alphabet?: string): NanoId | null;
export function parse(text: unknown, alphabet: string = URL_SAFE): NanoId | null {
  if (typeof alphabet === 'number') return parse(text);
  if (isTextOf(text, toAlphabet(alphabet))) return text as NanoId;
  const isBlank = text === null || text === undefined || (typeof text === 'string' && !text.trim());
  return isBlank ? ('' as NanoId) : null;
}

/** Like `parse`, but returns `null` for null, undefined, empty or blank text. */
export function parseNonEmpty(text: unknown): NanoId | null;
export function parseNonEmpty(text: unknown, alphabet?: string): NanoId | null;
export function parseNonEmpty(text: unknown, alphabet: string = URL_SAFE): NanoId | null {
  return parse(text, alphabet) || null;
}
