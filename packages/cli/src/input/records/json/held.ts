import type { Line } from '../../entry.js';

/** Entries that differ only in their line, which grows by the same step each time. */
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

/** Holds faults and nulls in little memory: a million records in a row that lack a field are one run. */
export class HeldEntries {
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
    // A copy of the text, since a slice would keep its whole line alive.
    const next = { first: structuredClone(entry), step: 0, count: 1 };
    this.#runs.push(next);
    this.#latest.set(entry.column, next);
  }

  /** Gives back all that is held, in batches. */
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
