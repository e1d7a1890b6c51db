// What a store's own account of itself means for a claim.
import { IdError } from '@ids/core/format';
import type { Terms } from './options.js';
import type { LeaseStore } from './store.js';

/** How far a holder's clock may be from the store's. Redis dates its start to 1 s, which makes 5. */
const SKEW_MS = 4000;
const HOUR_MS = 3_600_000;

export interface Standing {
  lostAt: number | undefined;
  /** No grant that the store may have forgotten reaches past this time; -1 on a settled store. */
  floor: number;
  /** A slot whose last grant is past this time was spoiled by a wrong clock. */
  ceiling: number;
}

/** @throws {IdError} `LEASE_UNAVAILABLE` if the holder's clock is over an hour ahead of the store's. */
export async function readStanding(store: LeaseStore, terms: Terms): Promise<Standing> {
  // Read first, so that a pause during the call is not taken for a fast clock.
  const clock = terms.clock();
  const status = await store.leaseStatus?.(terms.namespace);
  if (!status) return { lostAt: undefined, floor: -1, ceiling: Number.POSITIVE_INFINITY };
  const { now, lostAt, warnings = [] } = status;
  for (const warning of warnings) terms.alarms.raiseOnce(warning);
  if (clock - now > HOUR_MS) {
    const [ours, theirs] = [clock, now].map((time) => new Date(time).toISOString());
    throw new IdError(
      'LEASE_UNAVAILABLE',
      `this host's clock must be at most an hour ahead of the store's, ${theirs}; got ${ours}`,
    );
  }
  const span = terms.ttlMs + SKEW_MS;
  // The floor holds until a slow clock has passed it too.
  const isInDoubt = lostAt !== undefined && now < lostAt + span + SKEW_MS;
  return { lostAt, floor: isInDoubt ? lostAt + span : -1, ceiling: now + HOUR_MS + span };
}
