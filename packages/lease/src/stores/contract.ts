/** What a store holds in one slot of a namespace. */
export interface StoredSlot {
  /** A machine ID, or -1 for the namespace's layout. */
  slot: number;
  /** Text that only the protocol reads. */
  record: string;
  /** Whether the last swap's `ttlMs` has passed, by the store's own clock. */
  expired: boolean;
}

/** A store's account of itself. Its times are Unix milliseconds, by its own clock. */
export interface StoreStatus {
  /** The store's clock, against which the holder's is judged. */
  now: number;
  /**
   * Writes that were confirmed before this time may be lost, and no later ones are. It changes only
   * with a new loss. A store that loses none leaves it out.
   */
  lostAt?: number;
  /**
   * Says that `swap`, in its atomic step, refuses a record with an `after` that is before `lostAt` + H,
   * or whose `grantedUntil` is past the store's clock + H. H is the greater of `ttlMs` and 30 s, plus 4 s.
   */
  bounded?: boolean;
  /** Threats to uniqueness, in words for the operator. */
  warnings?: string[];
}

/**
 * Numbered slots with compare-and-swap. A store need know nothing of grants, and never deletes a
 * record. A call may fail, hang, or take effect late or twice: the protocol allows for each.
 */
export interface LeaseStore {
  /** The slots from `from` to `to`, inclusive, that hold a record. At most 64 are asked for. */
  read(namespace: string, from: number, to: number): Promise<StoredSlot[]>;
  /**
   * In one atomic step: if the slot's record is `expected` (`null` for none), replaces it and
   * restarts its expiry. Gives whether it did.
   */
  swap(
    namespace: string,
    slot: number,
    expected: string | null,
    record: string,
    ttlMs: number,
  ): Promise<boolean>;
  /** Without it, the store is trusted to lose no write, and each holder to have the right time. */
  leaseStatus?(namespace: string): Promise<StoreStatus>;
  /** Threats that only a swap can show, such as an open transaction. It is read after each write. */
  leaseWarnings?(): Promise<string[]>;
}
