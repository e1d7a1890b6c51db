// Ranks the columns that may refer to the key without a foreign key, by their names and their data.
import type { Candidate } from '../catalog.js';
import type { Finding } from '../errors.js';
import type { Hint } from './hints.js';
import { type Family, familyOf } from './keys.js';

export interface Sample {
  values: number;
  /** How many of the values are keys. */
  keys: number;
  /** Where the greatest of those lies in the range of all keys, from 0 to 1. */
  reach: number;
}

export interface Evidence {
  column: Candidate;
  hint: Hint;
  sample?: Sample;
  /** Why the column could not be sampled. */
  failure?: string;
}

/** Added to a column's share of keys to rank it. Small integers match a serial key by chance, so names count. */
const WEIGHT: Record<Hint, number> = {
  'this table': 1,
  perhaps: 0.6,
  'an ID': 0.3,
  nothing: 0,
  'another table': -0.4,
  'a quantity': -0.6,
};
/** A column with no promising name counts if at least this share of its values are keys. */
const MIN_SHARE = 0.5;
/** A counter matches only the lowest keys of a large table, but a reference reaches further. */
const MIN_REACH = 0.1;

/** Whether a column's type can hold the key. Integer keys in text count only if the name suggests a reference. */
export function canHoldKey({ column: { type }, hint }: Evidence, from: Family): boolean {
  const family = familyOf(type);
  if (from !== 'integer') return family === from || family === 'text';
  if (family === 'integer') return true;
  return (family === 'text' || type === 'numeric') && WEIGHT[hint] > 0;
}

function shareOf({ sample }: Evidence): number {
  return sample?.values ? sample.keys / sample.values : 0;
}

function isLikely(evidence: Evidence, from: Family): boolean {
  const { column, hint, sample, failure } = evidence;
  const hasKeysType = familyOf(column.type) === from;
  if (!canHoldKey(evidence, from)) return hint === 'this table' && /^jsonb?$/.test(column.type);
  if (failure) return WEIGHT[hint] > 0;
  if (!sample?.values) return hint === 'this table' || (hint === 'perhaps' && hasKeysType);
  if (sample.keys === 0) return hint === 'this table' && hasKeysType;
  // Only integers match a key by chance.
  if (from !== 'integer' || hint === 'this table' || hint === 'perhaps') return true;
  return WEIGHT[hint] >= 0 && shareOf(evidence) >= MIN_SHARE && sample.reach >= MIN_REACH;
}

function describeEvidence({ sample, failure }: Evidence): string {
  if (failure) return `by its name; it could not be sampled: ${failure}`;
  if (!sample?.values) return 'by its name';
  return `${Math.floor((100 * sample.keys) / sample.values)}% of ${sample.values} sampled values are keys`;
}

function toFinding(evidence: Evidence, from: Family): Finding {
  const { label, table, name, type, isArray, isPolymorphic } = evidence.column;
  const obstacle =
    (isArray && 'A plan cannot change an array.') ||
    (isPolymorphic && 'It has a type column beside it, so a plan cannot change it.') ||
    (familyOf(type) !== from && "A plan can change it only after you give it the key's type.");
  return {
    label,
    reason: `${label} may refer to the key (${describeEvidence(evidence)}).${obstacle ? ` ${obstacle}` : ''}`,
    canKeep: true,
    also: obstacle ? undefined : `${table}.${name}`,
  };
}

export interface References {
  /** The columns that need a decision, likeliest first. */
  likely: Finding[];
  /** One line of the plan's comment for each other column whose values are mostly keys. */
  unlikely: string[];
}

export function rankReferences(evidence: Evidence[], from: Family): References {
  const scoreOf = (each: Evidence): number =>
    WEIGHT[each.hint] + (each.sample?.values ? shareOf(each) : MIN_SHARE);
  const ranked = [...evidence].sort((a, b) => scoreOf(b) - scoreOf(a));
  return {
    likely: ranked.filter((each) => isLikely(each, from)).map((each) => toFinding(each, from)),
    unlikely: ranked
      .filter((each) => !isLikely(each, from) && shareOf(each) >= MIN_SHARE)
      .map(({ column }) => `${column.table}.${column.name}`),
  };
}
