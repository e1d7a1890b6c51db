import {
  checkFunction,
  checkInteger,
  detachMethods,
  IdError,
  systemClock,
  throwInvalid,
} from '@ids/core/format';
import { DecimalCounter } from './decimal.js';
import { checkMachineId, type Geometry, type Layout, measure, pack, tickOf } from './layout.js';
import { Stopwatch } from './stopwatch.js';
import { advance, type Usage, usageOf } from './usage.js';

/**
 * What to do when the clock moves back. `throw` throws `CLOCK_BACKWARDS`. `wait` waits up to
 * `maxWaitMs` for the clock. `borrow` never blocks: it continues from the last time, and runs ahead
 * of the clock if it must.
 */
export type ClockMoveBackAction = 'throw' | 'wait' | 'borrow';

/** A generator's layout and machine ID, and what it does when the clock goes back. */
export interface SnowflakeConfig extends Layout {
  /**
   * Required, unless `machineIdBits` is 0. Two running threads or processes must never have the
   * same one.
   */
  machineId?: number;
  /** `'throw'` by default. */
  clockMoveBackAction?: ClockMoveBackAction;
  /** The longest wait, in milliseconds, for a clock that has moved back; 1000 by default. */
  maxWaitMs?: number;
  /** Returns the current time, as an integer of Unix milliseconds. */
  now?: () => number;
}

const METHODS = [
  'nextId',
  'nextIdString',
  'getMachineId',
  'getEpoch',
  'getSequence',
  'getLastTimestamp',
] as const;
const ACTIONS: readonly unknown[] = ['throw', 'wait', 'borrow'];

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

  /**
   * The constructor does not read the clock, which in some runtimes is 0 until a request arrives.
   *
   * @throws {IdError} `INVALID_OPTION`.
   */
  constructor(config: SnowflakeConfig) {
    this.#geometry = measure(config);
    const {
      machineId,
      clockMoveBackAction = 'throw',
      maxWaitMs = 1000,
      now = systemClock,
    } = config;
    if (!ACTIONS.includes(clockMoveBackAction)) {
      throwInvalid(
        'INVALID_OPTION',
        'clockMoveBackAction',
        'throw, wait or borrow',
        clockMoveBackAction,
      );
    }
    this.#machineId = checkMachineId(machineId, this.#geometry);
    this.#action = clockMoveBackAction;
    this.#maxWaitMs = checkInteger(maxWaitMs, 'maxWaitMs', 0, Number.MAX_SAFE_INTEGER);
    this.#now = checkFunction(now, 'now');
    this.#getUsage = usageOf(
      this.#geometry,
      this.#machineId,
      now === systemClock || now === Date.now,
    );
    detachMethods(this as SnowflakeGenerator, METHODS);
  }

  /**
   * Returns the next ID, which is greater than the one before.
   *
   * @throws {IdError} `CLOCK_BACKWARDS`, `CLOCK_STALLED`, `INVALID_TIME`.
   */
  nextId(): bigint {
    this.step();
    return this.lastId();
  }

  /** Returns the next ID as a decimal string, which is safe in JSON. It throws as `nextId` does. */
  nextIdString(): string {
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
