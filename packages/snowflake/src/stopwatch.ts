import { IdError } from '@ids/core/format';

/** How long a clock may stand still before it counts as stalled. */
const STALL_MS = 1000;
/**
 * If the timer is frozen too, a stall is detected by counting readings. A real clock always
 * advances within this many.
 */
const STALL_READINGS = 500_000;

interface Timer {
  now(): number;
}

/** Returns `performance`, or a timer that never advances if that is missing or throws. */
function findTimer(): Timer {
  try {
    const { performance } = globalThis as unknown as { performance: Timer };
    performance.now();
    return performance;
  } catch {
    return { now: () => 0 };
  }
}

/**
 * Measures a busy wait with a timer that is independent of the clock being waited for. It throws if
 * that clock stalls.
 */
export class Stopwatch {
  readonly #source = findTimer();
  readonly #started = this.#source.now();
  #timer = this.#started;
  #movedAt = this.#started;
  #idleReadings = 0;
  #latest: number;
  /** Whether the clock has advanced at all. */
  hasMoved = false;

  constructor(clock: number) {
    this.#latest = clock;
  }

  /**
   * Records a reading of the clock, and returns how many milliseconds had passed at the previous
   * call. Using the previous call's time means that a paused process is never mistaken for a
   * stalled clock.
   *
   * @throws {IdError} `CLOCK_STALLED`.
   */
  lap(clock: number): number {
    const before = this.#timer;
    this.#timer = this.#source.now();
    this.#idleReadings = this.#timer > before ? 0 : this.#idleReadings + 1;
    if (clock > this.#latest) {
      this.#latest = clock;
      this.#movedAt = this.#timer;
      this.#idleReadings = 0;
      this.hasMoved = true;
    }
    if (before - this.#movedAt > STALL_MS || this.#idleReadings > STALL_READINGS) this.stalled();
    return before - this.#started;
  }

  stalled(): never {
    throw new IdError(
      'CLOCK_STALLED',
      `the clock stands at ${this.#latest}: clockMoveBackAction 'borrow' never waits for it`,
    );
  }
}
