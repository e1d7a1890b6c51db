import type { Line } from '../entry.js';

/** A run of entries that differ only in their line number, which increases by a constant step. */
interface Run {
  first: Line;
  step: number;
  count: number;
}

const MAX_RUNS = 10_000;
const BATCH_LENGTH = 1000;

function reasonOf(entry: Line): string | undefined {
  return entry.kind === 'unreadable' ? entry.reason : undefined;
}

/**
 * Buffers errors and nulls with run-length encoding: a million consecutive records that lack a
 * field are one run.
 */
export class DeferredEntries {
  #runs: Run[] = [];
  /** The latest run of each column. */
  readonly #latest = new Map<number | undefined, Run>();

  get isFull(): boolean {
    return this.#runs.length >= MAX_RUNS;
  }

  add(entry: Line): void {
    const run = this.#latest.get(entry.column);
    if (run && reasonOf(run.first) === reasonOf(entry) && run.first.text === entry.text) {
      if (run.count === 1) run.step = entry.line - run.first.line;
      if (entry.line === run.first.line + run.count * run.step) {
        run.count++;
        return;
      }
    }
    // Copy the text, because a slice would keep its whole line in memory.
    const next = { first: structuredClone(entry), step: 0, count: 1 };
    this.#runs.push(next);
    this.#latest.set(entry.column, next);
  }

  /** Yields all buffered entries in batches, and empties the buffer. */
  *release(): Generator<Line[]> {
    const runs = this.#runs;
    this.#runs = [];
    this.#latest.clear();
    for (const { first, step, count } of runs) {
      for (let done = 0; done < count; done += BATCH_LENGTH) {
        const length = Math.min(BATCH_LENGTH, count - done);
        yield Array.from({ length }, (_, i) => ({
          ...first,
          line: first.line + (done + i) * step,
        }));
      }
    }
  }
}
