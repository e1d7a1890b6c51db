// Chooses the one format of a column. Each value votes for every kind of ID that it could be.
import type { Candidate, Context, Reader } from '../evidence.js';
import { readText } from '../inspect.js';
import type { FormatName } from '../reading.js';

/** The votes for one kind of ID: a format in one encoding, or a Snowflake layout. */
export interface Tally {
  kind: string;
  format: FormatName;
  layout: string | undefined;
  readers: Set<Reader>;
  /** How many values fit and have no implausible time. */
  count: number;
  /** The sum of those values' surprise. */
  surprise: number;
  score: number;
  /** How many values are 128 bits with no UUID version. */
  unversioned: number;
  /** How many values have each length. */
  lengths: Map<number, number>;
}

export interface Choice extends Tally {
  otherLayouts: string[];
}

/** The vote for a value's likeliest reading. Another reading gets one less for each bit of extra surprise. */
const FULL_VOTE = 24;
const SAMPLE_SIZE = 64;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const COMMON_LAYOUTS = ['discord', 'twitter'];

export function kindOf({ kind, reading }: Candidate): string {
  return kind ?? reading.description;
}

/** Returns the length that at least nine in ten of a tally's values have, if there is one. */
export function usualLengthOf({ lengths }: Tally): number | undefined {
  const total = [...lengths.values()].reduce((sum, count) => sum + count, 0);
  return [...lengths].find(([, count]) => count >= 0.9 * total)?.[0];
}

function createTally(candidate: Candidate): Tally {
  const { format, fields } = candidate.reading;
  const layout = fields?.layout as string | undefined;
  const counts = { count: 0, surprise: 0, score: 0, unversioned: 0 };
  return {
    kind: kindOf(candidate),
    format,
    layout,
    readers: new Set(),
    lengths: new Map(),
    ...counts,
  };
}

/** Returns a tally for each kind that any value fits, highest score first. */
function vote(values: readonly string[], context: Context): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const value of values) {
    const candidates = readText(value, context);
    const voted: Tally[] = [];
    for (const candidate of candidates) {
      const { reading, surprise, reader } = candidate;
      let tally = tallies.get(kindOf(candidate));
      if (!tally) {
        tally = createTally(candidate);
        tallies.set(tally.kind, tally);
      }
      if (voted.includes(tally)) continue;
      if (reader) tally.readers.add(reader);
      tally.lengths.set(value.length, (tally.lengths.get(value.length) ?? 0) + 1);
      if (reading.format === 'uuid' && !reading.fields?.version) tally.unversioned++;
      if (reading.isPlausible === false) tally.score += 1;
      else {
        // A reading that ranks below the first gets a smaller vote, whatever its surprise.
        const extra = Math.max(surprise - candidates[0].surprise, voted.length > 0 ? 0.1 : 0);
        tally.score += Math.max(FULL_VOTE - extra, FULL_VOTE / 2);
        tally.surprise += surprise;
        tally.count++;
      }
      voted.push(tally);
    }
  }
  return [...tallies.values()].sort((a, b) => b.score - a.score);
}

/** Picks values from all over the list. An irrational step cannot fall in with a pattern that repeats. */
function sampleOf(values: readonly string[]): string[] {
  return Array.from(
    { length: SAMPLE_SIZE },
    (_, i) => values[Math.floor(((i * GOLDEN_RATIO) % 1) * values.length)],
  );
}

/** Votes on a sample first. The whole list then votes only if it is needed, and with only the readers that can win. */
function tallyColumn(values: readonly string[], context: Context): Tally[] {
  if (values.length <= SAMPLE_SIZE) return vote(values, context);
  const sampled = vote(sampleOf(values), context);
  const [leader] = sampled;
  if (!leader || leader.score < (SAMPLE_SIZE * FULL_VOTE) / 8) return vote(values, context);
  const contenders = sampled.filter(({ score }) => score >= leader.score / 4);
  const isClear = contenders.length === 1 || leader.score >= 0.95 * SAMPLE_SIZE * FULL_VOTE;
  // A Snowflake column always gets the full vote, because one value can rule out a layout.
  if (isClear && leader.format !== 'snowflake') return sampled;
  const readers = [...new Set(contenders.flatMap((tally) => [...tally.readers]))];
  return vote(values, { ...context, readers });
}

/**
 * Chooses among Snowflake layouts. Discord's and Twitter's are compared by how many values they fit.
 * A rarer layout does not win by fitting a few more values: those are likelier to be bad values.
 */
function chooseAmongLayouts(layouts: Tally[]): Choice {
  const mostOf = (tallies: Tally[]): number => Math.max(0, ...tallies.map(({ count }) => count));
  const common = layouts.filter(({ layout }) => COMMON_LAYOUTS.includes(layout as string));
  const required = Math.max(mostOf(common), 0.8 * mostOf(layouts));
  const [best] = layouts
    .filter(({ count }) => count >= required)
    .sort((a, b) => a.surprise / a.count - b.surprise / b.count);
  const otherLayouts = layouts
    .filter(({ layout, count }) => layout !== best.layout && count >= 0.99 * best.count)
    .map(({ layout }) => layout as string);
  return { ...best, otherLayouts };
}

/** Returns the kind of ID that explains the values best, or `undefined` if none of them fits any format. */
export function chooseFormat(values: readonly string[], context: Context): Choice | undefined {
  const tallies = tallyColumn(values, context);
  const [winner] = tallies;
  if (winner?.format !== 'snowflake' || winner.count === 0 || context.layout)
    return winner && { ...winner, otherLayouts: [] };
  return chooseAmongLayouts(tallies.filter(({ format }) => format === 'snowflake'));
}
