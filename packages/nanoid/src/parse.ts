import { isTextOf, toAlphabet, URL_SAFE } from '@ids/core/format';

/** A string that `parse` or `parseNonEmpty` has accepted. */
export type NanoId = string & { readonly __brand: 'NanoId' };

/**
 * Whether `id` is one or more symbols of `alphabet`, and exactly `size` where that is given. It
 * looks at every symbol and never throws: no ID is valid for a bad alphabet or size.
 */
export function isValid(id: unknown, alphabet: string = URL_SAFE, size?: number): boolean {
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
export function parse(text: unknown, alphabet: string = URL_SAFE): NanoId | null {
  if (isTextOf(text, toAlphabet(alphabet))) return text as NanoId;
  const isBlank = text === null || text === undefined || (typeof text === 'string' && !text.trim());
  return isBlank ? ('' as NanoId) : null;
}

/** As `parse`, but null, empty or blank text gives `null`. */
export function parseNonEmpty(text: unknown, alphabet: string = URL_SAFE): NanoId | null {
  return parse(text, alphabet) || null;
}
