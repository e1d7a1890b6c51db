// Readings are ranked by "surprise": the number of bits needed to specify this exact text, assuming
// that the reading is right. Lower is better. A format with few possible IDs, such as one with a
// checksum or a plausible time, explains a text better than a format with many. Rare formats get a
// few extra bits. The score is only used for ranking, and is never shown.
import type { Layout } from '@ids/snowflake';
import type { Reading } from './reading.js';

export interface Candidate {
  reading: Reading;
  surprise: number;
  /** What the IDs of one column have in common, such as `UUID, in hex`. The default is the description. */
  kind?: string;
  /** The reader that produced the reading. It is not set for the readers that always run. */
  reader?: Reader;
}

export interface Context {
  now: number;
  /** The only Snowflake layout to try, with its name and its label for descriptions. */
  layout?: { name: string; label: string; value: Required<Layout> };
  /** Whether the ID is from a URL whose host has no known Snowflake layout. */
  isAtUnknownHost?: boolean;
  /** The only readers to run. The default is all of them. */
  readers?: Reader[];
  /** Whether readers may leave out `spellings` and `picture`, which take most of their time. */
  isBrief?: boolean;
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

/**
 * Scores a reading that has a time. `surprise` applies if the time is plausible. Otherwise it is
 * increased, and a note is added.
 */
export function dated(
  reading: Reading & { time: number },
  surprise: number,
  context: Context,
): Candidate {
  reading.isPlausible = isPlausible(reading.time, context);
  if (reading.isPlausible) return { reading, surprise };
  const warning = `its time is implausible: ${reading.time > context.now ? 'in the future' : 'before 2005'}`;
  reading.note = reading.note ? `${warning}; ${reading.note}` : warning;
  return { reading, surprise: surprise + IMPLAUSIBLE_BITS };
}

/** Sorts candidates, likeliest first. An implausible time always ranks below a plausible one. */
export function rank(found: Candidate[]): Candidate[] {
  let floor = 0;
  for (const { reading, surprise } of found)
    if (reading.isPlausible) floor = Math.max(floor, surprise + 1);
  const keyOf = ({ reading, surprise }: Candidate): number =>
    reading.isPlausible === false ? Math.max(surprise, floor) : surprise;
  return found.sort((a, b) => keyOf(a) - keyOf(b) || a.surprise - b.surprise);
}
