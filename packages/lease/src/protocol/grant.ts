import type { ResolvedLayout } from '@ids/snowflake';

/**
 * The right to generate IDs with one machine ID, and with timestamps after `after`, up to `until`.
 */
export interface Grant {
  readonly machineId: number;
  readonly holder: string;
  /** The value of `reseedCount()` when the claim was sent. */
  readonly claimedIn: number;
  /** The time of the store's last possible loss of writes that this grant takes into account. */
  readonly lostAt: number | undefined;
  /** Whether the store enforces the cap and the floor. */
  readonly isBounded: boolean;
  /** The correction of the holder's clock (`Clock.shift`) at the time of the claim. */
  readonly shift: number;
  after: number;
  /**
   * The time that the clock or the IDs had reached at the last write. The grant's length is
   * measured from here.
   */
  from: number;
  /** The latest timestamp allowed. It increases only after the store has confirmed the write. */
  until: number;
  /**
   * When another holder may claim the slot, by this holder's clock: one TTL after the last
   * confirmed write.
   */
  lapsesAt: number;
  /** The slot's record as last seen. */
  record: string;
  /** Identifies the renewals that were sent since the last confirmed one. */
  tag?: string;
}

/**
 * Returns a grant's end: one TTL after `from`, or the cap if that is earlier, but never before
 * `inUseUntil`.
 */
export function grantEnd(from: number, ttlMs: number, cap: number, inUseUntil: number): number {
  return Math.max(Math.min(from + ttlMs, cap), inUseUntil);
}

/** The start of the first tick past `time`; -1 for a time before the epoch. */
export function tickAfter(time: number, { epoch, timeUnitMs }: ResolvedLayout): number {
  return time < epoch ? -1 : epoch + (Math.floor((time - epoch) / timeUnitMs) + 1) * timeUnitMs;
}
