// The step that takes a machine ID. docs/lease.md has the argument.
import { IdError, randomString, refuse, reseedCount } from '@ids/core/format';
import type { Layout } from '@ids/snowflake';
import { contended, type Grant, MAX_SWAPS, readSlot } from './grant.js';
import type { Terms } from './options.js';
import {
  decodeLayout,
  decodeLease,
  encodeLayout,
  encodeLease,
  LAYOUT_SLOT,
  type LeaseRecord,
} from './records.js';
import { readStanding, type Standing } from './standing.js';
import type { LeaseStore, StoredSlot } from './store.js';

interface Slot {
  slot: number;
  record: string | null;
  lease: LeaseRecord;
  isFree: boolean;
}

/** Machine IDs read in one call. */
const WINDOW = 64;
const UNUSED: LeaseRecord = { holder: null, revision: 0, grantedUntil: -1 };

/** Spreads claimants out. Nothing but speed depends on it. */
function randomBelow(count: number): number {
  return Number(randomString(12, '0123456789')) % count;
}

function toSlot(slot: number, found: StoredSlot | undefined): Slot {
  const lease = found ? decodeLease(found.record) : UNUSED;
  const isFree = lease.holder === null || found?.expired === true;
  return { slot, record: found?.record ?? null, lease, isFree };
}

async function agreeOnLayout(store: LeaseStore, { namespace, layout }: Terms): Promise<void> {
  let found = await readSlot(store, namespace, LAYOUT_SLOT);
  if (!found) {
    if (await store.swap(namespace, LAYOUT_SLOT, null, encodeLayout(layout), 0)) return;
    found = await readSlot(store, namespace, LAYOUT_SLOT);
  }
  const stored = decodeLayout(found?.record ?? 'nothing');
  for (const key of Object.keys(layout) as (keyof Layout)[]) {
    if (stored[key] !== layout[key]) {
      const expected = `${stored[key]}, as in the layout of this namespace`;
      refuse('INVALID_OPTION', key, expected, layout[key]);
    }
  }
}

/** One holder's claims. It remembers the last that it sent, which may have landed unconfirmed. */
export class Claimant {
  readonly #store: LeaseStore;
  readonly #terms: Terms;
  #sent: Grant | undefined;

  constructor(store: LeaseStore, terms: Terms) {
    this.#store = store;
    this.#terms = terms;
  }

  /**
   * Takes a machine ID: that of `own` if it can, and else one whose last grant is past, so that IDs
   * carry the true time where they can.
   *
   * @param notBefore - The time of the holder's own last ID, to keep its IDs in order; or -1.
   * @param own - A grant that the store may have forgotten.
   * @throws {IdError} `LEASE_UNAVAILABLE`; `INVALID_OPTION` if the namespace has another layout.
   */
  async claim(notBefore: number, own?: Grant): Promise<Grant> {
    let standing = await readStanding(this.#store, this.#terms);
    for (let round = 0; round < MAX_SWAPS; round++) {
      await agreeOnLayout(this.#store, this.#terms);
      const floor = Math.max(standing.floor, notBefore);
      const wanted = { ...standing, floor };
      const grant =
        (await this.retake(this.#sent, wanted)) ??
        (await this.retake(own, wanted)) ??
        (await this.takeFree(wanted));
      // The store may have been replaced between its account of itself and the write.
      standing = await readStanding(this.#store, this.#terms);
      if (standing.lostAt === grant.lostAt) {
        this.#sent = undefined;
        return grant;
      }
    }
    throw contended();
  }

  /** Takes a grant's slot again, if that is free or still has the grant's token. */
  private async retake(own: Grant | undefined, standing: Standing): Promise<Grant | undefined> {
    if (own?.claimedIn !== reseedCount()) return undefined;
    const read = (): Promise<StoredSlot | undefined> =>
      readSlot(this.#store, this.#terms.namespace, own.machineId);
    const slot = toSlot(own.machineId, await read());
    const isOwn = slot.lease.holder === own.holder;
    if (!isOwn && (!slot.isFree || slot.lease.grantedUntil > standing.ceiling)) return undefined;
    // Its own unused time need not be skipped, but the old grant is in use until this one is.
    const after = isOwn ? own.after : Math.max(own.after, slot.lease.grantedUntil);
    const grant = await this.take(slot, after, standing, own.until);
    return grant ?? ((await read())?.record === this.#sent?.record ? this.#sent : undefined);
  }

  private async take(
    { slot, record, lease }: Slot,
    used: number,
    { floor, lostAt }: Standing,
    leastUntil = -1,
  ): Promise<Grant | undefined> {
    const { clock, layout, ttlMs, namespace } = this.#terms;
    const now = clock();
    const after = Math.max(used, floor);
    const until = Math.max(Math.max(now, after + layout.timeUnitMs) + ttlMs, leastUntil);
    const holder = randomString(21);
    const grant: Grant = {
      machineId: slot,
      holder,
      claimedIn: reseedCount(),
      lostAt,
      after,
      until,
      lapsesAt: now + ttlMs,
      record: encodeLease({ holder, revision: lease.revision + 1, grantedUntil: until }),
    };
    this.#sent = grant;
    return (await this.#store.swap(namespace, slot, record, grant.record, ttlMs))
      ? grant
      : undefined;
  }

  private async takeFree(standing: Standing): Promise<Grant> {
    const { clock, from, to, namespace } = this.#terms;
    let sawAhead = false;
    let spoiled: number | undefined;
    let grant = await this.takeAny(standing, ({ slot, lease }) => {
      if (lease.grantedUntil > standing.ceiling) spoiled = slot;
      else sawAhead = true;
      return lease.grantedUntil <= Math.max(clock(), standing.floor);
    });
    if (!grant && sawAhead) {
      grant = await this.takeAny(standing, ({ lease }) => lease.grantedUntil <= standing.ceiling);
    }
    if (grant) return grant;
    const hint = `, or spoiled as ${spoiled} is by a grant over an hour ahead: docs/lease.md has the repair`;
    throw new IdError(
      'LEASE_UNAVAILABLE',
      `every machine ID from ${from} to ${to} is leased in ${JSON.stringify(namespace)}${spoiled === undefined ? '' : hint}`,
    );
  }

  /** Takes any free machine ID that `wanted` accepts, looking from a random window round to it again. */
  private async takeAny(
    standing: Standing,
    wanted: (slot: Slot) => boolean,
  ): Promise<Grant | undefined> {
    const { from, to, namespace } = this.#terms;
    const windows = Math.ceil((to - from + 1) / WINDOW);
    const first = randomBelow(windows);
    for (let i = 0; i < windows; i++) {
      const start = from + ((first + i) % windows) * WINDOW;
      const length = Math.min(WINDOW, to - start + 1);
      for (let swaps = 0; ; swaps++) {
        if (swaps === MAX_SWAPS) throw contended();
        const stored = await this.#store.read(namespace, start, start + length - 1);
        // A driver that reconnects sends a swap again, and reports that the second one failed.
        if (swaps > 0 && stored.some(({ record }) => record === this.#sent?.record))
          return this.#sent;
        const bySlot = new Map(stored.map((each) => [each.slot, each]));
        const free = Array.from({ length }, (_, at) =>
          toSlot(start + at, bySlot.get(start + at)),
        ).filter((slot) => slot.isFree && wanted(slot));
        if (free.length === 0) break;
        const slot = free[randomBelow(free.length)];
        const grant = await this.take(slot, slot.lease.grantedUntil, standing);
        if (grant) return grant;
      }
    }
    return undefined;
  }
}
