import { IdError } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import { Claimant } from '../protocol/claim.js';
import type { Grant } from '../protocol/grant.js';
import { release, renew } from '../protocol/renew.js';
import type { LeaseStore } from '../stores/contract.js';
import { deadlineError, deadlineOf, withDeadline } from '../stores/deadline.js';
import { MAX_DELAY_MS, startTimer } from '../timers.js';
import { GrantedGenerator } from './granted-generator.js';
import { AWAITED_RETRY_MS, hurryMs, restMs, retryMs } from './pace.js';
import { type HolderEvent, type HolderState, nextState } from './states.js';

/**
 * Keeps a grant renewed, and claims another when it is lost. Each step is one renewal, followed by
 * a claim if the grant cannot be renewed. The states are in `states.ts`.
 */
export class Holder {
  current: GrantedGenerator;
  readonly #settings: LeaseSettings;
  readonly #store: LeaseStore;
  readonly #claimant: Claimant;
  #state: HolderState = 'resting';
  /**
   * The time of the last ID under any earlier grant, or -1. It is stored here because a grant may
   * be lost before it generates an ID.
   */
  #notBefore = -1;
  /** A grant whose machine ID has been claimed by another holder. It is not renewed again. */
  #displaced: Grant | undefined;
  #lastStep: Promise<void> | undefined;
  #releasing: Promise<void> | undefined;
  #cancelTimer = (): void => {};
  /** Callbacks to call when the next step ends, with its error if it fails. */
  readonly #waiting = new Set<(failure?: unknown) => void>();

  constructor(settings: LeaseSettings, first: Grant) {
    this.#settings = settings;
    this.#store = withDeadline(settings, false);
    this.#claimant = new Claimant(settings, false);
    this.current = this.generatorFor(first);
    this.schedule(restMs(first, settings.ttlMs));
  }

  /**
   * Returns the result of `make`. If the grant has run out, it waits for the store and retries
   * until the deadline.
   */
  async whenGranted<Id>(make: () => Id): Promise<Id> {
    let failure: unknown;
    let isLate = false;
    let resume: (failure?: unknown) => void = () => {};
    let stopTimer: (() => void) | undefined;
    const giveUp = (): void => {
      isLate = true;
      this.#waiting.delete(resume);
      resume(failure);
    };
    try {
      for (;;) {
        try {
          return make();
        } catch (error) {
          if ((error as IdError).code !== 'LEASE_EXPIRED' || this.is('released')) throw error;
          if (isLate) throw failure ?? deadlineError(this.#settings, error);
        }
        // Unlike the steps' timers, this one keeps the process alive. A step may continue after it
        // fires.
        stopTimer ??= startTimer(giveUp, deadlineOf(this.#settings), true);
        if (!this.is('renewing') && !this.is('claiming') && this.#waiting.size === 0)
          this.schedule(failure ? AWAITED_RETRY_MS : hurryMs(this.current.grant));
        failure = await new Promise((resolve) => {
          resume = resolve;
          this.#waiting.add(resolve);
        });
      }
    } finally {
      stopTimer?.();
    }
  }

  release(): Promise<void> {
    this.#releasing ??= this.stopAndRelease();
    return this.#releasing;
  }

  private is(state: HolderState): boolean {
    return this.#state === state;
  }

  /**
   * This is the only place where the state changes. It also starts the timer of each waiting state.
   */
  private on(event: HolderEvent): void {
    const state = nextState(this.#state, event);
    if (state === this.#state) return;
    this.#state = state;
    const { ttlMs } = this.#settings;
    if (state === 'resting') this.schedule(restMs(this.current.grant, ttlMs));
    if (state === 'hurrying') this.schedule(hurryMs(this.current.grant));
    if (state === 'retrying') this.schedule(retryMs(ttlMs));
    if (state === 'released') this.#cancelTimer();
  }

  private schedule(ms: number): void {
    const startStep = (): void => {
      this.#lastStep = this.step();
    };
    this.#cancelTimer();
    this.#cancelTimer = startTimer(startStep, ms, false);
  }

  private async step(): Promise<void> {
    this.on('timer-fired');
    try {
      if (!(await this.renewGrant())) this.on('grant-not-renewable');
      if (this.is('claiming')) await this.replaceGrant();
      this.on('store-granted');
      this.wake();
    } catch (error) {
      this.#settings.alarms.report(error);
      this.on('store-failed');
      this.wake(error);
    }
  }

  /**
   * Returns whether the grant was extended. If not, the grant stays in use, unless that could
   * repeat an ID.
   */
  private async renewGrant(): Promise<boolean> {
    const { current } = this;
    const { grant } = current;
    if (!current.isLive || grant === this.#displaced) return false;
    const outcome = await renew(this.#store, this.#settings, grant, current.reached);
    if (outcome === 'lost') current.end();
    if (outcome === 'displaced') this.#displaced = grant;
    if (outcome === 'lost' || outcome === 'displaced') {
      const message = `machine ID ${grant.machineId} was lost`;
      this.#settings.alarms.report(new IdError('LEASE_EXPIRED', message));
    }
    return outcome === 'held';
  }

  private async replaceGrant(): Promise<void> {
    const old = this.current;
    const grant = await this.#claimant.claim(this.notBefore(), old.isLive ? old.grant : undefined);
    old.end();
    // The old grant may have made more IDs during the claim.
    grant.after = Math.max(grant.after, this.notBefore());
    this.current = this.generatorFor(grant);
    if (this.is('released')) this.current.end();
  }

  private generatorFor(grant: Grant): GrantedGenerator {
    return new GrantedGenerator(this.#settings, grant, () => this.on('grant-ran-short'));
  }

  /** Returns the time of this holder's last ID, or -1. The next grant must start after it. */
  private notBefore(): number {
    this.#notBefore = Math.max(this.#notBefore, this.current.lastUsed);
    return this.#notBefore;
  }

  private wake(failure?: unknown): void {
    for (const resume of this.#waiting) resume(failure);
    this.#waiting.clear();
  }

  private async stopAndRelease(): Promise<void> {
    this.current.end();
    this.on('release-called');
    // The step's own timers do not keep the process alive, so it could exit while the caller waits.
    const stopWaiting = startTimer(() => {}, MAX_DELAY_MS, true);
    await this.#lastStep;
    stopWaiting();
    this.wake();
    const { isOwn, grant, lastUsed } = this.current;
    // After a reseed, a clone may still be using the grant, so it must not be released.
    if (isOwn) await release(withDeadline(this.#settings, true), this.#settings, grant, lastUsed);
  }
}
