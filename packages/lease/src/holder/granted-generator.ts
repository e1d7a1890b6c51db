import { IdError, reseedCount } from '@ids/core/format';
import { SnowflakeGenerator } from '@ids/snowflake';
import type { LeaseSettings } from '../options.js';
import { type Grant, tickAfter } from '../protocol/grant.js';
import type { Clock } from './clock.js';
import { nextStamp, type Progress } from './stamp.js';

/**
 * The generator for one grant. Its clock throws outside the grant, so no ID can have any other
 * time.
 */
export class GrantedGenerator {
  readonly grant: Grant;
  readonly snowflakes: SnowflakeGenerator;
  readonly #clock: Clock;
  readonly #tickMs: number;
  readonly #maxSequence: number;
  readonly #onShort: () => void;
  readonly #progress: Progress;
  #isEnded = false;

  /** @param onShort - Called when the grant is over, or nearly so. */
  constructor({ config, layout, clock }: LeaseSettings, grant: Grant, onShort: () => void) {
    this.grant = grant;
    this.#clock = clock;
    this.#tickMs = layout.timeUnitMs;
    this.#maxSequence = 2 ** layout.sequenceBits - 1;
    this.#onShort = onShort;
    const floor = tickAfter(grant.after, layout);
    this.#progress = { floor, lead: floor - clock.read(), neededTick: -1 };
    this.snowflakes = new SnowflakeGenerator({
      ...config,
      machineId: grant.machineId,
      now: () => this.now(),
    });
  }

  /** False after `reseed()`, because a clone of this process may hold the same grant. */
  get isOwn(): boolean {
    return this.grant.claimedIn === reseedCount();
  }

  get isLive(): boolean {
    return !this.#isEnded && this.isOwn;
  }

  /** The time of the last ID, or -1. */
  get lastUsed(): number {
    return this.snowflakes.getLastTimestamp();
  }

  /**
   * The time that the IDs have reached. It can be ahead of the clock until the clock catches up.
   */
  get reached(): number {
    return Math.max(this.lastUsed, this.#progress.floor);
  }

  /** Stops the generator for good. */
  end(): void {
    this.#isEnded = true;
  }

  private now(): number {
    if (!this.isLive) this.expired('is no longer held');
    const progress = this.#progress;
    const isTickSpent = this.snowflakes.getSequence() === this.#maxSequence;
    progress.neededTick = isTickSpent ? this.lastUsed + this.#tickMs : -1;
    const stamp = nextStamp(this.grant, progress, this.#clock.read());
    if (stamp.kind === 'past-grant') this.expired('has run past its grant');
    if (stamp.shouldRenew) this.#onShort();
    progress.floor = stamp.floor;
    return stamp.time;
  }

  private expired(reason: string): never {
    this.#onShort();
    throw new IdError('LEASE_EXPIRED', `the lease on machine ID ${this.grant.machineId} ${reason}`);
  }
}
