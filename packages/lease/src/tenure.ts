import { IdError, reseedCount } from '@ids/core/format';
import { SnowflakeGenerator } from '@ids/snowflake';
import type { Grant } from './grant.js';
import type { Terms } from './options.js';

/** One grant's generator. Its clock is confined to the grant, so it can stamp no other time. */
export class Tenure {
  readonly grant: Grant;
  readonly generator: SnowflakeGenerator;
  readonly #clock: () => number;
  readonly #unit: number;
  readonly #maxSequence: number;
  readonly #onExpired: () => void;
  /** The earliest time to stamp: at first, the tick after the last holder's grant. */
  #floor: number;
  /** How far the floor was ahead of the clock at the start. It never gets further ahead. */
  readonly #lead: number;
  #isEnded = false;

  constructor({ config, layout, clock }: Terms, grant: Grant, onExpired: () => void) {
    const { epoch, timeUnitMs } = layout;
    this.grant = grant;
    this.#clock = clock;
    this.#unit = timeUnitMs;
    this.#maxSequence = 2 ** layout.sequenceBits - 1;
    this.#onExpired = onExpired;
    this.#floor =
      grant.after < epoch
        ? -1
        : epoch + (Math.floor((grant.after - epoch) / timeUnitMs) + 1) * timeUnitMs;
    this.#lead = this.#floor - clock();
    this.generator = new SnowflakeGenerator({
      ...config,
      machineId: grant.machineId,
      now: () => this.now(),
    });
  }

  /** False after a reseed: a clone of this process would hold the same grant. */
  get isOwn(): boolean {
    return this.grant.claimedIn === reseedCount();
  }

  get isLive(): boolean {
    return !this.#isEnded && this.isOwn;
  }

  /** The time of the last ID, or -1. */
  get lastUsed(): number {
    return this.generator.getLastTimestamp();
  }

  /** How far the IDs have got, which is ahead of the clock while that catches up. */
  get reached(): number {
    return Math.max(this.lastUsed, this.#floor);
  }

  /** No ID is made after this. */
  end(): void {
    this.#isEnded = true;
  }

  private now(): number {
    if (!this.isLive) this.expired('is no longer held');
    const clock = this.#clock();
    // With its sequence spent, a generator that borrows moves to this tick whatever the clock says.
    const forced =
      this.generator.getSequence() === this.#maxSequence ? this.lastUsed + this.#unit : -1;
    const mayStep = clock < this.#floor && forced > this.#floor && forced <= clock + this.#lead;
    const time = mayStep ? forced : Math.max(clock, this.#floor);
    // A grant that is ahead of the clock outlasts the lease, but a store in doubt skips only a TTL.
    const isPast = Math.max(time, forced) > this.grant.until || clock > this.grant.lapsesAt;
    if (isPast) this.expired('has run past its grant');
    if (mayStep) this.#floor = forced;
    return time;
  }

  private expired(reason: string): never {
    this.#onExpired();
    throw new IdError('LEASE_EXPIRED', `the lease on machine ID ${this.grant.machineId} ${reason}`);
  }
}
