// The write that claims one slot, and the state that a claim keeps between such writes.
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

/** The total time that one claim may wait for the cap to leave room for a grant. */
const MAX_WAIT_MS = 5000;

/** The initial state of a claim. */
export interface AttemptStart {
  status: Status;
  /** The time of the holder's own last ID, or -1. */
  notBefore: number;
  /** The grant that stays in use during the claim. */
  own: Grant | undefined;
  /** The last claim that was sent. The store may have applied it without confirming. */
  sent: Grant | undefined;
  /** Whether a caller is waiting for the claim, so that its timers must keep the process alive. */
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

  /**
   * Tries one swap, for a grant that starts after `used`. Returns `undefined` if the store rejects
   * it.
   */
  async take(slot: Slot, used: number): Promise<Grant | undefined> {
    const { namespace, ttlMs } = this.#settings;
    const after = Math.max(used, this.status.floor, this.notBefore);
    await this.waitForRoom(after);
    const grant = this.draft(slot, after);
    this.sent = grant;
    if (await this.#store.swap(namespace, slot.machineId, slot.record, grant.record, ttlMs))
      return grant;
    // The cap or the floor may have caused the rejection, so read them again.
    if (grant.isBounded) await this.refreshStatus();
    return undefined;
  }

  /** Waits until the cap is far enough past `after`. That is necessary just after a takeover. */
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
      // This call only updates the clock's estimate of the cap. The new status is discarded,
      // because its floor has risen by half of the wait, which would use up half of the room
      // gained.
      await readStatus(this.#store, this.#settings);
    }
  }

  private draft({ machineId, lease }: Slot, after: number): Grant {
    const { clock, layout, ttlMs } = this.#settings;
    const { lostAt, isBounded } = this.status;
    const now = clock.read();
    const from = Math.max(now, after + layout.timeUnitMs);
    // The old grant stays in use until this one replaces it, so the new record must still cover it.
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
