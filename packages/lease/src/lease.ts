import { checkUnused } from '@ids/core/format';
import type { SnowflakeGenerator } from '@ids/snowflake';
import { Holder } from './holder/holder.js';
import { type LeaseOptions, toSettings } from './options.js';
import { Claimant } from './protocol/claim.js';

/** A Snowflake generator on a leased machine ID. Its functions need no `this`. */
export interface Lease {
  /** The machine ID in use. It changes if the lease is lost and another one is claimed. */
  readonly machineId: number;
  /**
   * Returns the next ID, without calling the store.
   *
   * @throws {IdError} `LEASE_EXPIRED` if the grant has run out, until the store answers again. It
   *   also throws the errors of `SnowflakeGenerator`.
   */
  nextId(): bigint;
  /** Returns the next ID as a decimal string, which is safe in JSON. It throws as `nextId` does. */
  nextIdString(): string;
  /**
   * Like `nextId`, but if the grant has run out, it waits for a renewal or a new claim.
   *
   * @throws {IdError} `LEASE_UNAVAILABLE` if the store grants nothing before the deadline. The
   *   claim then continues in the background. `LEASE_EXPIRED` after `release`.
   */
  nextIdAsync(): Promise<bigint>;
  /** Like `nextIdAsync`, but returns a decimal string. */
  nextIdStringAsync(): Promise<string>;
  /**
   * Stops generating IDs at once, then frees the machine ID. If that fails, the lease expires after
   * its TTL.
   */
  release(): Promise<void>;
}

/**
 * Leases a machine ID, and returns a generator that renews the lease in the background.
 *
 * @throws {IdError} `LEASE_UNSAFE` if the store has a risk of duplicate IDs that is not in
 *   `acceptRisks`. `LEASE_UNAVAILABLE` if no machine ID is free, the store fails or does not
 *   answer, or the clock is over an hour ahead of the store's. `INVALID_OPTION` for a bad option,
 *   or a layout that differs from the namespace's.
 */
export async function leaseSnowflake(options: LeaseOptions): Promise<Lease> {
  const settings = toSettings(options);
  const holder = new Holder(settings, await new Claimant(settings, true).claimFirst());
  function generator(unused: unknown, index: unknown): SnowflakeGenerator {
    if (unused !== undefined)
      checkUnused(unused, index, 'for a past time, use createBackfill of @ids/snowflake');
    return holder.current.snowflakes;
  }
  const nextId = (unused?: unknown, index?: unknown): bigint => generator(unused, index).nextId();
  const nextIdString = (unused?: unknown, index?: unknown): string =>
    generator(unused, index).nextIdString();
  return {
    get machineId() {
      return holder.current.grant.machineId;
    },
    nextId,
    nextIdString,
    nextIdAsync: (...unused: unknown[]) => holder.whenGranted(() => nextId(...unused)),
    nextIdStringAsync: (...unused: unknown[]) => holder.whenGranted(() => nextIdString(...unused)),
    release: () => holder.release(),
  };
}
