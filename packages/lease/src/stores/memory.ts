import { checkSources } from '@ids/core/format';
import type { LeaseStore, StoredSlot } from './contract.js';

/**
 * A store for one process, and for tests. It forgets everything when the process ends.
 *
 * @param options - `now` is the store's clock, in Unix milliseconds.
 */
export function memoryStore(options: { now?: () => number } = {}): LeaseStore {
  const { now } = checkSources(options, ['now']);
  const entries = new Map<string, { record: string; expiresAt: number }>();
  return {
    async read(namespace, from, to) {
      const found: StoredSlot[] = [];
      for (let slot = from; slot <= to; slot++) {
        const entry = entries.get(`${slot} ${namespace}`);
        if (entry) found.push({ slot, record: entry.record, expired: entry.expiresAt <= now() });
      }
      return found;
    },
    async swap(namespace, slot, expected, record, ttlMs) {
      const key = `${slot} ${namespace}`;
      if ((entries.get(key)?.record ?? null) !== expected) return false;
      entries.set(key, { record, expiresAt: now() + ttlMs });
      return true;
    },
    // Without `now`, the store reports no status, so holders' clocks are not checked. Tests can
    // then use any fake time, and a wrong time does no lasting harm, because the records end with
    // the process.
    leaseStatus: options.now && (async () => ({ now: now() })),
  };
}
