import { IdError } from '@ids/core/format';
import type { LeaseSettings } from '../options.js';
import { answerWithin } from '../timers.js';
import type { LeaseStore, StoreWarning } from './contract.js';

const MIN_DEADLINE_MS = 1000;
const MAX_DEADLINE_MS = 5000;

/** How long one call to the store may take: a third of the TTL, but from 1 to 5 seconds. */
export function deadlineOf({ ttlMs }: LeaseSettings): number {
  return Math.min(Math.max(Math.round(ttlMs / 3), MIN_DEADLINE_MS), MAX_DEADLINE_MS);
}

/** The error for a caller whose deadline passed before any call to the store had failed. */
export function deadlineError(settings: LeaseSettings, cause: unknown): IdError {
  const message = `the lease store gave no grant in ${deadlineOf(settings)} ms`;
  return new IdError('LEASE_UNAVAILABLE', message, { cause });
}

/**
 * Wraps the store, so that each failure or timeout becomes `LEASE_UNAVAILABLE`, and a running
 * holder reports warnings after each swap.
 *
 * @param isAwaited - Whether a caller waits for the answer, so that the call must keep the process
 *   alive.
 */
export function withDeadline(settings: LeaseSettings, isAwaited: boolean): LeaseStore {
  const { store, alarms } = settings;
  async function within<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      return await answerWithin(call, deadlineOf(settings), isAwaited);
    } catch (cause) {
      const reason = (cause as Error | undefined)?.message || 'see the cause';
      const hint = /read.?only|during recovery/i.test(reason) ? ' (connect to the primary)' : '';
      throw new IdError('LEASE_UNAVAILABLE', `the lease store failed: ${reason}${hint}`, { cause });
    }
  }
  const leaseWarnings = (): Promise<StoreWarning[]> =>
    within(async () => (await store.leaseWarnings?.()) ?? []);
  const swapAndWarn: LeaseStore['swap'] = async (...args) => {
    const isSwapped = await store.swap(...args);
    // The grant does not wait for the warnings, or fail with them. A first claim asks for them itself.
    if (isSwapped && !alarms.isStarting)
      leaseWarnings().then(
        (found) => alarms.review(found),
        () => {},
      );
    return isSwapped;
  };
  const status = store.leaseStatus?.bind(store);
  return {
    read: (...args) => within(() => store.read(...args)),
    swap: (...args) =>
      within(() => (store.leaseWarnings ? swapAndWarn(...args) : store.swap(...args))),
    leaseStatus: status && ((namespace) => within(() => status(namespace))),
    leaseWarnings: store.leaseWarnings && leaseWarnings,
  };
}
