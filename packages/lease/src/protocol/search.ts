// Chooses the free machine ID that a claim tries to take.
import { IdError, randomString } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import type { Attempt } from './attempt.js';
import type { Grant } from './grant.js';
import { contended, isInReach, MAX_SWAPS, type Slot, toSlot } from './slots.js';

/** The number of machine IDs that one call reads. */
const WINDOW = 64;

/** Makes concurrent claims try different slots. Only speed depends on this randomness. */
function randomBelow(count: number): number {
  return Number(randomString(12, '0123456789')) % count;
}

/**
 * Claims any free machine ID that `isWanted` accepts. It searches every window, starting from a
 * random one.
 */
async function takeAny(
  store: LeaseStore,
  { from, to, namespace }: LeaseSettings,
  attempt: Attempt,
  isWanted: (slot: Slot) => boolean,
): Promise<Grant | undefined> {
  const windows = Math.ceil((to - from + 1) / WINDOW);
  const first = randomBelow(windows);
  for (let i = 0; i < windows; i++) {
    const start = from + ((first + i) % windows) * WINDOW;
    const length = Math.min(WINDOW, to - start + 1);
    for (let swaps = 0; ; swaps++) {
      if (swaps === MAX_SWAPS) throw contended();
      const stored = await store.read(namespace, start, start + length - 1);
      // A driver that reconnects may send a swap twice, and report only that the second one failed.
      if (swaps > 0 && stored.some(({ record }) => record === attempt.sent?.record))
        return attempt.sent;
      const bySlot = new Map(stored.map((each) => [each.slot, each]));
      const slots = Array.from({ length }, (_, at) => toSlot(start + at, bySlot.get(start + at)));
      const free = slots.filter((slot) => slot.isFree && isWanted(slot));
      if (free.length === 0) break;
      const slot = free[randomBelow(free.length)];
      const grant = await attempt.take(slot, slot.lease.grantedUntil);
      if (grant) return grant;
    }
  }
  return undefined;
}

/**
 * Claims a free machine ID. It prefers one whose last grant has ended, so that IDs have the true
 * time.
 *
 * @throws {IdError} `LEASE_UNAVAILABLE` if there is none.
 */
export async function takeFree(
  store: LeaseStore,
  settings: LeaseSettings,
  attempt: Attempt,
): Promise<Grant> {
  const { clock, from, to, namespace } = settings;
  let sawUnspoiled = false;
  let spoiled: number | undefined;
  let grant = await takeAny(store, settings, attempt, ({ machineId, lease }) => {
    const { ceiling, floor } = attempt.status;
    if (lease.grantedUntil > ceiling) spoiled = machineId;
    else sawUnspoiled = true;
    return lease.grantedUntil <= Math.max(clock.read(), floor, attempt.notBefore);
  });
  if (!grant && sawUnspoiled) {
    grant = await takeAny(store, settings, attempt, (slot) =>
      isInReach(slot, attempt.status.ceiling, clock.cap()),
    );
  }
  if (grant) return grant;
  const hint = `, or spoiled as ${spoiled} is by a grant over an hour ahead: docs/lease.md has the repair`;
  throw new IdError(
    'LEASE_UNAVAILABLE',
    `every machine ID from ${from} to ${to} is leased in ${JSON.stringify(namespace)}${spoiled === undefined ? '' : hint}`,
  );
}
