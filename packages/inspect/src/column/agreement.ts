// Tells a column that agrees on a format from one that fits it by chance.
import type { Candidate } from '../evidence.js';
import { isWords } from '../words.js';
import { commonest, isMost, type Value } from './values.js';

/** A value, and its reading as one kind of ID. */
interface Member extends Value {
  candidate: Candidate;
}

/** The votes for one kind of ID. */
export interface Tally {
  kind: string;
  score: number;
  members: Member[];
  /** How many other values would fit, but for an implausible time. */
  implausibleCount: number;
}

/** The greatest risk that random text agrees with a format as well as the column does. */
const MAX_RISK = 1e-4;
/** Text from a similar alphabet fits this often: 73% of Nano IDs of 10 symbols are compact IDs. */
const ALPHABET_CHANCE = 0.75;

/** Whether so many of `total` values are unlikely to pass a check by chance, by the Chernoff bound. */
function isBeyondChance(passed: number, total: number, chance: number): boolean {
  const term = (count: number, share: number): number =>
    count > 0 ? count * Math.log(count / (total * share)) : 0;
  const divergence = term(passed, chance) + term(total - passed, 1 - chance);
  return passed > total * chance && divergence > -Math.log(MAX_RISK);
}

/**
 * Whether slim ObjectIds agree only because they start alike, as `JOB_…` does. Real ones that are
 * so close in time come from few processes.
 */
function sharesOnlyStart(members: readonly Member[]): boolean {
  const processes = new Set(members.map(({ candidate }) => candidate.reading.fields?.process));
  const startOf = ({ id, candidate }: Member): string =>
    id.slice(candidate.lead?.length).slice(0, 2);
  const hasOneStart = commonest(members, startOf).length > 0.9 * members.length;
  return !processes.has(undefined) && hasOneStart && processes.size > members.length / 2;
}

/** Counts the members, and the other values that could be from the same source of random text. */
function countAlike(members: readonly Member[], values: readonly Value[]): number {
  const ids = new Set(members.map(({ id }) => id));
  const lengths = new Set(members.map(({ id }) => id.length));
  return values.filter(({ id }) => ids.has(id) || (lengths.has(id.length) && /^[\w-]+$/.test(id)))
    .length;
}

/**
 * Returns whether the column is `evidence` for the tally's format, is only a `fit` for its length
 * and alphabet, or is explained as well by `chance`.
 *
 * @param shaped - The members that have the usual prefix, version and length.
 */
export function judgeAgreement(
  { members, implausibleCount }: Tally,
  shaped: readonly Member[],
  values: readonly Value[],
): 'evidence' | 'fit' | 'chance' {
  const chance =
    commonest(shaped, ({ candidate }) => candidate.chance ?? 0)[0].candidate.chance ?? 0;
  if (shaped.some(({ candidate }) => candidate.support === 'evidence')) {
    const total = members.length + implausibleCount;
    const isAgreed =
      chance === 0 ||
      members.length >= 0.75 * total ||
      isBeyondChance(members.length, total, chance);
    return isAgreed ? 'evidence' : 'chance';
  }
  const words = shaped.filter(({ id }) => isWords(id));
  if (isMost(words, shaped) || sharesOnlyStart(shaped)) return 'chance';
  const total = countAlike(members, values);
  if (chance > 0) return isBeyondChance(shaped.length, total, chance) ? 'evidence' : 'chance';
  // Text of a wider alphabet is never all hex by chance.
  const isHex = shaped[0].candidate.reading.format === 'digest';
  return isHex || members.length === total || isBeyondChance(members.length, total, ALPHABET_CHANCE)
    ? 'fit'
    : 'chance';
}
