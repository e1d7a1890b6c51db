// The write that takes one slot, and what a claim knows between such writes.
import { IdError, reseedCount } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import { sleep } from '../timers.js';
import { LEAST_ROOM_MS } from './bounds.js';
import { type Grant, grantEnd, tickAfter } from './grant.js';
import { encodeLease } from './records.js';
import type { Slot } from './slots.js';
import { readStatus, type Status } from './store-status.js';
import { createToken } from './token.js';

/** How long one claim may wait for room under the cap, in all. */
const MAX_WAIT_MS = 5000;

/** What a claim starts from. */
export interface AttemptStart {
  status: Status;
  /** The time of the holder's own last ID, or -1. */
  notBefore: number;
  /** The grant that is in use meanwhile. */
  own: Grant | undefined;
  /** The last claim that was sent. It may have landed unconfirmed. */
  sent: Grant | undefined;
  /** Whether a caller waits for the claim, so that the process must too. */
  isAwaited: boolean;
}

/** One claim, which may try many slots. */
export class Attempt {
  status: Status;
  sent: Grant | undefined;
  readonly notBefore: number;
  readonly #own: Grant | undefined;
  readonly #isAwaited: boolean;
  readonly #store: LeaseStore;
  readonly #settings: LeaseSettings;
  #waitedMs = 0;

  constructor(store: LeaseStore, settings: LeaseSettings, start: AttemptStart) {
    this.#store = store;
    this.#settings = settings;
    this.status = start.status;
    this.sent = start.sent;
    this.notBefore = start.notBefore;
    this.#own = start.own;
    this.#isAwaited = start.isAwaited;
  }

  async refreshStatus(): Promise<void> {
    this.status = await readStatus(this.#store, this.#settings);
  }

  /** One swap, for a grant that starts past `used`. Gives `undefined` if the store refuses it. */
  async take(slot: Slot, used: number): Promise<Grant | undefined> {
    const { namespace, ttlMs } = this.#settings;
    const after = Math.max(used, this.status.floor, this.notBefore);
    await this.waitForRoom(after);
    const grant = this.draft(slot, after);
    this.sent = grant;
    if (await this.#store.swap(namespace, slot.machineId, slot.record, grant.record, ttlMs))
      return grant;
    // The bounds may be what refused it.
    if (grant.isBounded) await this.refreshStatus();
    return undefined;
  }

  /** Waits until the cap is far enough past `after`, as it is not just after a takeover. */
  private async waitForRoom(after: number): Promise<void> {
    const { clock, layout } = this.#settings;
    for (;;) {
      const shortfall = tickAfter(after, layout) + LEAST_ROOM_MS - clock.cap();
      if (shortfall <= 0) return;
      this.#waitedMs += shortfall;
      if (this.#waitedMs > MAX_WAIT_MS) {
        const message = `the lease store can grant no time past ${after} for another ${shortfall} ms`;
        throw new IdError('LEASE_UNAVAILABLE', message);
      }
      await sleep(shortfall, this.#isAwaited);
      // Only to set the clock. A newer floor would have risen, and taken half of the room again.
      await readStatus(this.#store, this.#settings);
    }
  }

  private draft({ machineId, lease }: Slot, after: number): Grant {
    const { clock, layout, ttlMs } = this.#settings;
    const { lostAt, isBounded } = this.status;
    const now = clock.read();
    const from = Math.max(now, after + layout.timeUnitMs);
    // The old grant is in use until this one is, so the record must go on covering it.
    const inUseUntil = this.#own?.machineId === machineId ? this.#own.until : -1;
    const until = grantEnd(from, ttlMs, clock.cap(), inUseUntil);
    const holder = createToken();
    return {
      machineId,
      holder,
      claimedIn: reseedCount(),
      lostAt,
      isBounded,
      shift: clock.shift,
      after,
      from,
      until,
      lapsesAt: now + ttlMs,
      record: encodeLease({
        holder,
        revision: lease.revision + 1,
        grantedUntil: until,
        after: isBounded ? after : undefined,
      }),
    };
  }
}
