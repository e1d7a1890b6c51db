import { IdError } from '../arguments/errors.js';
import { toCodes } from '../codecs/char-codes.js';
import { writeDigits } from '../codecs/integers.js';
import { generation } from '../host/crypto.js';
import { lazyState } from '../host/realm.js';

/**
 * Describes IDs that consist of a time and a counter. The counter starts at a random value in each
 * millisecond.
 */
export interface SequenceFormat {
  timeLength: number;
  /** The digits of the time: ASCII characters in ascending order. */
  timeSymbols: string;
  maxTime: number;
  counterLength: number;
  /** The digits of the counter: ASCII characters in ascending order. */
  counterSymbols: string;
  /** Returns `counterLength` random symbols, the counter's first value. */
  seed(): string;
  /** Whether `seed` uses the core's pool. If so, a reseed restarts the counter. */
  pooled: boolean;
  /**
   * What happens when the counter is at its maximum: move to the next millisecond, or throw
   * `OVERFLOW`.
   */
  whenSpent: 'carry' | 'throw';
}

interface State {
  /** The character codes of the last ID. */
  codes: number[];
  time: number;
  seededIn: number;
}

function overflow({ time }: State): never {
  throw new IdError('OVERFLOW', `no greater ID is left in millisecond ${time}`);
}

/**
 * Returns a generator of strictly increasing IDs, as character codes. The array is reused, so read it
 * at once and do not change it. If the time passed to the generator is not later than the last one, it
 * keeps the last time and adds one to the counter. The caller must check each time against `maxTime`.
 *
 * @param name - Sequences with the same name share their state, even across copies of the core.
 */
export function createSequence(format: SequenceFormat, name?: string): (time: number) => number[] {
  const { timeLength, maxTime, counterLength, seed, pooled, whenSpent } = format;
  const timeCodes = toCodes(format.timeSymbols);
  const counterCodes = toCodes(format.counterSymbols);
  const greatest = counterCodes[counterCodes.length - 1];
  const successors = new Uint8Array(128);
  for (let i = 1; i < counterCodes.length; i++) successors[counterCodes[i - 1]] = counterCodes[i];
  const getState = lazyState(
    (): State => ({
      codes: toCodes('0'.repeat(timeLength + counterLength)),
      time: -1,
      seededIn: 0,
    }),
    name,
  );

  function begin(state: State, time: number): void {
    if (time > maxTime) overflow(state);
    const counter = seed();
    for (let i = 0; i < counterLength; i++) state.codes[timeLength + i] = counter.charCodeAt(i);
    writeDigits(state.codes, timeLength, time, timeCodes);
    state.time = time;
    if (pooled) state.seededIn = generation();
  }

  function increment(codes: number[]): boolean {
    let at = codes.length - 1;
    while (codes[at] === greatest) {
      if (--at < timeLength) return false;
    }
    codes[at] = successors[codes[at]];
    while (++at < codes.length) codes[at] = counterCodes[0];
    return true;
  }

  return (time) => {
    const state = getState();
    if (time > state.time) {
      begin(state, time);
    } else if (pooled && state.seededIn !== generation()) {
      // A clone of this process may have the same counter. A new random counter could be smaller,
      // so it starts in the next millisecond.
      begin(state, state.time + 1);
    } else if (!increment(state.codes)) {
      if (whenSpent === 'throw') overflow(state);
      begin(state, state.time + 1);
    }
    return state.codes;
  };
}
