import { IdError } from '@ids/core/format';
import type { LeaseStore, StoredSlot } from './store.js';

/** The right to stamp IDs of one machine ID with times past `after`, up to `until`. */
export interface Grant {
  readonly machineId: number;
  readonly holder: string;
  /** The realm's count of reseeds when the claim was sent. */
  readonly claimedIn: number;
  /** The store's last possible loss of writes, as this grant has allowed for it. */
  readonly lostAt: number | undefined;
  after: number;
  /** Raised only once the store has confirmed it. */
  until: number;
  /** By the holder's clock, when another may claim the slot: a TTL from the last confirmed write. */
  lapsesAt: number;
  /** The slot's record as last seen. */
  record: string;
  /** Marks the renewals that were sent since the last confirmed one. */
  tag?: string;
}

/** A swap fails only when another succeeded, so this many failures in a row mean a broken store. */
export const MAX_SWAPS = 256;

export function contended(): IdError {
  return new IdError('LEASE_UNAVAILABLE', `the lease store refused ${MAX_SWAPS} writes in a row`);
}

export async function readSlot(
  store: LeaseStore,
  namespace: string,
  slot: number,
): Promise<StoredSlot | undefined> {
  return (await store.read(namespace, slot, slot))[0];
}
