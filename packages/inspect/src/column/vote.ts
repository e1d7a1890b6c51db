// Chooses the one shape of a column. Each value votes for every kind of ID that it could be.
import { type Candidate, type Context, hasEvidence, type Reader } from '../evidence.js';
import { readId } from '../read-id.js';
import type { FormatName } from '../reading.js';
import { judgeAgreement, type Tally } from './agreement.js';
import { commonest, isMost, totalWeight, type Value } from './values.js';

/** What the values of a column have in common. */
export interface Shape {
  format: FormatName;
  /** The format and its encoding in words. */
  kind: string;
  /** The prefix with its separator, or `''`. */
  lead: string;
  /** The UUID version. It is 0 for 128 bits that have none, and for other formats. */
  version: number;
  /** It is not set if the format's length varies by design. */
  length?: number;
  /** Whether the values have nothing in favour of the format but their length and alphabet. */
  isGuess: boolean;
  readers: Reader[];
  /** The share of the values that have this shape. */
  share: number;
}

/** The vote for a value's likeliest reading. Another reading gets one less for each bit of extra surprise. */
const FULL_VOTE = 24;
const PREVIEW_SIZE = 64;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const VARIABLE_FORMATS: FormatName[] = ['globalid', 'legid', 'number', 'sqids'];

export function kindOf({ kind, reading }: Candidate): string {
  return kind ?? reading.description;
}

function isFit(candidate: Candidate): boolean {
  return candidate.reading.isPlausible !== false || hasEvidence(candidate);
}

/** Returns a tally for each kind that any value fits, highest score first. */
function countVotes(values: readonly Value[], context: Context): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { id, weight } of values) {
    const candidates = readId(id, context).filter(({ reading }) => reading.format !== 'text');
    const least = Math.min(...candidates.filter(isFit).map(({ surprise }) => surprise));
    for (const candidate of candidates) {
      const kind = kindOf(candidate);
      const tally = tallies.get(kind) ?? { kind, score: 0, members: [], implausibleCount: 0 };
      tallies.set(kind, tally);
      if (!isFit(candidate)) tally.implausibleCount++;
      else if (candidates.find((each) => kindOf(each) === kind) === candidate) {
        tally.members.push({ id, weight, candidate });
        // A sum of whole numbers does not depend on the order.
        const vote = Math.max(FULL_VOTE - (candidate.surprise - least), FULL_VOTE / 2);
        tally.score += Math.round(10 * weight * vote);
      }
    }
  }
  return [...tallies.values()].sort((a, b) => b.score - a.score || (a.kind < b.kind ? -1 : 1));
}

/** Returns the tally's usual shape, unless random text or words would explain the values as well. */
function toShape(tally: Tally, values: readonly Value[]): Shape | undefined {
  const { kind, members } = tally;
  const { format } = members[0].candidate.reading;
  const isVariable = VARIABLE_FORMATS.includes(format) || kind.endsWith('in decimal');
  const withLead = commonest(members, ({ candidate }) => candidate.lead ?? '');
  const withVersion = commonest(withLead, ({ candidate }) => candidate.version ?? 0);
  const shaped = isVariable ? withVersion : commonest(withVersion, ({ id }) => id.length);
  const agreement = judgeAgreement(tally, shaped, values);
  if (agreement === 'chance') return undefined;
  const [{ id, candidate }] = shaped;
  return {
    format,
    kind,
    lead: candidate.lead ?? '',
    version: candidate.version ?? 0,
    length: isVariable ? undefined : id.length,
    isGuess: agreement === 'fit',
    readers: [...new Set(members.flatMap((member) => member.candidate.reader ?? []))],
    share: totalWeight(shaped) / totalWeight(values),
  };
}

function elect(values: readonly Value[], context: Context): Shape | undefined {
  for (const tally of countVotes(values, context)) {
    const shape = isMost(tally.members, values) && toShape(tally, values);
    if (shape) return shape;
  }
  return undefined;
}

/**
 * Returns the shape that explains the values best, or `undefined` if no format fits most of them.
 * If a few values from all over the list agree, the others need not vote.
 */
export function chooseShape(values: readonly Value[], context: Context): Shape | undefined {
  if (values.length > 2 * PREVIEW_SIZE && values.length > 0.9 * totalWeight(values)) {
    // An irrational step cannot fall in with a pattern that repeats.
    const at = (i: number): number => Math.floor(((i * GOLDEN_RATIO) % 1) * values.length);
    const shape = elect(
      Array.from({ length: PREVIEW_SIZE }, (_, i) => values[at(i)]),
      context,
    );
    if (shape && shape.share > 0.95) return shape;
  }
  return elect(values, context);
}
