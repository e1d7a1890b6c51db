import { Holder } from './holder/holder.js';
import { type LeaseOptions, toSettings } from './options.js';
import { Claimant } from './protocol/claim.js';

/** A Snowflake generator on a leased machine ID. Its functions need no `this`. */
export interface LeasedSnowflake {
  /** It changes if the lease is lost and another is taken. */
  readonly machineId: number;
  /**
   * The next ID, with no call to the store.
   *
   * @throws {IdError} `LEASE_EXPIRED` until the store is back; and as `SnowflakeGenerator` does.
   */
  nextId(): bigint;
  /** The next ID in decimal, which JSON can carry. It throws as `nextId` does. */
  nextIdString(): string;
  /** Stops at once, then frees the machine ID. If it rejects, the lease lapses after its TTL. */
  release(): Promise<void>;
}

/** What `leaseSnowflake` gives: a `LeasedSnowflake`, and more. A mock need only be the smaller type. */
export interface Lease extends LeasedSnowflake {
  /**
   * As `nextId`, but past the grant it waits for a renewal or a new claim.
   *
   * @throws {IdError} `LEASE_UNAVAILABLE` at the store's deadline, while the claim goes on; `LEASE_EXPIRED`
   *   after `release`.
   */
  nextIdAsync(): Promise<bigint>;
  /** As `nextIdAsync`, in decimal. */
  nextIdStringAsync(): Promise<string>;
}

/**
 * Leases a machine ID, and gives a generator that renews it in the background.
 *
 * @throws {IdError} `LEASE_UNAVAILABLE` if no machine ID is free, the store fails or is silent, or
 *   the clock is over an hour ahead of the store's; `INVALID_OPTION`, also for a layout other than
 *   the namespace's.
 */
export async function leaseSnowflake(options: LeaseOptions): Promise<Lease> {
  const settings = toSettings(options);
  const holder = new Holder(settings, await new Claimant(settings, true).claim(-1));
  const nextId = (): bigint => holder.current.snowflakes.nextId();
  const nextIdString = (): string => holder.current.snowflakes.nextIdString();
  return {
    get machineId() {
      return holder.current.grant.machineId;
    },
    nextId,
    nextIdString,
    nextIdAsync: () => holder.whenGranted(nextId),
    nextIdStringAsync: () => holder.whenGranted(nextIdString),
    release: () => holder.release(),
  };
}
