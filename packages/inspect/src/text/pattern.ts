import { AFTER, BEFORE } from './boundary.js';
import { type SearchOptions, type SearchTerm, searchTermsOf } from './search-terms.js';

/**
 * Converts a search term to a pattern. The engines share no flag for ignoring case, so each letter
 * becomes a character class.
 */
function sourceOf({ text, isCaseless }: SearchTerm): string {
  const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return isCaseless
    ? literal.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
    : literal;
}

/**
 * Returns the source of a regular expression that matches the lines in which `createSearch` finds
 * the ID. It needs no flags, and works the same in `grep -E`, RE2, ripgrep and JavaScript. Join
 * several with `|`.
 *
 * @throws {IdError} `INVALID_ID`. `INVALID_OPTION` for a bad option, or if the ID's byte order is
 *   unknown.
 * @example patternFor('V1StGXR8_Z5jdHi6B-myT') // '(V1StGXR8_Z5jdHi6B-myT)'
 */
export function patternFor(id: string, options: SearchOptions | number = {}): string {
  const terms = searchTermsOf(id, options);
  const choices = terms.filter(({ needsBoundary }) => !needsBoundary).map(sourceOf);
  const short = terms.filter(({ needsBoundary }) => needsBoundary).map(sourceOf);
  if (short.length > 0) choices.push(`${BEFORE}(${short.join('|')})${AFTER}`);
  // The parentheses also stop `grep` from parsing a leading `-` as a flag.
  return `(${choices.join('|')})`;
}
