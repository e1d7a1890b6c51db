import { checkFunction, checkInteger, IdError, systemClock, throwInvalid } from '@ids/core/format';
import { CONFIG_KEYS, checkMachineId, type Geometry, type Layout, measure } from './layout.js';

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
   * same one. It may be a string of digits, such as an environment variable.
   */
  machineId?: number | string | undefined;
  /** `'throw'` by default. */
  clockMoveBackAction?: ClockMoveBackAction;
  /** The longest wait, in milliseconds, for a clock that has moved back; 1000 by default. */
  maxWaitMs?: number;
  /** Returns the current time, as an integer of Unix milliseconds. */
  now?: () => number;
}

/** A checked config. */
export interface Settings {
  geometry: Geometry;
  machineId: number;
  action: ClockMoveBackAction;
  maxWaitMs: number;
  now: () => number;
  isSystemClock: boolean;
}

const ACTIONS: readonly unknown[] = ['throw', 'wait', 'borrow'];

/**
 * Throws for `epoch: Date.now()`, with which each run would start again from the same IDs. A whole
 * second passes, because fake timers and the clock of a Cloudflare Worker often stand at one.
 */
function checkEpochIsFixed(epoch: number): void {
  const age = epoch % 1000 === 0 ? -1 : Date.now() - epoch;
  if (age >= 0 && age < 60_000) {
    throw new IdError(
      'INVALID_OPTION',
      'epoch must be a fixed time, not Date.now(), or a restart repeats the IDs',
    );
  }
}

/** @throws {IdError} `INVALID_OPTION`. */
export function readConfig(config: SnowflakeConfig = {}): Settings {
  const geometry = measure(config, CONFIG_KEYS, 'config');
  const { clockMoveBackAction: action = 'throw', maxWaitMs = 1000, now = systemClock } = config;
  if (!ACTIONS.includes(action))
    throwInvalid('INVALID_OPTION', 'clockMoveBackAction', 'throw, wait or borrow', action);
  const isSystemClock = now === systemClock || now === Date.now;
  if (isSystemClock) checkEpochIsFixed(geometry.epoch);
  return {
    geometry,
    machineId: checkMachineId(config.machineId, geometry),
    action,
    maxWaitMs: checkInteger(maxWaitMs, 'maxWaitMs', 0, Number.MAX_SAFE_INTEGER),
    now: checkFunction(now, 'now'),
    isSystemClock,
  };
}
