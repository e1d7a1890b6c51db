// The steps that keep a machine ID and give it back. docs/lease.md has the argument.
import { randomString } from '@ids/core/format';
import { contended, type Grant, MAX_SWAPS, readSlot } from './grant.js';
import type { Terms } from './options.js';
import { decodeLease, encodeLease, type LeaseRecord } from './records.js';
import { readStanding } from './standing.js';
import type { LeaseStore } from './store.js';

/** A `doubtful` grant is good to its end, and must be claimed anew. A `lost` one is another's. */
export type Outcome = 'held' | 'doubtful' | 'lost';

interface Host {
  crypto: { getRandomValues(words: Uint32Array): Uint32Array };
  performance: { now(): number };
}

/** A value that differs between clones, which share the pool, and perhaps the platform's generator. */
function createTag(): string {
  const host = globalThis as unknown as Host;
  const sources = [
    () => host.crypto.getRandomValues(new Uint32Array(1))[0],
    () => Math.floor(host.performance.now() * 1e6) % 2 ** 32,
  ];
  const parts = sources.map((read) => {
    try {
      return read().toString(36);
    } catch {
      return randomString(6);
    }
  });
  return parts.join('');
}

/** What a record that is not the holder's own write means. It raises the alarm where one is due. */
function judge(
  found: LeaseRecord | undefined,
  grant: Grant,
  { alarms, namespace }: Terms,
): Outcome {
  const { revision } = decodeLease(grant.record);
  const name = `machine ID ${grant.machineId} of ${JSON.stringify(namespace)}`;
  const hasToken = found?.holder === grant.holder;
  if (found && hasToken && found.revision >= revision) {
    alarms.raise(
      `a clone of this process shared ${name}, and may have made the same IDs: call reseed() after a restore`,
      'clone',
    );
    return 'lost';
  }
  if (found && found.revision > revision) return 'lost';
  alarms.raise(`the store has lost a confirmed write of ${name}: see docs/lease.md`, 'lost write');
  // A grant that reaches further is a newcomer's. Any other is from before this one.
  return found && found.grantedUntil > grant.until && !hasToken ? 'lost' : 'doubtful';
}

async function rewrite(
  store: LeaseStore,
  terms: Terms,
  grant: Grant,
  change: Omit<LeaseRecord, 'revision'>,
): Promise<Outcome> {
  const { namespace, ttlMs } = terms;
  for (let swaps = 0; swaps < MAX_SWAPS; swaps++) {
    const next = encodeLease({ ...change, revision: decodeLease(grant.record).revision + 1 });
    if (await store.swap(namespace, grant.machineId, grant.record, next, ttlMs)) {
      grant.record = next;
      return 'held';
    }
    const record = (await readSlot(store, namespace, grant.machineId))?.record;
    const found = record === undefined ? undefined : decodeLease(record);
    // A write of ours whose reply was lost leaves a record that is ours, but not the one we know.
    const isOurs =
      found?.holder === grant.holder && grant.tag !== undefined && found.tag === grant.tag;
    if (!isOurs && record !== grant.record) return judge(found, grant, terms);
    grant.record = record as string;
  }
  throw contended();
}

/**
 * Extends a grant to one TTL past the later of the clock and `reached`.
 *
 * @param reached - How far the holder's IDs have got, which may be ahead of its clock.
 */
export async function renew(
  store: LeaseStore,
  terms: Terms,
  grant: Grant,
  reached: number,
): Promise<Outcome> {
  const now = terms.clock();
  // A clock that has leapt must not put its time in the store.
  if (now >= grant.lapsesAt) await readStanding(store, terms);
  const until = Math.max(grant.until, Math.max(now, reached) + terms.ttlMs);
  grant.tag ??= createTag();
  const change = { holder: grant.holder, grantedUntil: until, tag: grant.tag };
  const outcome = await rewrite(store, terms, grant, change);
  if (outcome !== 'held') return outcome;
  grant.tag = undefined;
  // Once the lease has lapsed, the store may have given the slot to another, and forgotten that.
  const hasLapsed = terms.clock() >= grant.lapsesAt;
  if (hasLapsed && (await readStanding(store, terms)).lostAt !== grant.lostAt) return 'doubtful';
  grant.until = until;
  grant.lapsesAt = now + terms.ttlMs;
  return 'held';
}

/** Frees the machine ID, and hands back the time past `lastUsed`. The holder has stopped stamping. */
export async function release(
  store: LeaseStore,
  terms: Terms,
  grant: Grant,
  lastUsed: number,
): Promise<void> {
  const grantedUntil = Math.max(grant.after, lastUsed);
  await rewrite(store, terms, grant, { holder: null, grantedUntil });
}
