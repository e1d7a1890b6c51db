import { isTextOf, toAlphabet, URL_SAFE } from '@ids/core/format';

/** A string that `parse` or `parseNonEmpty` has accepted. */
export type NanoId = string & { readonly __brand: 'NanoId' };

/**
 * Whether `id` is one or more symbols of `alphabet`, and exactly `size` where that is given. It
 * looks at every symbol and never throws: no ID is valid for a bad alphabet or size.
 */
export function isValid(id: unknown): boolean;
export function isValid(id: unknown, alphabet?: string, size?: number): boolean;
export function isValid(id: unknown, alphabet: string = URL_SAFE, size?: number): boolean {
  // A number is an index, as in `ids.filter(isValid)`. A size after it means a mistaken call.
  if (typeof alphabet === 'number' && typeof size !== 'number') return isValid(id);
  try {
    return id !== '' && isTextOf(id, toAlphabet(alphabet), size);
  } catch {
    return false;
  }
}

/**
 * `text` as a `NanoId`, or `null`. Null, empty or blank text is the empty ID `''`.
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

/** As `parse`, but null, empty or blank text gives `null`. */
export function parseNonEmpty(text: unknown): NanoId | null;
export function parseNonEmpty(text: unknown, alphabet?: string): NanoId | null;
export function parseNonEmpty(text: unknown, alphabet: string = URL_SAFE): NanoId | null {
  return parse(text, alphabet) || null;
}
