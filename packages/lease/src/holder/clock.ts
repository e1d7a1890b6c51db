import { MAX_DATE, toMilliseconds } from '@ids/core/format';
import { SKEW_MS } from '../protocol/bounds.js';

/** A holder's clock, and its estimate of the store's clock. */
export class Clock {
  readonly #now: () => number;
  /** The cap (see `bounds.ts`) minus the host's time. */
  #reach = Number.POSITIVE_INFINITY;
  /** A correction to the host's time, if that is too far ahead to get any grant. Otherwise 0. */
  shift = 0;

  constructor(now: () => number) {
    this.#now = now;
  }

  /** Returns the host's own time, validated. */
  host(): number {
    return toMilliseconds(this.#now(), MAX_DATE);
  }

  /** Returns the time to put in an ID. */
  read(): number {
    return this.host() + this.shift;
  }

  /**
   * Estimates the latest time that the store would grant now. If the estimate is too late, the
   * store rejects the write.
   */
  cap(): number {
    return this.host() + this.#reach;
  }

  /**
   * Updates the estimate from the time of a store that enforces the cap.
   *
   * @param askedAt - The host's time before the call, so that a slow reply is not mistaken for a
   *   fast clock.
   * @returns Whether the holder has just switched to using the store's time for its IDs.
   */
  setCap(storeTime: number, askedAt: number, horizon: number): boolean {
    // The reply took some time, so this estimate of the cap is slightly early.
    this.#reach = storeTime + horizon - this.host();
    const offset = storeTime - askedAt;
    const wasShifted = this.shift !== 0;
    if (offset + horizon >= SKEW_MS) this.shift = 0;
    // Readings vary a little, so an existing correction changes only if it is far off.
    else if (Math.abs(offset - this.shift) > SKEW_MS) this.shift = offset;
    return !wasShifted && this.shift !== 0;
  }

  /** Removes the cap and the correction, for a store that does not enforce a cap. */
  clearCap(): void {
    this.#reach = Number.POSITIVE_INFINITY;
    this.shift = 0;
  }
}
