import { checkString } from '@ids/core/format';
import { BEFORE, MAX_BEFORE_LENGTH } from './boundary.js';
import { isAlphanumericAt } from './edges.js';
import { type SearchOptions, type Spelling, spellingsOf } from './spellings.js';

/** Where a match is in its text. */
interface Place {
  start: number;
  end: number;
}

/** A spelling that may be in the text, `offset` characters before a sample. */
interface Candidate {
  offset: number;
  spelling: Spelling;
}

/** The characters in a sample, and the bits that each adds to the sample's key. */
const SAMPLE_LENGTH = 3;
const KEY_BITS = 5;
/** Keeps the table of samples small when the search text is very long. */
const MAX_STRIDE = 64;

let endsInBoundary: RegExp | undefined;

/** The key of three characters: the low bits of each, which are the same in either case. */
function keyAt(text: string, first: number, step: number): number {
  return (
    ((text.charCodeAt(first) & 31) << (2 * KEY_BITS)) |
    ((text.charCodeAt(first + step) & 31) << KEY_BITS) |
    (text.charCodeAt(first + 2 * step) & 31)
  );
}

function isAt(text: string, start: number, spelling: Spelling): boolean {
  const { text: spelled, isCaseless, needsBoundary } = spelling;
  if (start + spelled.length > text.length) return false;
  // From the end, since IDs of one time start alike.
  for (let i = spelled.length - 1; i >= 0; i--) {
    const seen = text.charCodeAt(start + i);
    const meant = spelled.charCodeAt(i);
    if (seen === meant) continue;
    const isLetter = (meant | 32) >= 97 && (meant | 32) <= 122;
    if (!(isCaseless && isLetter && (seen ^ meant) === 32)) return false;
  }
  if (!needsBoundary) return true;
  if (isAlphanumericAt(text, start + spelled.length)) return false;
  if (!isAlphanumericAt(text, start - 1)) return true;
  endsInBoundary ??= new RegExp(`${BEFORE}$`);
  return endsInBoundary.test(text.slice(Math.max(0, start - MAX_BEFORE_LENGTH), start));
}

/**
 * Gives a function that finds one ID in free text, in any spelling of its family, and in either case
 * where case means nothing. That gives each `{ start, end }`, in order. A spelling of 96 bits or more
 * is found whatever stands beside it. A shorter one, such as a Snowflake, is not found inside a word.
 *
 * @throws {IdError} `INVALID_ID`; `INVALID_OPTION`, also where the ID's byte order is unknown.
 * @example createSearch('01ARZ3NDEKTSV4RRFFQ69G5FAV')('pod01563e3ab5d3d6764c61efb99302bd5b') // [{ start: 3, end: 35 }]
 */
export function createSearch(id: string, options: SearchOptions = {}): (text: string) => Place[] {
  const spellings = spellingsOf(id, options);
  // Only a sample of the text is read, every `stride` characters. No spelling fits between two
  // samples, so each one in the text holds a whole sample among its first characters.
  const shortest = Math.min(...spellings.map(({ text }) => text.length));
  // A spelling too short for a sample is looked up by its first character, read three times.
  const step = shortest < SAMPLE_LENGTH ? 0 : 1;
  const stride = Math.min(shortest - 2 * step, MAX_STRIDE);
  const isKnown = new Uint8Array(2 ** (SAMPLE_LENGTH * KEY_BITS));
  const candidates = new Map<number, Candidate[]>();
  for (let offset = stride - 1; offset >= 0; offset--) {
    for (const spelling of spellings) {
      const key = keyAt(spelling.text, offset, step);
      isKnown[key] = 1;
      candidates.set(key, [...(candidates.get(key) ?? []), { offset, spelling }]);
    }
  }

  return (text) => {
    const places: Place[] = [];
    const last = checkString(text, 'text').length - 1 - 2 * step;
    for (let at = 0, end = 0; at <= last; at += stride) {
      const key = keyAt(text, at, step);
      if (isKnown[key] === 0) continue;
      for (const { offset, spelling } of candidates.get(key) as Candidate[]) {
        const start = at - offset;
        if (start < end || !isAt(text, start, spelling)) continue;
        end = start + spelling.text.length;
        places.push({ start, end });
      }
    }
    return places;
  };
}
