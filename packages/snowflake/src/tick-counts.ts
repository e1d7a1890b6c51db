/**
 * The counts are split over many maps, because V8 limits a Map to 2^24 entries, and a large table
 * has more rows.
 */
const SHARDS = 251;
const PAGE_SIZE = 8192;

/**
 * The next sequence number of each tick. Inserting into a Map costs several times as much as making
 * an ID. Rows mostly arrive in time order, so a tick that is later than all others is appended to a
 * sorted list instead. Other versions of this package read the same record.
 */
export interface TickCounts {
  /** The sorted list: pairs of a tick and its count. It is in pages, so that growing copies nothing. */
  pages: Float64Array[];
  length: number;
  latest: number;
  others: Map<number, number>[];
}

export function createCounts(): TickCounts {
  return { pages: [], length: 0, latest: -1, others: [] };
}

/** Returns the tick's index in the sorted list, or -1. */
function find({ pages, length, latest }: TickCounts, tick: number): number {
  if (tick === latest) return length - 2;
  for (let low = 0, high = length / 2; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    const found = pages[Math.floor((2 * middle) / PAGE_SIZE)][(2 * middle) % PAGE_SIZE];
    if (found === tick) return 2 * middle;
    if (found < tick) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** Takes the tick's next sequence number, or `least` if that is greater. */
export function takeSequence(counts: TickCounts, tick: number, least: number): number {
  const { pages, others } = counts;
  if (tick > counts.latest) {
    if (counts.length % PAGE_SIZE === 0) pages.push(new Float64Array(PAGE_SIZE));
    pages[pages.length - 1][counts.length % PAGE_SIZE] = tick;
    counts.length += 2;
    counts.latest = tick;
  }
  const at = find(counts, tick);
  if (at >= 0) {
    const page = pages[Math.floor(at / PAGE_SIZE)];
    const sequence = Math.max(page[(at % PAGE_SIZE) + 1], least);
    page[(at % PAGE_SIZE) + 1] = sequence + 1;
    return sequence;
  }
  others[tick % SHARDS] ??= new Map();
  const sequence = Math.max(others[tick % SHARDS].get(tick) ?? 0, least);
  others[tick % SHARDS].set(tick, sequence + 1);
  return sequence;
}
