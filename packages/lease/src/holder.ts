import { heldState, IdError } from '@ids/core/format';
import { Claimant } from './claim.js';
import { deadlineOf, withDeadline } from './deadline.js';
import type { Grant } from './grant.js';
import type { Terms } from './options.js';
import { release, renew } from './renew.js';
import type { LeaseStore } from './store.js';
import { Tenure } from './tenure.js';
import { MAX_DELAY_MS, startTimer } from './timers.js';

const MAX_RETRY_MS = 1000;
/** The same, while a caller waits. */
const MAX_AWAITED_RETRY_MS = 50;

/** Keeps a grant renewed, and claims another when it is lost. */
export class Holder {
  tenure: Tenure;
  readonly #terms: Terms;
  readonly #store: LeaseStore;
  readonly #claimant: Claimant;
  /** The time of the last ID under any earlier grant, or -1. A grant may be lost unused. */
  readonly #getOrder = heldState(() => ({ notBefore: -1 }));
  /** That state as the tenure began. After `resetState` it is another, which forgets the tenure. */
  #order = this.#getOrder();
  #step: Promise<void> | undefined;
  #releasing: Promise<void> | undefined;
  /** Whether the last step succeeded, and the next is a whole renewal interval away. */
  #isResting = true;
  #cancelTimer = (): void => {};
  /** Each hears how the next step ends: with its error, if it fails. */
  #waiting: ((failure?: unknown) => void)[] = [];

  constructor(terms: Terms, first: Grant) {
    this.#terms = terms;
    this.#store = withDeadline(terms, false);
    this.#claimant = new Claimant(this.#store, terms);
    this.tenure = new Tenure(terms, first, () => this.hurry());
    this.schedule(terms.ttlMs / 3);
  }

  /** The result of `make`. Past the grant, it waits for the store, and tries again until the deadline. */
  async whenGranted<Id>(make: () => Id): Promise<Id> {
    let failure: unknown;
    let isLate = false;
    let stopTimers: (() => void)[] | undefined;
    try {
      for (;;) {
        try {
          return make();
        } catch (error) {
          if ((error as IdError).code !== 'LEASE_EXPIRED' || this.#releasing) throw error;
          if (isLate) throw failure ?? error;
        }
        // The steps' own timers do not hold the process, but this caller is waiting.
        stopTimers ??= [
          startTimer(
            () => {
              isLate = true;
            },
            deadlineOf(this.#terms),
            true,
          ),
          startTimer(() => {}, MAX_DELAY_MS, true),
        ];
        if (!this.#step && this.#waiting.length === 0)
          this.schedule(failure ? MAX_AWAITED_RETRY_MS : 0);
        failure = await new Promise((resolve) => this.#waiting.push(resolve));
      }
    } finally {
      for (const stop of stopTimers ?? []) stop();
    }
  }

  release(): Promise<void> {
    this.#releasing ??= this.letGo();
    return this.#releasing;
  }

  private notBefore(): number {
    this.#order.notBefore = Math.max(this.#order.notBefore, this.tenure.lastUsed);
    return this.#getOrder().notBefore;
  }

  private async keep(): Promise<void> {
    const { tenure } = this;
    if (tenure.isLive) {
      const outcome = await renew(this.#store, this.#terms, tenure.grant, tenure.reached);
      if (outcome === 'held') return;
      if (outcome === 'lost') {
        tenure.end();
        const message = `machine ID ${tenure.grant.machineId} was lost`;
        this.#terms.alarms.report(new IdError('LEASE_EXPIRED', message));
      }
    }
    if (this.#releasing) return;
    const own = tenure.isLive ? tenure.grant : undefined;
    const grant = await this.#claimant.claim(this.notBefore(), own);
    // A doubtful grant has been in use meanwhile.
    tenure.end();
    grant.after = Math.max(grant.after, this.notBefore());
    this.#order = this.#getOrder();
    this.tenure = new Tenure(this.#terms, grant, () => this.hurry());
    if (this.#releasing) this.tenure.end();
  }

  private schedule(ms: number): void {
    this.#cancelTimer();
    this.#cancelTimer = startTimer(
      () => {
        this.#step = this.runStep();
      },
      ms,
      false,
    );
  }

  private async runStep(): Promise<void> {
    const { ttlMs, alarms } = this.#terms;
    let failure: unknown;
    this.#isResting = false;
    try {
      await this.keep();
      this.#isResting = true;
    } catch (error) {
      failure = error;
      alarms.report(error);
    }
    this.#step = undefined;
    if (!this.#releasing)
      this.schedule(this.#isResting ? ttlMs / 3 : Math.min(ttlMs / 10, MAX_RETRY_MS));
    this.wake(failure);
  }

  private wake(failure?: unknown): void {
    for (const resume of this.#waiting.splice(0)) resume(failure);
  }

  /** A clock that jumps past the grant need not wait for the next renewal. */
  private hurry(): void {
    if (!this.#isResting || this.#releasing) return;
    this.#isResting = false;
    this.schedule(0);
  }

  private async letGo(): Promise<void> {
    this.tenure.end();
    this.#cancelTimer();
    const stopWaiting = startTimer(() => {}, MAX_DELAY_MS, true);
    await this.#step;
    stopWaiting();
    this.wake();
    const { isOwn, grant, lastUsed } = this.tenure;
    // After a reseed a clone may be using the grant, so none of its time can be handed back.
    if (isOwn) await release(withDeadline(this.#terms, true), this.#terms, grant, lastUsed);
  }
}
