import { IdError } from '../arguments/errors.js';
import { fromCodes, toCodes } from '../codecs/char-codes.js';
import { writeDigits } from '../codecs/integers.js';
import { generation } from '../host/crypto.js';
import { heldState } from '../host/realm.js';

/** A format whose IDs are a time, then a counter that starts at random in each millisecond. */
export interface SequenceFormat {
  timeLength: number;
  /** ASCII, in ascending order. */
  timeSymbols: string;
  maxTime: number;
  counterLength: number;
  /** ASCII, in ascending order. */
  counterSymbols: string;
  /** Gives `counterLength` random symbols. */
  seed(): string;
  /** Whether `seed` draws on the core's pool, so that a reseed must drop the counter. */
  pooled: boolean;
  /** What a spent counter does: move on to the next millisecond, or throw `OVERFLOW`. */
  whenSpent: 'carry' | 'throw';
}

interface State {
  /** The last ID. */
  codes: number[];
  time: number;
  seededIn: number;
}

function overflow({ time }: State): never {
  throw new IdError('OVERFLOW', `no greater ID is left in millisecond ${time}`);
}

/**
 * As `createSequence`, but gives each ID's codes, to be read at once and never changed. Given a
 * name, all sequences of that name in the realm are one.
 */
export function namedSequence(format: SequenceFormat, name?: string): (time: number) => number[] {
  const { timeLength, maxTime, counterLength, seed, pooled, whenSpent } = format;
  const timeCodes = toCodes(format.timeSymbols);
  const counterCodes = toCodes(format.counterSymbols);
  const greatest = counterCodes[counterCodes.length - 1];
  const successors = new Uint8Array(128);
  for (let i = 1; i < counterCodes.length; i++) successors[counterCodes[i - 1]] = counterCodes[i];
  const getState = heldState(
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
      // A clone of this process has the same counter. A fresh one keeps the order only in a later
      // millisecond.
      begin(state, state.time + 1);
    } else if (!increment(state.codes)) {
      if (whenSpent === 'throw') overflow(state);
      begin(state, state.time + 1);
    }
    return state.codes;
  };
}

/**
 * Strictly increasing text for any run of times: where the time does not advance, the last time
 * is held and the counter goes up by one. The caller checks each time against `maxTime`.
 */
export function createSequence(format: SequenceFormat): (time: number) => string {
  const next = namedSequence(format);
  return (time) => fromCodes(next(time));
}
