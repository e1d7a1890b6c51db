// How much a run may hold, so that input too large for the heap is refused before V8 aborts.
const MIB = 2 ** 20;
/** V8 counts its young generation in the heap's limit, though nothing stays there. This is its least size. */
const YOUNG_BYTES = 48 * MIB;
const MAX_RECORD_LENGTH = 64 * MIB;
/** A character may take two bytes, and a record is copied several times as it is joined and parsed. */
const HEAP_BYTES_PER_CHARACTER = 12;

let heapBytes: number | undefined;

/** The size of the heap for long-lived values. */
export function heapSize(): number {
  if (heapBytes === undefined) {
    const { heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
    // The young generation is larger in later versions of Node, so a size that was asked for is surer.
    const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
    const asked = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ]([1-9]\d*)/g)].at(-1)?.[1];
    heapBytes = asked ? Number(asked) * MIB : Math.max(limit - YOUNG_BYTES, limit / 4);
  }
  return heapBytes;
}

/** The most characters of one record that may be held at once: 64 MiB, or less in a small heap. */
export function maxRecordLength(): number {
  const fitting = Math.floor(heapSize() / HEAP_BYTES_PER_CHARACTER / MIB) * MIB;
  return Math.min(MAX_RECORD_LENGTH, Math.max(MIB, fitting));
}

/** That limit, for a message. */
export function describeRecordLimit(): string {
  const limit = maxRecordLength();
  const cure = ', the most that this heap can hold (raise --max-old-space-size)';
  return `${limit / MIB} MiB${limit < MAX_RECORD_LENGTH ? cure : ''}`;
}
