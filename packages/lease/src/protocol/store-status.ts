// What a store's own account of itself means for a claim.
import { IdError } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import { horizonOf, risingFloor, SKEW_MS } from './bounds.js';

const HOUR_MS = 3_600_000;

export interface Status {
  lostAt: number | undefined;
  /** Whether the store's swap enforces the cap and the floor. */
  isBounded: boolean;
  /** No grant that the store may have forgotten reaches past this time; -1 if there is none. */
  floor: number;
  /** A slot whose last grant is past this time was spoiled by a wrong clock. */
  ceiling: number;
}

/**
 * Asks the store for its status, and sets the holder's clock by it.
 *
 * @throws {IdError} `LEASE_UNAVAILABLE` if the holder's clock is over an hour ahead of the store's.
 */
export async function readStatus(store: LeaseStore, settings: LeaseSettings): Promise<Status> {
  const { clock, ttlMs, alarms } = settings;
  // Read first, so that a pause during the call is not taken for a fast clock.
  const hostTime = clock.host();
  const reported = await store.leaseStatus?.(settings.namespace);
  if (!reported) {
    return { lostAt: undefined, isBounded: false, floor: -1, ceiling: Number.POSITIVE_INFINITY };
  }
  const { now, lostAt, bounded, warnings = [] } = reported;
  for (const warning of warnings) alarms.raiseOnce(warning);
  if (hostTime - now > HOUR_MS) {
    const [ours, theirs] = [hostTime, now].map((time) => new Date(time).toISOString());
    throw new IdError(
      'LEASE_UNAVAILABLE',
      `this host's clock must be at most an hour ahead of the store's, ${theirs}; got ${ours}`,
    );
  }
  const span = ttlMs + SKEW_MS;
  const ceiling = now + HOUR_MS + span;
  if (bounded && lostAt !== undefined) {
    const horizon = horizonOf(ttlMs);
    if (clock.setCap(now, hostTime, horizon)) {
      alarms.raise(
        `this host's clock is ${hostTime - now} ms ahead of the store's, so its IDs carry the store's time: set the clock`,
        'fast clock',
      );
    }
    return { lostAt, isBounded: true, floor: risingFloor(lostAt, now, horizon), ceiling };
  }
  clock.clearCap();
  // With no cap, all rests on clocks that agree. The floor holds until a slow one has passed it too.
  const isInDoubt = lostAt !== undefined && now < lostAt + span + SKEW_MS;
  return { lostAt, isBounded: false, floor: isInDoubt ? lostAt + span : -1, ceiling };
}
