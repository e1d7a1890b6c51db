// Memory limits, so that input that is too large for the heap gets an error before V8 aborts.
const MIB = 2 ** 20;
/**
 * The minimum size of V8's young generation. The heap limit includes it, but no data stays there.
 */
const YOUNG_BYTES = 48 * MIB;
const MAX_RECORD_LENGTH = 64 * MIB;
/** A character may take two bytes, and a record is copied several times as it is joined and parsed. */
const HEAP_BYTES_PER_CHARACTER = 12;

let heapBytes: number | undefined;

/** Returns how many bytes of the heap are available for long-lived values. */
export function heapSize(): number {
  if (heapBytes === undefined) {
    const { heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
    // The young generation is larger in later Node versions, so prefer an explicit
    // `--max-old-space-size`.
    const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
    const asked = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ]([1-9]\d*)/g)].at(-1)?.[1];
    heapBytes = asked ? Number(asked) * MIB : Math.max(limit - YOUNG_BYTES, limit / 4);
  }
  return heapBytes;
}

/** Returns the maximum length of one record in memory: 64 MiB, or less in a small heap. */
export function maxRecordLength(): number {
  const fitting = Math.floor(heapSize() / HEAP_BYTES_PER_CHARACTER / MIB) * MIB;
  return Math.min(MAX_RECORD_LENGTH, Math.max(MIB, fitting));
}

/** Formats `maxRecordLength()` for an error message. */
export function describeRecordLimit(): string {
  const limit = maxRecordLength();
  const advice = ', the most that this heap can hold (raise --max-old-space-size)';
  return `${limit / MIB} MiB${limit < MAX_RECORD_LENGTH ? advice : ''}`;
}
