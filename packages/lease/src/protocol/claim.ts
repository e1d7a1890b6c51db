// The step that takes a machine ID. docs/lease.md has the argument.
import { reseedCount } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import { withDeadline } from '../stores/deadline.js';
import { Attempt } from './attempt.js';
import type { Grant } from './grant.js';
import { agreeOnLayout } from './layout.js';
import { takeFree } from './search.js';
import { contended, isInReach, MAX_SWAPS, readSlot, toSlot } from './slots.js';
import { readStatus } from './store-status.js';

/** One holder's claims. */
export class Claimant {
  readonly #store: LeaseStore;
  readonly #settings: LeaseSettings;
  readonly #isAwaited: boolean;
  /** The last attempt, unless it succeeded. What it sent may have landed unconfirmed. */
  #unfinished: Attempt | undefined;

  /** @param isAwaited - Whether a caller waits for each claim, so that the process must too. */
  constructor(settings: LeaseSettings, isAwaited: boolean) {
    this.#store = withDeadline(settings, isAwaited);
    this.#settings = settings;
    this.#isAwaited = isAwaited;
  }

  /**
   * Takes a machine ID: that of an unconfirmed claim or of `own` if it can, and else a free one.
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
    for (let round = 0; round < MAX_SWAPS; round++) {
      await agreeOnLayout(this.#store, this.#settings);
      const grant =
        (await this.retake(attempt.sent, attempt)) ??
        (await this.retake(own, attempt)) ??
        (await takeFree(this.#store, this.#settings, attempt));
      // A store with no floor of its own may have been replaced between its status and the write.
      if (!grant.isBounded) await attempt.refreshStatus();
      if (grant.isBounded || attempt.status.lostAt === grant.lostAt) {
        this.#unfinished = undefined;
        return grant;
      }
    }
    throw contended();
  }

  /** Takes a grant's slot again, if that is free or still has the grant's token. */
  private async retake(last: Grant | undefined, attempt: Attempt): Promise<Grant | undefined> {
    if (last?.claimedIn !== reseedCount()) return undefined;
    const { namespace, clock } = this.#settings;
    const slot = toSlot(last.machineId, await readSlot(this.#store, namespace, last.machineId));
    const isOwn = slot.lease.holder === last.holder;
    const isOpen = slot.isFree && isInReach(slot, attempt.status.ceiling, clock.cap());
    if (!isOwn && !isOpen) return undefined;
    // The holder's own unused time need not be skipped.
    const used = isOwn ? last.after : Math.max(last.after, slot.lease.grantedUntil);
    const grant = await attempt.take(slot, used);
    if (grant) return grant;
    const record = (await readSlot(this.#store, namespace, last.machineId))?.record;
    if (record === attempt.sent?.record) return attempt.sent;
    // If the record is as it was, the store's bounds refused the write. They are known now.
    const mayRetry = attempt.status.isBounded && (record ?? null) === slot.record;
    return mayRetry ? attempt.take(slot, used) : undefined;
  }
}
