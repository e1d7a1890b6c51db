import { IdError } from '@ids/core/format';
import { withDeadline } from './deadline.js';
import { type LeaseOptions, type Terms, toTerms } from './options.js';
import { claim, type Grant, release, renew } from './protocol.js';
import type { LeaseStore } from './store.js';
import { Tenure } from './tenure.js';
import { MAX_DELAY_MS, startTimer } from './timers.js';

/** A Snowflake generator on a leased machine ID. Its functions need no `this`. */
export interface LeasedSnowflake {
  /** It changes if the lease is lost and another is taken. */
  readonly machineId: number;
  /** @throws {IdError} `LEASE_EXPIRED` until the store is back; and as `SnowflakeGenerator` does. */
  nextId(): bigint;
  nextIdString(): string;
  /** Stops at once, then frees the machine ID. If it rejects, the lease lapses after its TTL. */
  release(): Promise<void>;
}

/** How long one call to the store may take: a third of the TTL, within these bounds. */
const MIN_DEADLINE_MS = 1000;
const MAX_DEADLINE_MS = 5000;
const MAX_RETRY_MS = 1000;

function timedStore({ store, ttlMs }: Terms, isAwaited: boolean): LeaseStore {
  const ms = Math.min(Math.max(Math.round(ttlMs / 3), MIN_DEADLINE_MS), MAX_DEADLINE_MS);
  return withDeadline(store, ms, isAwaited);
}

/** Keeps a grant renewed, and claims another when it is lost. */
function hold(terms: Terms, first: Grant): LeasedSnowflake {
  const store = timedStore(terms, false);
  let tenure = new Tenure(terms, first, hurry);
  /** The time of the last ID under any lost grant, or -1. A grant may be lost unused. */
  let notBefore = -1;
  let step: Promise<void> | undefined;
  let releasing: Promise<void> | undefined;
  /** Whether the last step succeeded, and the next is a whole renewal interval away. */
  let isResting = true;
  let cancelTimer = startTimer(runStep, terms.ttlMs / 3, false);

  async function keep(): Promise<void> {
    if (tenure.isLive) {
      if (await renew(store, terms, tenure.grant, tenure.reached)) return;
      tenure.end();
      report(new IdError('LEASE_EXPIRED', `machine ID ${tenure.grant.machineId} was lost`));
    }
    if (releasing) return;
    notBefore = Math.max(notBefore, tenure.lastUsed);
    const grant = await claim(store, terms, notBefore);
    tenure = new Tenure(terms, grant, hurry);
    if (releasing) tenure.end();
  }

  function report(error: unknown): void {
    // As an async call, a handler that throws and one that rejects end in the same `catch`.
    (async () => terms.onError(error as Error))().catch(() => {});
  }

  function runStep(): void {
    isResting = false;
    step = keep()
      .then(() => {
        isResting = true;
      }, report)
      .then(() => {
        const delay = isResting ? terms.ttlMs / 3 : Math.min(terms.ttlMs / 10, MAX_RETRY_MS);
        if (!releasing) cancelTimer = startTimer(runStep, delay, false);
        step = undefined;
      });
  }

  /** A clock that jumps past the grant need not wait for the next renewal. */
  function hurry(): void {
    if (!isResting || step || releasing) return;
    isResting = false;
    cancelTimer();
    cancelTimer = startTimer(runStep, 0, false);
  }

  async function letGo(): Promise<void> {
    tenure.end();
    cancelTimer();
    // The step's own timers do not hold the process, but this caller is waiting.
    const stopWaiting = startTimer(() => {}, MAX_DELAY_MS, true);
    await step;
    stopWaiting();
    // After a reseed a clone may be using the grant, so none of its time can be handed back.
    if (tenure.isOwn) await release(timedStore(terms, true), terms, tenure.grant, tenure.lastUsed);
  }

  return {
    get machineId() {
      return tenure.grant.machineId;
    },
    nextId: () => tenure.generator.nextId(),
    nextIdString: () => tenure.generator.nextIdString(),
    release() {
      releasing ??= letGo();
      return releasing;
    },
  };
}

/**
 * Leases a machine ID, and gives a generator that renews it in the background.
 *
 * @throws {IdError} `LEASE_UNAVAILABLE` if no machine ID is free, or the store fails or is silent;
 *   `INVALID_OPTION`, also for a layout other than the namespace's.
 */
export async function leaseSnowflake(options: LeaseOptions): Promise<LeasedSnowflake> {
  const terms = toTerms(options);
  return hold(terms, await claim(timedStore(terms, true), terms, -1));
}
