import { throwInvalid } from '@ids/core/format';
import { toStoredForm } from './normalize.js';

/**
 * Returns the source of a regular expression that finds any of the words, normalized as codes are.
 * It is `''` if none of the words could appear in a code.
 *
 * @throws {IdError} `INVALID_OPTION` unless `blocklist` is a collection of strings.
 */
export function blocklistPattern(blocklist: Iterable<string>): string {
  try {
    // A string is iterable too, but would block each of its letters.
    if (typeof blocklist === 'object')
      return [...blocklist]
        .map(toStoredForm)
        .filter((word) => /^\w+$/.test(word))
        .join('|');
  } catch {
    // The list is not iterable, or contains something other than strings.
  }
  return throwInvalid('INVALID_OPTION', 'blocklist', 'strings', blocklist);
}
