import { IdError } from '@ids/core/format';
import type { LeaseStore } from './store.js';
import { startTimer } from './timers.js';

/**
 * The store, with each failure and each silence turned into `LEASE_UNAVAILABLE`.
 *
 * @param isAwaited - Whether a caller waits for the answer, so that the process must too.
 */
export function withDeadline(store: LeaseStore, ms: number, isAwaited: boolean): LeaseStore {
  async function within<Result>(call: () => Promise<Result>): Promise<Result> {
    let cancel = (): void => {};
    const silence = new Promise<never>((_, reject) => {
      cancel = startTimer(() => reject(new Error(`no answer in ${ms} ms`)), ms, isAwaited);
    });
    try {
      return await Promise.race([call(), silence]);
    } catch (cause) {
      const reason = (cause as Error | undefined)?.message || 'see the cause';
      throw new IdError('LEASE_UNAVAILABLE', `the lease store failed: ${reason}`, { cause });
    } finally {
      cancel();
    }
  }
  return {
    read: (...args) => within(() => store.read(...args)),
    swap: (...args) => within(() => store.swap(...args)),
  };
}
