import { checkUnused, detachMethods, IdError } from '@ids/core/format';
import { type ClockMoveBackAction, readConfig, type SnowflakeConfig } from './config.js';
import { DecimalCounter } from './decimal.js';
import { type Geometry, pack, tickOf } from './layout.js';
import { Stopwatch } from './stopwatch.js';
import { advance, type Usage, usageOf } from './usage.js';

const METHODS = [
  'nextId',
  'nextIdString',
  'getMachineId',
  'getEpoch',
  'getSequence',
  'getLastTimestamp',
] as const;
const FOR_A_TIME = 'for a past time, write createBackfill(config)(time)';

/**
 * Makes strictly increasing IDs for one machine ID, whatever the clock does. Generators in one
 * thread that use the system clock, the same layout and the same machine ID never repeat each
 * other's IDs. The methods work without `this`.
 */
export class SnowflakeGenerator {
  readonly #geometry: Geometry;
  readonly #machineId: number;
  readonly #action: ClockMoveBackAction;
  readonly #maxWaitMs: number;
  readonly #now: () => number;
  readonly #decimal = new DecimalCounter();
  readonly #getUsage: () => Usage;
  /**
   * The usage record at the last ID. `resetState` replaces the record, which resets this generator
   * too.
   */
  #usage: Usage | undefined;
  /** The clock's tick at the last ID. */
  #clock = -1;
  #tick = -1;
  #sequence = 0;
  /** The ID of this tick with sequence 0. */
  #first = 0n;
  /** The sequence number whose ID `#decimal` can format by adding one to its last value, or -1. */
  #successor = -1;

  /** @throws {IdError} `INVALID_OPTION`. */
  constructor(config: SnowflakeConfig) {
    const { geometry, machineId, action, maxWaitMs, now, isSystemClock } = readConfig(config);
    this.#geometry = geometry;
    this.#machineId = machineId;
    this.#action = action;
    this.#maxWaitMs = maxWaitMs;
    this.#now = now;
    this.#getUsage = usageOf(geometry, machineId, isSystemClock);
    detachMethods(this as SnowflakeGenerator, METHODS);
  }

  /**
   * Returns the next ID, which is greater than the one before.
   *
   * @throws {IdError} `CLOCK_BACKWARDS`, `CLOCK_STALLED`, `INVALID_TIME`.
   */
  nextId(): bigint;
  nextId(unused?: unknown, index?: unknown): bigint {
    if (unused !== undefined) checkUnused(unused, index, FOR_A_TIME);
    this.step();
    return this.lastId();
  }

  /** Returns the next ID as a decimal string, which is safe in JSON. It throws as `nextId` does. */
  nextIdString(): string;
  nextIdString(unused?: unknown, index?: unknown): string {
    if (unused !== undefined) checkUnused(unused, index, FOR_A_TIME);
    this.step();
    const follows = this.#sequence === this.#successor && !this.#geometry.sequenceFirst;
    this.#successor = this.#sequence + 1;
    return follows ? this.#decimal.increment() : this.#decimal.set(this.lastId());
  }

  /** Returns the machine ID that this generator puts in each ID. */
  getMachineId(): number {
    return this.#machineId;
  }

  /** Returns the layout's epoch, in Unix milliseconds. */
  getEpoch(): number {
    return this.#geometry.epoch;
  }

  /** Returns the sequence number of the last ID, or 0 before the first. */
  getSequence(): number {
    return this.#sequence;
  }

  /** Returns the time of the last ID in Unix milliseconds, or -1 before the first. */
  getLastTimestamp(): number {
    return this.#tick < 0 ? -1 : this.timeOf(this.#tick);
  }

  private timeOf(tick: number): number {
    return this.#geometry.epoch + tick * this.#geometry.timeUnitMs;
  }

  private lastId(): bigint {
    return this.#first + (BigInt(this.#sequence) << this.#geometry.sequenceShift);
  }

  /**
   * Moves to the next tick and sequence number. State changes only after the last step that can
   * throw.
   */
  private step(): void {
    const geometry = this.#geometry;
    const usage = this.#getUsage();
    if (usage !== this.#usage) {
      this.#usage = usage;
      this.#clock = -1;
      this.#tick = -1;
    }
    const reading = this.#now();
    let clock = tickOf(reading, geometry);
    if (this.#action !== 'borrow') {
      const present = Math.max(clock, this.#clock);
      const isExhausted = usage.sequence === geometry.maxSequence && usage.tick === present;
      const least = isExhausted ? present + 1 : present;
      if (clock < least) clock = this.wait(least, reading);
    }
    advance(usage, clock, this.#tick, geometry);
    this.#clock = clock;
    this.#sequence = usage.sequence;
    if (usage.tick !== this.#tick) {
      this.#tick = usage.tick;
      this.#first = pack(usage.tick, this.#machineId, 0, geometry);
      this.#successor = -1;
    }
  }

  /** Busy-waits until the clock reaches the tick `least`, and returns the clock's tick. */
  private wait(least: number, firstReading: number): number {
    const stopwatch = new Stopwatch(firstReading);
    const patience = this.#action === 'wait' ? this.#maxWaitMs : 0;
    for (let clock = firstReading; ; clock = this.#now()) {
      const tick = tickOf(clock, this.#geometry);
      if (tick >= least) return tick;
      const waited = stopwatch.lap(clock);
      const behind = this.timeOf(this.#clock) - clock;
      if (behind > patience || (behind > 0 && waited > patience)) {
        if (behind <= patience && !stopwatch.hasMoved) stopwatch.stalled();
        throw new IdError('CLOCK_BACKWARDS', `the clock is ${behind} ms behind the last ID`);
      }
    }
  }
}

/** The same as `new SnowflakeGenerator(config)`. */
export function createGenerator(config: SnowflakeConfig): SnowflakeGenerator {
  return new SnowflakeGenerator(config);
}
