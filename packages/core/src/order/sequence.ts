import { IdError } from '../arguments/errors.js';
import { fromCodes, toCodes } from '../codecs/char-codes.js';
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

/** `fromCodes` for the length of a ULID. Unrolled into one call, it takes a quarter less time. */
function from26Codes(c: number[]): string {
  // biome-ignore format: the time, then the counter
  return String.fromCharCode(
    c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9],
    c[10], c[11], c[12], c[13], c[14], c[15], c[16], c[17],
    c[18], c[19], c[20], c[21], c[22], c[23], c[24], c[25],
  );
}

function overflow({ time }: State): never {
  throw new IdError('OVERFLOW', `no greater ID is left in millisecond ${time}`);
}

/**
 * Like `createSequence`, but the generator returns character codes. The array is reused, so read it
 * at once and do not change it. Sequences with the same `name` share their state, even across
 * copies of the core.
 */
export function namedSequence(format: SequenceFormat, name?: string): (time: number) => number[] {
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

/**
 * Returns a generator of strictly increasing IDs. If the time passed to it is not later than the
 * last one, it keeps the last time and adds one to the counter. The caller must check each time
 * against `maxTime`.
 */
export function createSequence(format: SequenceFormat): (time: number) => string {
  const next = namedSequence(format);
  const toText = format.timeLength + format.counterLength === 26 ? from26Codes : fromCodes;
  return (time) => toText(next(time));
}
