// The rule for a store that can lose writes. No grant ends later than the store's clock + H (the
// cap), and none starts earlier than its last takeover + H (the floor). A takeover is a restart, a
// failover or any other event that may have lost writes. docs/lease.md explains why this is safe.

/** H is the same for every TTL up to this, so that a deploy may change the TTL. */
export const LEAST_SPAN_MS = 30_000;
/** How far a holder's clock may be ahead of the store's, and still get a grant of a whole TTL. */
export const SKEW_MS = 4000;
/**
 * The shortest grant that a claim accepts under the cap. It is two million IDs in the default
 * layout.
 */
export const LEAST_ROOM_MS = 500;

/** H: how far past the store's clock a grant may reach. */
export function horizonOf(ttlMs: number): number {
  return Math.max(ttlMs, LEAST_SPAN_MS) + SKEW_MS;
}

/**
 * Returns the earliest start of a claim. It begins at the floor, and rises at half the clock's
 * speed until the clock reaches it. So a later claim starts later, and the gap to the cap still
 * grows.
 */
export function risingFloor(takeover: number, now: number, horizon: number): number {
  return takeover + horizon + Math.min(Math.floor(Math.max(now - takeover, 0) / 2), horizon);
}
