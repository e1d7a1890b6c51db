// Runs inside each contender's process or page, so it imports nothing.

/** Results stay here until they are overwritten, so that no engine can skip making them. */
const recent: unknown[] = new Array(1024).fill('');
const WARM_UP_MS = 150;

/**
 * Reads a result once, as a user would, so that the cost of flattening a lazy string is included.
 */
function read(result: unknown): number {
  return typeof result === 'string' ? result.charCodeAt(result.length - 1) : 1;
}

export interface Timing {
  awaited?: boolean;
  /** Keeps each result without reading it. */
  unread?: boolean;
  batchMs?: number;
}

function batch(work: () => unknown, count: number, unread?: boolean): void {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const result = work();
    if (!unread) sum = (sum + read(result)) | 0;
    recent[i & 1023] = result;
  }
  recent[0] = sum;
}

async function awaitedBatch(work: () => unknown, count: number): Promise<void> {
  for (let i = 0; i < count; i++) {
    recent[i & 1023] = await work();
    recent[0] = read(recent[i & 1023]);
  }
}

/** Warms `work` up, and returns a function that times one batch of it, in nanoseconds per call. */
export async function createTimer(
  work: () => unknown,
  { awaited, unread, batchMs = 10 }: Timing,
): Promise<() => Promise<number>> {
  let count = 1;
  const timeBatch = async (): Promise<number> => {
    const start = performance.now();
    await (awaited ? awaitedBatch(work, count) : batch(work, count, unread));
    return ((performance.now() - start) * 1e6) / count;
  };
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    count = Math.min(4 * count, Math.ceil((batchMs * 1e6) / (await timeBatch())));
  }
  // Sizes the batch again after the warm-up, so that it lasts `batchMs` even if the first ones were
  // slow.
  count = Math.ceil((batchMs * 1e6) / (await timeBatch()));
  return timeBatch;
}

const GROUPS = 15;
const GROUP_SIZE = 10;
const KEEP_ONE_IN = 4000;

function liveBytes(): number {
  const collect = globalThis.gc as () => void;
  // The second collection frees what the first has only unlinked.
  collect();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/**
 * Returns the bytes that one kept ID retains, by measuring what is freed when IDs are released.
 * They are released in groups, and the median excludes anything else that a collection frees. Needs
 * `--expose-gc`.
 */
export function memory(work: () => unknown): number {
  const kept: unknown[] = new Array(GROUPS * GROUP_SIZE).fill('');
  for (let i = 0; i < kept.length * KEEP_ONE_IN; i++) {
    const id = work();
    if (i % KEEP_ONE_IN === 0) kept[i / KEEP_ONE_IN] = id;
  }
  const live = new Float64Array(GROUPS + 1);
  for (let group = 0; group <= GROUPS; group++) {
    kept.fill('', 0, group * GROUP_SIZE);
    live[group] = liveBytes();
  }
  const freed = live.subarray(1).map((after, group) => live[group] - after);
  return Math.round(freed.sort()[GROUPS >> 1] / GROUP_SIZE);
}

/** The bytes that a million IDs use as the keys of a `Map`, with the map itself. Needs `--expose-gc`. */
export function mapMemory(work: () => unknown): number {
  const map = new Map<unknown, number>();
  for (let i = 0; i < 1e6; i++) map.set(work(), i);
  const full = liveBytes();
  map.clear();
  return full - liveBytes();
}
