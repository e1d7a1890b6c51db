// Reads a store's status, and works out the limits that it puts on a claim.
import { IdError } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import { horizonOf, risingFloor, SKEW_MS } from './bounds.js';

const HOUR_MS = 3_600_000;

export interface Status {
  lostAt: number | undefined;
  /** Whether the store's swap enforces the cap and the floor. It does if it can lose writes. */
  isBounded: boolean;
  /**
   * Every grant that the store may have forgotten ends by this time. It is -1 if there is no such
   * grant.
   */
  floor: number;
  /**
   * A grant that ends after this time was written with a wrong clock, so its slot is not claimed.
   */
  ceiling: number;
}

/**
 * Asks the store for its status, and uses it to update the holder's clock.
 *
 * @throws {IdError} `LEASE_UNAVAILABLE` if the holder's clock is over an hour ahead of the store's.
 *   `LEASE_UNSAFE` for a store that can lose writes and is not bounded, and as `Alarms.review` does.
 */
export async function readStatus(store: LeaseStore, settings: LeaseSettings): Promise<Status> {
  const { clock, ttlMs, alarms } = settings;
  // The host's time is read first, so that a pause during the call is not mistaken for a fast
  // clock.
  const hostTime = clock.host();
  const reported = await store.leaseStatus?.(settings.namespace);
  if (!reported) {
    return { lostAt: undefined, isBounded: false, floor: -1, ceiling: Number.POSITIVE_INFINITY };
  }
  const { now, lostAt, bounded, warnings } = reported;
  if ((lostAt === undefined) === Boolean(bounded)) {
    throw new IdError(
      'LEASE_UNSAFE',
      "a store's leaseStatus must return both lostAt and bounded: true, or neither: a store that can lose writes must enforce the cap and the floor, as docs/lease.md describes",
    );
  }
  alarms.review(warnings);
  if (hostTime - now > HOUR_MS) {
    const [ours, theirs] = [hostTime, now].map((time) => new Date(time).toISOString());
    throw new IdError(
      'LEASE_UNAVAILABLE',
      `this host's clock must be at most an hour ahead of the store's, ${theirs}; got ${ours}`,
    );
  }
  const ceiling = now + HOUR_MS + ttlMs + SKEW_MS;
  if (lostAt !== undefined) {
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
  return { lostAt, isBounded: false, floor: -1, ceiling };
}
