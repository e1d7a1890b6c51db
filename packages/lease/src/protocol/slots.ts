// A machine ID's slot, as a claim sees it.
import { IdError } from '@ids/core/format';
import type { LeaseStore, StoredSlot } from '../stores/contract.js';
import { LEAST_ROOM_MS } from './bounds.js';
import { decodeLease, type LeaseRecord } from './records.js';

export interface Slot {
  machineId: number;
  /** The text that a swap must expect; `null` if the slot was never used. */
  record: string | null;
  lease: LeaseRecord;
  /** Whether it is new, released or expired. */
  isFree: boolean;
}

const UNUSED: LeaseRecord = { holder: null, revision: 0, grantedUntil: -1 };

/**
 * A swap fails only if another one succeeded, so this many failures in a row mean that the store is
 * broken.
 */
export const MAX_SWAPS = 256;

export function contended(): IdError {
  return new IdError('LEASE_UNAVAILABLE', `the lease store rejected ${MAX_SWAPS} writes in a row`);
}

export async function readSlot(
  store: LeaseStore,
  namespace: string,
  slot: number,
): Promise<StoredSlot | undefined> {
  return (await store.read(namespace, slot, slot))[0];
}

export function toSlot(machineId: number, found: StoredSlot | undefined): Slot {
  const lease = found ? decodeLease(found.record) : UNUSED;
  const isFree = lease.holder === null || found?.expired === true;
  return { machineId, record: found?.record ?? null, lease, isFree };
}

/**
 * Whether a new grant can follow the slot's last one. The last one must end by `ceiling`, and at
 * most slightly after the cap.
 */
export function isInReach({ lease }: Pick<Slot, 'lease'>, ceiling: number, cap: number): boolean {
  return lease.grantedUntil <= Math.min(ceiling, cap + LEAST_ROOM_MS);
}
