// `protocol/` claims, renews and releases a grant. `holder/` keeps a grant renewed, and generates
// IDs within it. `stores/` has the backends that store the grants.
export { IdError } from '@ids/core/format';
export { type Lease, leaseSnowflake } from './lease.js';
export type { LeaseOptions } from './options.js';
export type { LeaseStore, Risk, StoredSlot, StoreStatus, StoreWarning } from './stores/contract.js';
export { memoryStore } from './stores/memory.js';
