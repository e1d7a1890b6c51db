import { refuse } from '@ids/core/format';
import { fold } from './spelling.js';

/**
 * The source of an expression for the words, each read as a typed code is; `''` where none can be in a code.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function toBlocked(blocklist: Iterable<string>): string {
  try {
    // A string is iterable too, but is no list.
    if (typeof blocklist === 'object')
      return [...blocklist]
        .map(fold)
        .filter((word) => /^\w+$/.test(word))
        .join('|');
  } catch {
    // It is not iterable, or holds something else: refused below.
  }
  return refuse('INVALID_OPTION', 'blocklist', 'strings', blocklist);
}
