// Samples a column in bounded memory. The sample depends on the values, and not on their order.
import { MAX_LENGTH } from '../inspect.js';
import { unwrap } from '../unwrap.js';

export interface Sample {
  /** Distinct values, each with a weight in proportion to how often it occurs. */
  weights: Map<string, number>;
  /** The least and the greatest long number of each size, among the values that were left out. */
  extremes: string[];
}

const MAX_COUNT = 10_000;
const MAX_CHARACTERS = 2 ** 22;
const HASH_RANGE = 2 ** 30;
/** No Snowflake with a prefix or in a link is longer. */
const MAX_EXTREME_LENGTH = 200;

/** FNV-1a. A last multiplication mixes the final characters into the high bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 2;
}

/** Keeps the values whose hash is below a limit, and halves the limit whenever they are too many. */
export function takeSample(values: Iterable<unknown>): Sample {
  const weights = new Map<string, number>();
  const ranges = new Map<string, [least: string, greatest: string]>();
  let limit = HASH_RANGE;
  let characters = 0;

  // A single number can rule out a Snowflake layout, and a few can show that the column has grown.
  function leaveOut(id: string): void {
    const digits = id.length <= MAX_EXTREME_LENGTH && /[1-9]\d{12,19}/.exec(id)?.[0];
    if (!digits) return;
    const size = `${digits.length} ${digits.slice(0, 2)}`;
    const range = ranges.get(size);
    if (!range) ranges.set(size, [id, id]);
    else if (id < range[0]) range[0] = id;
    else if (id > range[1]) range[1] = id;
  }

  function halve(): void {
    limit = Math.floor(limit / 2);
    for (const id of weights.keys()) {
      if (hashOf(id) < limit) continue;
      weights.delete(id);
      characters -= id.length;
      leaveOut(id);
    }
  }

  for (const value of values) {
    // Text that is too long to be an ID still counts against every format.
    const id = typeof value !== 'string' ? '' : value.length > MAX_LENGTH ? ' ' : unwrap(value);
    if (id === '') continue;
    if (limit < HASH_RANGE && hashOf(id) >= limit) {
      leaveOut(id);
      continue;
    }
    const count = weights.get(id) ?? 0;
    weights.set(id, count + 1);
    if (count === 0) characters += id.length;
    while (weights.size > MAX_COUNT || characters > MAX_CHARACTERS) halve();
  }
  // Every copy of a sampled value was counted, so a common value would otherwise outweigh the rest.
  if (limit < HASH_RANGE)
    for (const [id, count] of weights) weights.set(id, Math.max(1, (count * limit) / HASH_RANGE));
  return { weights, extremes: [...ranges.values()].flat() };
}
