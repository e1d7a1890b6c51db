// The one rule for a store that can lose writes: no grant ends past its clock + H (the cap), and none
// starts before its last takeover + H (the floor). docs/lease.md has the argument.

/** H is the same for every TTL up to this, so that a deploy may change the TTL. */
export const LEAST_SPAN_MS = 30_000;
/** How far a clock may be ahead of the store's, and still get a whole TTL. */
export const SKEW_MS = 4000;
/** The least that a claim must span under the cap: two million IDs, in the default layout. */
export const LEAST_ROOM_MS = 500;

/** H: how far past the store's clock a grant may reach. */
export function horizonOf(ttlMs: number): number {
  return Math.max(ttlMs, LEAST_SPAN_MS) + SKEW_MS;
}

/**
 * Where a claim starts. From the floor, it rises at half the clock's pace until the clock meets it:
 * so a later claim starts later, and the room under the cap still grows.
 */
export function risingFloor(takeover: number, now: number, horizon: number): number {
  return takeover + horizon + Math.min(Math.floor(Math.max(now - takeover, 0) / 2), horizon);
}
