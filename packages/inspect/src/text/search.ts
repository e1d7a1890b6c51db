import { checkString } from '@ids/core/format';
import { BEFORE, MAX_BEFORE_LENGTH } from './boundary.js';
import { isAlphanumericAt } from './edges.js';
import { type SearchOptions, type SearchTerm, searchTermsOf } from './search-terms.js';

/** The position of a match in the searched text. */
interface Place {
  start: number;
  end: number;
}

/** A search term that may start `offset` characters before a sample. */
interface Candidate {
  offset: number;
  term: SearchTerm;
}

/**
 * The number of characters in a sample, and the number of bits that each contributes to the
 * sample's key.
 */
const SAMPLE_LENGTH = 3;
const KEY_BITS = 5;
/** Keeps the table of samples small when the search text is very long. */
const MAX_STRIDE = 64;

let endsInBoundary: RegExp | undefined;

/** Hashes three characters by their low five bits, which are the same in upper and lower case. */
function keyAt(text: string, first: number, step: number): number {
  return (
    ((text.charCodeAt(first) & 31) << (2 * KEY_BITS)) |
    ((text.charCodeAt(first + step) & 31) << KEY_BITS) |
    (text.charCodeAt(first + 2 * step) & 31)
  );
}

function isAt(text: string, start: number, term: SearchTerm): boolean {
  const { text: termText, isCaseless, needsBoundary } = term;
  if (start + termText.length > text.length) return false;
  // Compare from the end, because IDs from about the same time start with the same characters.
  for (let i = termText.length - 1; i >= 0; i--) {
    const seen = text.charCodeAt(start + i);
    const expected = termText.charCodeAt(i);
    if (seen === expected) continue;
    const isLetter = (expected | 32) >= 97 && (expected | 32) <= 122;
    if (!(isCaseless && isLetter && (seen ^ expected) === 32)) return false;
  }
  if (!needsBoundary) return true;
  if (isAlphanumericAt(text, start + termText.length)) return false;
  if (!isAlphanumericAt(text, start - 1)) return true;
  endsInBoundary ??= new RegExp(`${BEFORE}$`);
  return endsInBoundary.test(text.slice(Math.max(0, start - MAX_BEFORE_LENGTH), start));
}

/**
 * Returns a function that finds one ID in free text, and returns `{ start, end }` for each match,
 * in order. It matches every form of the ID, and ignores case in the forms that are not
 * case-sensitive. A form of 96 bits or more is found even inside a word. A shorter one, such as a
 * Snowflake, is not.
 *
 * @throws {IdError} `INVALID_ID`. `INVALID_OPTION` for a bad option, or if the ID's byte order is
 *   unknown.
 * @example createSearch('01ARZ3NDEKTSV4RRFFQ69G5FAV')('pod01563e3ab5d3d6764c61efb99302bd5b') // [{ start: 3, end: 35 }]
 */
export function createSearch(id: string): (text: string) => Place[];
/** Returns a function that finds one ID in free text. The options say how to read `id`. */
export function createSearch(id: string, options?: SearchOptions): (text: string) => Place[];
export function createSearch(id: string, options: SearchOptions = {}): (text: string) => Place[] {
  const terms = searchTermsOf(id, options);
  // The search reads only one short sample every `stride` characters. No term fits between two
  // samples, so every match contains a whole sample near its start.
  const shortest = Math.min(...terms.map(({ text }) => text.length));
  // If a term is shorter than a sample, the key is made from one character, read three times.
  const step = shortest < SAMPLE_LENGTH ? 0 : 1;
  const stride = Math.min(shortest - 2 * step, MAX_STRIDE);
  const isKnown = new Uint8Array(2 ** (SAMPLE_LENGTH * KEY_BITS));
  const candidates = new Map<number, Candidate[]>();
  for (let offset = stride - 1; offset >= 0; offset--) {
    for (const term of terms) {
      const key = keyAt(term.text, offset, step);
      isKnown[key] = 1;
      candidates.set(key, [...(candidates.get(key) ?? []), { offset, term }]);
    }
  }

  return (text) => {
    const places: Place[] = [];
    const last = checkString(text, 'text').length - 1 - 2 * step;
    for (let at = 0, end = 0; at <= last; at += stride) {
      const key = keyAt(text, at, step);
      if (isKnown[key] === 0) continue;
      for (const { offset, term } of candidates.get(key) as Candidate[]) {
        const start = at - offset;
        if (start < end || !isAt(text, start, term)) continue;
        end = start + term.text.length;
        places.push({ start, end });
      }
    }
    return places;
  };
}
