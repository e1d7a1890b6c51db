/** What a store holds in one slot of a namespace. */
export interface StoredSlot {
  /** A machine ID, or -1 for the namespace's layout. */
  slot: number;
  /** The record. A store must treat it as opaque text. */
  record: string;
  /** Whether the last swap's `ttlMs` has passed, by the store's own clock. */
  expired: boolean;
}

/**
 * A risk of duplicate IDs that `acceptRisks` can name. `failover` is a replica that could be promoted
 * and lack writes. `data-loss` is a server that can lose a confirmed write unnoticed. `second-table`
 * is a lease table of the same name in another schema.
 */
export type Risk = 'failover' | 'data-loss' | 'second-table';

/**
 * A message for the operator about a risk of duplicate IDs. A string counts as `data-loss`. A warning
 * with no `risk` cannot be accepted.
 */
export type StoreWarning = string | { risk?: Risk; message: string };

/** The status that a store reports. Times are Unix milliseconds, by the store's own clock. */
export interface StoreStatus {
  /** The store's current time, which is used to check the holder's clock. */
  now: number;
  /**
   * Writes that were confirmed before this time may have been lost, and no later ones have. It
   * changes only after a new loss. A store that never loses writes omits it. A store that has it must
   * be `bounded`.
   */
  lostAt?: number;
  /**
   * Whether `swap`, in its atomic step, rejects a record that has an `after` field if `after` is
   * before `lostAt` + H, or `grantedUntil` is later than the store's clock + H. H is 4 s more than
   * the greater of `ttlMs` and 30 s.
   */
  bounded?: boolean;
  /** Risks of duplicate IDs. Any that is not accepted makes `leaseSnowflake` reject. */
  warnings?: StoreWarning[];
}

/**
 * Numbered slots with compare-and-swap. A store does not need to understand grants, and never
 * deletes a record. The protocol stays safe if a call fails, hangs, or takes effect late or twice.
 */
export interface LeaseStore {
  /**
   * Returns the slots from `from` to `to`, inclusive, that have a record. The range has at most 64
   * slots.
   */
  read(namespace: string, from: number, to: number): Promise<StoredSlot[]>;
  /**
   * If the slot's record is `expected` (`null` for none), replaces it and restarts its expiry, in
   * one atomic step. Returns whether it did.
   */
  swap(
    namespace: string,
    slot: number,
    expected: string | null,
    record: string,
    ttlMs: number,
  ): Promise<boolean>;
  /**
   * Returns the store's status. Without it, the store is assumed to lose no writes, and each holder
   * to have the right time.
   */
  leaseStatus?(namespace: string): Promise<StoreStatus>;
  /**
   * Returns risks that only a swap can reveal, such as an open transaction. It is called after each
   * write.
   */
  leaseWarnings?(): Promise<StoreWarning[]>;
}
