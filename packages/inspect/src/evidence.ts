// Decides what the text supports, and which reading comes first.
//
// Readings are ranked by "surprise": the number of bits needed to specify this exact text, assuming
// that the reading is right. Lower is better. A format with few possible IDs, such as one with a
// checksum or a plausible time, explains a text better than a format with many. Rare formats get a
// few extra bits. The score is only used for ranking, and is never shown.
import type { LayoutChoice } from './layouts.js';
import { pictureOf, type Reading } from './reading.js';

/**
 * How well one text supports a reading.
 *
 * - `evidence`: it has a UUID's hyphens, a checksum, or a time in the format's main encoding.
 * - `fit`: it has the format's length and alphabet, and at most a short check. This is a guess.
 * - `coincidence`: it has a time in an encoding that ordinary text fits. This guess is never first.
 */
export type Support = 'evidence' | 'fit' | 'coincidence';

export interface Candidate {
  reading: Reading;
  surprise: number;
  support: Support;
  /** The share of random text, of this length and alphabet, that passes the reading's check. */
  chance?: number;
  /** The format and its encoding, such as `UUID, in hex`. The default is the description. */
  kind?: string;
  /** The prefix, with its separator. */
  lead?: string;
  /** The version of a UUID in any encoding, or 0 if it has none. */
  version?: number;
  /** In a column: the decimal digits of a number. */
  digits?: string;
  /** The reader that produced the reading. It is not set for the readers that always run. */
  reader?: Reader;
}

export interface Context {
  now: number;
  /** The only Snowflake layout to try. */
  layout?: LayoutChoice;
  /** Whether the ID is from a URL whose host has no known Snowflake layout. */
  isAtUnknownHost?: boolean;
  /** The only readers to run. The default is all of them. */
  readers?: Reader[];
  /**
   * Whether the text is a value of a column. Readers may then leave out `spellings` and `picture`,
   * which take most of their time. Numbers are not dated, because the whole column decides that.
   */
  isInColumn?: boolean;
}

/** Appends its readings of `text` to `found`. It never throws. */
export type Reader = (text: string, context: Context, found: Candidate[]) => void;

export const DAY_MS = 86_400_000;
const YEAR_2005 = 1_104_537_600_000;
/** About how many bits it takes to count the milliseconds from 2005 to now. */
export const PLAUSIBLE_MS_BITS = 39;
export const PLAUSIBLE_SECOND_BITS = 29;
/** The surprise that is added for an implausible time. */
const IMPLAUSIBLE_BITS = 16;

export function isPlausible(time: number, { now }: Context): boolean {
  return time >= YEAR_2005 && time <= now + DAY_MS;
}

/** Every candidate has every field, in one order, so that the code that reads them stays fast. */
export function toCandidate(
  reading: Reading,
  surprise: number,
  support: Support,
  chance?: number,
): Candidate {
  return {
    reading,
    surprise,
    support,
    chance,
    kind: undefined,
    lead: undefined,
    version: undefined,
    digits: undefined,
    reader: undefined,
  };
}

/**
 * Scores a reading that has a time. `surprise` applies if the time is plausible. Otherwise it is
 * increased, and a note is added.
 */
export function dated(
  reading: Reading & { time: number },
  surprise: number,
  support: Support,
  context: Context,
  chance?: number,
): Candidate {
  reading.isPlausible = isPlausible(reading.time, context);
  if (reading.isPlausible) return toCandidate(reading, surprise, support, chance);
  const warning =
    reading.time > context.now
      ? 'its time is implausible: in the future'
      : 'its time is implausible: before 2005';
  reading.note = reading.note ? `${warning}; ${reading.note}` : warning;
  return toCandidate(reading, surprise + IMPLAUSIBLE_BITS, support, chance);
}

/** Whether the format can be stated as a fact. A UUID's hyphens show it, whatever the time is. */
export function hasEvidence({ reading, support }: Candidate): boolean {
  return support === 'evidence' && (reading.isPlausible !== false || reading.format === 'uuid');
}

/** Returns the reading that assumes no format. */
export function asText(text: string): Candidate {
  const reading = {
    format: 'text' as const,
    description: `Text of ${text.length} characters`,
    picture: pictureOf(text, ['no known fields', text.length]),
    note: 'nothing in it shows a format or a time: it may be a random ID, or a reference',
  };
  return toCandidate(reading, 6 * text.length, 'fit');
}

/** An insertion sort. For so few items, it takes a third of the time of `sort`. */
function sortBySurprise(found: Candidate[]): void {
  let floor = 0;
  for (const { reading, surprise } of found)
    if (reading.isPlausible) floor = Math.max(floor, surprise + 1);
  const keyOf = ({ reading, surprise }: Candidate): number =>
    surprise < floor && reading.isPlausible === false ? floor : surprise;
  for (let i = 1; i < found.length; i++) {
    const next = found[i];
    let at = i;
    for (
      ;
      at > 0 && (keyOf(found[at - 1]) - keyOf(next) || found[at - 1].surprise - next.surprise) > 0;
      at--
    )
      found[at] = found[at - 1];
    found[at] = next;
  }
}

/**
 * Sorts the candidates for `text`, likeliest first. An implausible time always ranks below a
 * plausible one, and a coincidence is never first.
 */
export function rank(found: Candidate[], text: string): Candidate[] {
  if (found.length > 1) sortBySurprise(found);
  if (found[0]?.support !== 'coincidence') return found;
  const at = found.findIndex(
    ({ reading, support }) => support !== 'coincidence' && reading.isPlausible !== false,
  );
  found.unshift(at < 0 ? asText(text) : found.splice(at, 1)[0]);
  return found;
}
