import { type Alphabet, countSymbols, MAX_SIZE, toAlphabet, URL_SAFE } from '@ids/core/format';

/** A string that `parse` or `parseNonEmpty` has accepted. */
export type NanoId = string & { readonly __brand: 'NanoId' };

function fits(id: unknown, alphabet: Alphabet, size?: number): id is NanoId {
  if (typeof id !== 'string' || id.length > 2 * MAX_SIZE) return false;
  const count = countSymbols(id, alphabet);
  return count > 0 && count <= MAX_SIZE && (size === undefined || count === size);
}

/**
 * Whether `id` is one or more symbols of `alphabet`, and exactly `size` where that is given. It
 * looks at every symbol and never throws: no ID is valid for a bad alphabet or size.
 */
export function isValid(id: unknown, alphabet: string = URL_SAFE, size?: number): boolean {
  try {
    return fits(id, toAlphabet(alphabet), size);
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
  if (fits(text, toAlphabet(alphabet))) return text;
  const isBlank = text === null || text === undefined || (typeof text === 'string' && !text.trim());
  return isBlank ? ('' as NanoId) : null;
}

/** As `parse`, but null, empty or blank text gives `null`. */
export function parseNonEmpty(text: unknown, alphabet: string = URL_SAFE): NanoId | null {
  return parse(text, alphabet) || null;
}
