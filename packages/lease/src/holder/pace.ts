// How long a holder waits before it calls the store again.
import type { Grant } from '../protocol/grant.js';

const MAX_RETRY_MS = 1000;
/** At the cap a renewal gains only the time since the last, so renewals are kept this far apart. */
const CAPPED_PAUSE_MS = 10;

/** The wait after a failure, while a caller of `nextIdAsync` waits too. */
export const AWAITED_RETRY_MS = 50;

/** The wait after a failure. */
export function retryMs(ttlMs: number): number {
  return Math.min(ttlMs / 10, MAX_RETRY_MS);
}

/** The wait once the grant has run short. */
export function hurryMs({ isBounded }: Pick<Grant, 'isBounded'>): number {
  return isBounded ? CAPPED_PAUSE_MS : 0;
}

/**
 * The wait after a success: a third of the TTL, or of the room that the cap has left. Just after a
 * takeover that room is small, and a loop that never yields has only what was granted before it began.
 */
export function restMs(grant: Pick<Grant, 'isBounded' | 'from' | 'until'>, ttlMs: number): number {
  const room = grant.isBounded ? Math.min(ttlMs, grant.until - grant.from) : ttlMs;
  return Math.max(room / 3, hurryMs(grant));
}
