// Claims a machine ID. docs/lease.md explains why this is safe.
import { reseedCount } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import { withDeadline } from '../stores/deadline.js';
import { Attempt } from './attempt.js';
import type { Grant } from './grant.js';
import { agreeOnLayout } from './layout.js';
import { release } from './renew.js';
import { takeFree } from './search.js';
import { isInReach, readSlot, toSlot } from './slots.js';
import { readStatus } from './store-status.js';

/** Makes the claims of one holder. */
export class Claimant {
  readonly #store: LeaseStore;
  readonly #settings: LeaseSettings;
  readonly #isAwaited: boolean;
  /**
   * The last attempt, unless it succeeded. The store may have applied its write without confirming.
   */
  #unfinished: Attempt | undefined;

  /**
   * @param isAwaited - Whether a caller waits for each claim, so that it must keep the process
   *   alive.
   */
  constructor(settings: LeaseSettings, isAwaited: boolean) {
    this.#store = withDeadline(settings, isAwaited);
    this.#settings = settings;
    this.#isAwaited = isAwaited;
  }

  /**
   * Claims a machine ID. It prefers that of an unconfirmed claim, then that of `own`, and then any
   * free one.
   *
   * @param notBefore - The time of the holder's own last ID, to keep its IDs in order; or -1.
   * @param own - A grant that is still in use, but cannot be renewed.
   * @throws {IdError} `LEASE_UNAVAILABLE`; `INVALID_OPTION` if the namespace has another layout.
   */
  async claim(notBefore: number, own?: Grant): Promise<Grant> {
    const attempt = new Attempt(this.#store, this.#settings, {
      status: await readStatus(this.#store, this.#settings),
      notBefore,
      own,
      sent: this.#unfinished?.sent,
      isAwaited: this.#isAwaited,
    });
    this.#unfinished = attempt;
    await agreeOnLayout(this.#store, this.#settings);
    const grant =
      (await this.retake(attempt.sent, attempt)) ??
      (await this.retake(own, attempt)) ??
      (await takeFree(this.#store, this.#settings, attempt));
    this.#unfinished = undefined;
    return grant;
  }

  /**
   * Makes a holder's first claim. Some risks show only after a write, such as an open transaction or a
   * table that was created at the same moment as another, so the store is checked again afterwards.
   *
   * @throws {IdError} As `claim` does, and `LEASE_UNSAFE`. No machine ID is then held.
   */
  async claimFirst(): Promise<Grant> {
    const { alarms } = this.#settings;
    const grant = await this.claim(-1);
    try {
      alarms.review(await this.#store.leaseWarnings?.());
      if (!grant.isBounded) await readStatus(this.#store, this.#settings);
    } catch (error) {
      // If the release fails too, the machine ID is free again after one TTL.
      await release(this.#store, this.#settings, grant, -1).catch(() => {});
      throw error;
    }
    alarms.isStarting = false;
    return grant;
  }

  /** Claims a grant's slot again, if the slot is free or still has the grant's token. */
  private async retake(last: Grant | undefined, attempt: Attempt): Promise<Grant | undefined> {
    if (last?.claimedIn !== reseedCount()) return undefined;
    const { namespace, clock } = this.#settings;
    const slot = toSlot(last.machineId, await readSlot(this.#store, namespace, last.machineId));
    const isOwn = slot.lease.holder === last.holder;
    const isOpen = slot.isFree && isInReach(slot, attempt.status.ceiling, clock.cap());
    if (!isOwn && !isOpen) return undefined;
    // Time that this holder was granted but did not use need not be skipped.
    const used = isOwn ? last.after : Math.max(last.after, slot.lease.grantedUntil);
    const grant = await attempt.take(slot, used);
    if (grant) return grant;
    const record = (await readSlot(this.#store, namespace, last.machineId))?.record;
    if (record === attempt.sent?.record) return attempt.sent;
    // If the record is unchanged, the cap or the floor rejected the write. Both have been read
    // again, so retry.
    const mayRetry = attempt.status.isBounded && (record ?? null) === slot.record;
    return mayRetry ? attempt.take(slot, used) : undefined;
  }
}
