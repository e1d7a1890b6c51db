// The three steps that change a store: claim, renew and release. docs/lease.md has the argument.
import { IdError, randomString, refuse, reseedCount } from '@ids/core/format';
import type { Layout } from '@ids/snowflake';
import type { Terms } from './options.js';
import {
  decodeLayout,
  decodeLease,
  encodeLayout,
  encodeLease,
  LAYOUT_SLOT,
  type LeaseRecord,
} from './records.js';
import type { LeaseStore } from './store.js';

/** The right to stamp IDs of one machine ID with times past `after`, up to `until`. */
export interface Grant {
  readonly machineId: number;
  readonly holder: string;
  readonly after: number;
  /** The realm's count of reseeds when the claim was sent. */
  readonly claimedIn: number;
  /** Raised only once the store has confirmed it. */
  until: number;
  /** The slot's record as last seen. */
  record: string;
}

interface FreeSlot {
  slot: number;
  record: string | null;
  lease: LeaseRecord;
}

/** Machine IDs read in one call. */
const WINDOW = 64;
/** A swap fails only when another succeeded, so this many failures in a row mean a broken store. */
const MAX_SWAPS = 4 * WINDOW;
const UNUSED: LeaseRecord = { holder: null, revision: 0, grantedUntil: -1 };

/** Spreads claimants out. Nothing but speed depends on it. */
function randomBelow(count: number): number {
  return Number(randomString(12, '0123456789')) % count;
}

function contended(): IdError {
  return new IdError('LEASE_UNAVAILABLE', `the lease store refused ${MAX_SWAPS} writes in a row`);
}

async function readSlot(
  store: LeaseStore,
  namespace: string,
  slot: number,
): Promise<string | undefined> {
  return (await store.read(namespace, slot, slot))[0]?.record;
}

async function agreeOnLayout(store: LeaseStore, { namespace, layout }: Terms): Promise<void> {
  let record = await readSlot(store, namespace, LAYOUT_SLOT);
  if (record === undefined) {
    if (await store.swap(namespace, LAYOUT_SLOT, null, encodeLayout(layout), 0)) return;
    record = await readSlot(store, namespace, LAYOUT_SLOT);
  }
  const stored = decodeLayout(record ?? 'nothing');
  for (const key of Object.keys(layout) as (keyof Layout)[]) {
    if (stored[key] !== layout[key]) {
      refuse(
        'INVALID_OPTION',
        key,
        `${stored[key]}, as in the layout of this namespace`,
        layout[key],
      );
    }
  }
}

async function freeSlots(
  store: LeaseStore,
  { namespace, to }: Terms,
  start: number,
): Promise<FreeSlot[]> {
  const end = Math.min(start + WINDOW - 1, to);
  const stored = new Map(
    (await store.read(namespace, start, end)).map((each) => [each.slot, each]),
  );
  const free: FreeSlot[] = [];
  for (let slot = start; slot <= end; slot++) {
    const found = stored.get(slot);
    const lease = found ? decodeLease(found.record) : UNUSED;
    if (lease.holder === null || found?.expired)
      free.push({ slot, record: found?.record ?? null, lease });
  }
  return free;
}

async function take(
  store: LeaseStore,
  terms: Terms,
  { slot, record, lease }: FreeSlot,
  notBefore: number,
): Promise<Grant | undefined> {
  const after = Math.max(lease.grantedUntil, notBefore);
  const until = Math.max(terms.clock(), after + terms.layout.timeUnitMs) + terms.ttlMs;
  const holder = randomString(21);
  const claimedIn = reseedCount();
  const next = encodeLease({ holder, revision: lease.revision + 1, grantedUntil: until });
  const isTaken = await store.swap(terms.namespace, slot, record, next, terms.ttlMs);
  return isTaken ? { machineId: slot, holder, after, claimedIn, until, record: next } : undefined;
}

/** Takes any free machine ID that `wanted` accepts, looking from a random window round to it again. */
async function takeAny(
  store: LeaseStore,
  terms: Terms,
  notBefore: number,
  wanted: (slot: FreeSlot) => boolean,
): Promise<Grant | undefined> {
  const windows = Math.ceil((terms.to - terms.from + 1) / WINDOW);
  const first = randomBelow(windows);
  for (let i = 0; i < windows; i++) {
    const start = terms.from + ((first + i) % windows) * WINDOW;
    for (let swaps = 0; ; swaps++) {
      if (swaps === MAX_SWAPS) throw contended();
      const free = (await freeSlots(store, terms, start)).filter(wanted);
      if (free.length === 0) break;
      const grant = await take(store, terms, free[randomBelow(free.length)], notBefore);
      if (grant) return grant;
    }
  }
  return undefined;
}

/**
 * Takes a free machine ID. It prefers one whose last grant is past by the holder's clock, so that
 * IDs carry the true time where they can.
 *
 * @param notBefore - The time of the holder's own last ID, to keep its IDs in order; or -1.
 * @throws {IdError} `LEASE_UNAVAILABLE`; `INVALID_OPTION` if the namespace has another layout.
 */
export async function claim(store: LeaseStore, terms: Terms, notBefore: number): Promise<Grant> {
  await agreeOnLayout(store, terms);
  let sawFree = false;
  let grant = await takeAny(store, terms, notBefore, ({ lease }) => {
    sawFree = true;
    return lease.grantedUntil <= terms.clock();
  });
  if (!grant && sawFree) grant = await takeAny(store, terms, notBefore, () => true);
  if (grant) return grant;
  throw new IdError(
    'LEASE_UNAVAILABLE',
    `every machine ID from ${terms.from} to ${terms.to} is leased in ${JSON.stringify(terms.namespace)}`,
  );
}

/** Writes the grant's record again, or gives false if it is no longer this holder's. */
async function rewrite(
  store: LeaseStore,
  { namespace, ttlMs }: Terms,
  grant: Grant,
  change: Omit<LeaseRecord, 'revision'>,
): Promise<boolean> {
  for (let swaps = 0; swaps < MAX_SWAPS; swaps++) {
    const next = encodeLease({ ...change, revision: decodeLease(grant.record).revision + 1 });
    if (await store.swap(namespace, grant.machineId, grant.record, next, ttlMs)) {
      grant.record = next;
      return true;
    }
    // A write of ours whose reply was lost leaves a record that is ours, but not the one we know.
    const current = await readSlot(store, namespace, grant.machineId);
    if (current === undefined || decodeLease(current).holder !== grant.holder) return false;
    grant.record = current;
  }
  throw contended();
}

/**
 * Extends a grant to one TTL past the later of the clock and `reached`. Gives false if it is lost.
 *
 * @param reached - How far the holder's IDs have got, which may be ahead of its clock.
 */
export async function renew(
  store: LeaseStore,
  terms: Terms,
  grant: Grant,
  reached: number,
): Promise<boolean> {
  const until = Math.max(grant.until, Math.max(terms.clock(), reached) + terms.ttlMs);
  const isHeld = await rewrite(store, terms, grant, { holder: grant.holder, grantedUntil: until });
  if (isHeld) grant.until = until;
  return isHeld;
}

/** Frees the machine ID, and hands back the time past `lastUsed`. The holder has stopped stamping. */
export async function release(
  store: LeaseStore,
  terms: Terms,
  grant: Grant,
  lastUsed: number,
): Promise<void> {
  await rewrite(store, terms, grant, {
    holder: null,
    grantedUntil: Math.max(grant.after, lastUsed),
  });
}
