export { IdError } from '@ids/core/format';
export { type LeasedSnowflake, leaseSnowflake } from './lease.js';
export { memoryStore } from './memory.js';
export type { LeaseOptions } from './options.js';
export type { LeaseStore, StoredSlot } from './store.js';
