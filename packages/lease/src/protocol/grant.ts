import type { Layout } from '@ids/snowflake';

/** The right to stamp IDs of one machine ID with times past `after`, up to `until`. */
export interface Grant {
  readonly machineId: number;
  readonly holder: string;
  /** The realm's count of reseeds when the claim was sent. */
  readonly claimedIn: number;
  /** The store's last possible loss of writes, as this grant has allowed for it. */
  readonly lostAt: number | undefined;
  /** Whether the store enforces the cap and the floor. */
  readonly isBounded: boolean;
  /** The shift of the holder's clock at the claim. */
  readonly shift: number;
  after: number;
  /** How far the clock or the IDs had got at the last write. The grant's room runs from here. */
  from: number;
  /** Raised only once the store has confirmed it. */
  until: number;
  /** By the holder's clock, when another may claim the slot: a TTL from the last confirmed write. */
  lapsesAt: number;
  /** The slot's record as last seen. */
  record: string;
  /** Marks the renewals that were sent since the last confirmed one. */
  tag?: string;
}

/** Where a grant ends: a TTL past `from`, or at the cap, but never before the time that is in use. */
export function grantEnd(from: number, ttlMs: number, cap: number, inUseUntil: number): number {
  return Math.max(Math.min(from + ttlMs, cap), inUseUntil);
}

/** The start of the first tick past `time`; -1 for a time before the epoch. */
export function tickAfter(time: number, { epoch, timeUnitMs }: Required<Layout>): number {
  return time < epoch ? -1 : epoch + (Math.floor((time - epoch) / timeUnitMs) + 1) * timeUnitMs;
}
