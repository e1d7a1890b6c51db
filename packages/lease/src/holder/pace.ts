// How long a holder waits before it calls the store again.
import type { Grant } from '../protocol/grant.js';

const MAX_RETRY_MS = 1000;
/**
 * At the cap, a renewal adds only the time since the previous one, so renewals are at least this
 * far apart.
 */
const CAPPED_PAUSE_MS = 10;

/** The delay after a failure, if a caller of `nextIdAsync` is waiting. */
export const AWAITED_RETRY_MS = 50;

/** The delay after a failure. */
export function retryMs(ttlMs: number): number {
  return Math.min(ttlMs / 10, MAX_RETRY_MS);
}

/** The delay when the grant is nearly used up. */
export function hurryMs({ isBounded }: Pick<Grant, 'isBounded'>): number {
  return isBounded ? CAPPED_PAUSE_MS : 0;
}

/**
 * The delay after a success: a third of the TTL, or of the grant's length if the cap made that
 * shorter. Grants are short just after a takeover, and a loop that never yields can use only the
 * time that was granted before it began.
 */
export function restMs(grant: Pick<Grant, 'isBounded' | 'from' | 'until'>, ttlMs: number): number {
  const room = grant.isBounded ? Math.min(ttlMs, grant.until - grant.from) : ttlMs;
  return Math.max(room / 3, hurryMs(grant));
}
