// Renews and releases a machine ID. docs/lease.md explains why this is safe.

import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import { type Grant, grantEnd } from './grant.js';
import { judge, type Outcome, type Verdict } from './judge.js';
import { decodeLease, encodeLease, type LeaseRecord } from './records.js';
import { contended, MAX_SWAPS, readSlot } from './slots.js';
import { readStatus } from './store-status.js';
import { createTag } from './token.js';

function raiseAlarm({ alarms, namespace }: LeaseSettings, grant: Grant, { threat }: Verdict): void {
  if (!threat) return;
  const name = `machine ID ${grant.machineId} of ${JSON.stringify(namespace)}`;
  const messages = {
    clone: `a clone of this process shared ${name}, and may have made the same IDs: call reseed() after a restore`,
    'lost write': `the store has lost a confirmed write of ${name}: if it is a SQL store or a Redis that is called durable, IDs can repeat, so stop every holder; see docs/lease.md`,
  };
  alarms.raise(messages[threat], threat);
}

/**
 * Tries one swap. Returns `undefined` if the swap failed but the record still belongs to this
 * holder.
 */
async function rewrite(
  store: LeaseStore,
  settings: LeaseSettings,
  grant: Grant,
  change: Omit<LeaseRecord, 'revision'>,
): Promise<Outcome | undefined> {
  const { namespace, ttlMs } = settings;
  const next = encodeLease({ ...change, revision: decodeLease(grant.record).revision + 1 });
  if (await store.swap(namespace, grant.machineId, grant.record, next, ttlMs)) {
    grant.record = next;
    return 'held';
  }
  const record = (await readSlot(store, namespace, grant.machineId))?.record;
  const found = record === undefined ? undefined : decodeLease(record);
  // If the reply to an earlier write was lost, the record belongs to this holder but differs from
  // `grant.record`.
  const isOurs =
    found?.holder === grant.holder && grant.tag !== undefined && found.tag === grant.tag;
  if (isOurs || record === grant.record) {
    grant.record = record as string;
    return undefined;
  }
  const verdict = judge(found, grant);
  raiseAlarm(settings, grant, verdict);
  return verdict.outcome;
}

/**
 * Whether the host's clock may have jumped since the last write, so that the store's clock must be
 * read again.
 */
function mayHaveStepped({ clock, ttlMs }: LeaseSettings, grant: Grant): boolean {
  const now = clock.read();
  if (now >= grant.lapsesAt) return true;
  return grant.isBounded && (now < grant.lapsesAt - ttlMs || clock.cap() < grant.until);
}

/**
 * Extends a grant to one TTL past the later of the clock and `reached`, or as far as the cap.
 *
 * @param reached - How far the holder's IDs have got, which may be ahead of its clock.
 */
export async function renew(
  store: LeaseStore,
  settings: LeaseSettings,
  grant: Grant,
  reached: number,
): Promise<Outcome> {
  const { clock, ttlMs } = settings;
  const { holder, isBounded } = grant;
  for (let swaps = 0; swaps < MAX_SWAPS; swaps++) {
    // After a jump, check the clock before its time is written to the store.
    if (mayHaveStepped(settings, grant)) await readStatus(store, settings);
    // The generator would treat a new correction as a clock jump. A new claim starts a new
    // generator after its last ID.
    if (clock.shift !== grant.shift) return 'doubtful';
    const now = clock.read();
    const from = Math.max(now, reached);
    const until = grantEnd(from, ttlMs, clock.cap(), grant.until);
    grant.tag ??= createTag();
    const after = isBounded ? grant.after : undefined;
    const change = { holder, grantedUntil: until, after, tag: grant.tag };
    const outcome = await rewrite(store, settings, grant, change);
    if (outcome === undefined) {
      // The store rejects a grant that starts before its floor or ends after its cap.
      if (isBounded && (await readStatus(store, settings)).lostAt !== grant.lostAt)
        return 'doubtful';
      continue;
    }
    if (outcome !== 'held') return outcome;
    grant.tag = undefined;
    grant.until = until;
    grant.from = from;
    grant.lapsesAt = now + ttlMs;
    return 'held';
  }
  throw contended();
}

/**
 * Frees the machine ID, and the granted time after `lastUsed`. The holder must have stopped
 * generating IDs.
 */
export async function release(
  store: LeaseStore,
  settings: LeaseSettings,
  grant: Grant,
  lastUsed: number,
): Promise<void> {
  const grantedUntil = Math.max(grant.after, lastUsed);
  for (let swaps = 0; swaps < MAX_SWAPS; swaps++) {
    if (await rewrite(store, settings, grant, { holder: null, grantedUntil })) return;
  }
  throw contended();
}
