import {
  checkFunction,
  checkInteger,
  detachMethods,
  IdError,
  refuse,
  systemClock,
} from '@ids/core/format';
import { DecimalCounter } from './decimal.js';
import { advance, type Lane, laneOf } from './lane.js';
import { checkMachineId, type Geometry, type Layout, measure, pack, tickOf } from './layout.js';
import { Stopwatch } from './stopwatch.js';

/**
 * What to do when the clock moves back: throw `CLOCK_BACKWARDS`; wait up to `maxWaitMs` for it; or
 * borrow, which carries on from the last time, runs ahead of the clock if it must and never blocks.
 */
export type ClockMoveBackAction = 'throw' | 'wait' | 'borrow';

/** A generator's layout and machine ID, and what it does when the clock goes back. */
export interface SnowflakeConfig extends Layout {
  /** Required, unless `machineIdBits` is 0. No two live threads or processes may share one. */
  machineId?: number;
  /** `'throw'` by default. */
  clockMoveBackAction?: ClockMoveBackAction;
  /** The longest wait for a clock that has moved back; 1000 by default. */
  maxWaitMs?: number;
  /** Gives Unix milliseconds, as an integer. */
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
 * Makes strictly increasing IDs for one machine ID, whatever the clock does. On the system clock,
 * generators of one layout and machine ID in a realm never repeat each other. Its methods need no
 * `this`.
 */
export class SnowflakeGenerator {
  readonly #geometry: Geometry;
  readonly #machineId: number;
  readonly #action: ClockMoveBackAction;
  readonly #maxWaitMs: number;
  readonly #now: () => number;
  readonly #decimal = new DecimalCounter();
  readonly #getLane: () => Lane;
  /** The lane of the last ID. A reset gives another. */
  #lane: Lane | undefined;
  /** The clock's tick at the last ID. */
  #clock = -1;
  #tick = -1;
  #sequence = 0;
  /** The ID of this tick with sequence 0. */
  #first = 0n;
  /** The sequence whose ID is one more than the last that `#decimal` spelled, or -1. */
  #successor = -1;

  /**
   * Reads no clock: some hosts hold it at 0 until a request arrives.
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
      refuse('INVALID_OPTION', 'clockMoveBackAction', 'throw, wait or borrow', clockMoveBackAction);
    }
    this.#machineId = checkMachineId(machineId, this.#geometry);
    this.#action = clockMoveBackAction;
    this.#maxWaitMs = checkInteger(maxWaitMs, 'maxWaitMs', 0, Number.MAX_SAFE_INTEGER);
    this.#now = checkFunction(now, 'now');
    this.#getLane = laneOf(
      this.#geometry,
      this.#machineId,
      now === systemClock || now === Date.now,
    );
    detachMethods(this as SnowflakeGenerator, METHODS);
  }

  /**
   * The next ID, which is greater than the one before.
   *
   * @throws {IdError} `CLOCK_BACKWARDS`, `CLOCK_STALLED`, `INVALID_TIME`.
   */
  nextId(): bigint {
    this.step();
    return this.lastId();
  }

  /** The next ID in decimal, which JSON can carry. It throws as `nextId` does. */
  nextIdString(): string {
    this.step();
    const follows = this.#sequence === this.#successor && !this.#geometry.sequenceFirst;
    this.#successor = this.#sequence + 1;
    return follows ? this.#decimal.increment() : this.#decimal.set(this.lastId());
  }

  /** The machine ID that this generator puts in each ID. */
  getMachineId(): number {
    return this.#machineId;
  }

  /** In Unix milliseconds. */
  getEpoch(): number {
    return this.#geometry.epoch;
  }

  /** The sequence of the last ID; 0 before the first. */
  getSequence(): number {
    return this.#sequence;
  }

  /** The time of the last ID, in Unix milliseconds; -1 before the first. */
  getLastTimestamp(): number {
    return this.#tick < 0 ? -1 : this.timeOf(this.#tick);
  }

  private timeOf(tick: number): number {
    return this.#geometry.epoch + tick * this.#geometry.timeUnitMs;
  }

  private lastId(): bigint {
    return this.#first + (BigInt(this.#sequence) << this.#geometry.sequenceShift);
  }

  /** Moves to the next tick and sequence. Nothing is written until nothing more can throw. */
  private step(): void {
    const geometry = this.#geometry;
    const lane = this.#getLane();
    if (lane !== this.#lane) {
      this.#lane = lane;
      this.#clock = -1;
      this.#tick = -1;
    }
    const reading = this.#now();
    let clock = tickOf(reading, geometry);
    if (this.#action !== 'borrow') {
      const present = Math.max(clock, this.#clock);
      const isSpent = lane.sequence === geometry.maxSequence && lane.tick === present;
      const least = isSpent ? present + 1 : present;
      if (clock < least) clock = this.wait(least, reading);
    }
    advance(lane, clock, this.#tick, geometry);
    this.#clock = clock;
    this.#sequence = lane.sequence;
    if (lane.tick !== this.#tick) {
      this.#tick = lane.tick;
      this.#first = pack(lane.tick, this.#machineId, 0, geometry);
      this.#successor = -1;
    }
  }

  /** Spins until the clock reaches the tick `least`, and gives the tick that it then shows. */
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
