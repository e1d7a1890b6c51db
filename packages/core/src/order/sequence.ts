import { IdError } from '../arguments/errors.js';
import { fromCodes, toCodes } from '../codecs/char-codes.js';
import { writeDigits } from '../codecs/integers.js';
import { generation } from '../random/pool.js';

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

/**
 * Strictly increasing text for any run of times: where the time does not advance, the last time
 * is held and the counter goes up by one. The caller checks each time against `maxTime`.
 */
export function createSequence(format: SequenceFormat): (time: number) => string {
  const { timeLength, maxTime, counterLength, seed, pooled, whenSpent } = format;
  const timeCodes = toCodes(format.timeSymbols);
  const counterCodes = toCodes(format.counterSymbols);
  const greatest = counterCodes[counterCodes.length - 1];
  const successors = new Uint8Array(128);
  for (let i = 1; i < counterCodes.length; i++) successors[counterCodes[i - 1]] = counterCodes[i];
  const codes = toCodes('0'.repeat(timeLength + counterLength));
  let lastTime = -1;
  let seededIn = 0;

  function overflow(): never {
    throw new IdError('OVERFLOW', `no greater ID is left in millisecond ${lastTime}`);
  }

  function begin(time: number): void {
    if (time > maxTime) overflow();
    const counter = seed();
    for (let i = 0; i < counterLength; i++) codes[timeLength + i] = counter.charCodeAt(i);
    writeDigits(codes, timeLength, time, timeCodes);
    lastTime = time;
    seededIn = generation();
  }

  function increment(): boolean {
    let at = codes.length - 1;
    while (codes[at] === greatest) {
      if (--at < timeLength) return false;
    }
    codes[at] = successors[codes[at]];
    while (++at < codes.length) codes[at] = counterCodes[0];
    return true;
  }

  return (time) => {
    if (time > lastTime) {
      begin(time);
    } else if (pooled && seededIn !== generation()) {
      // A clone of this process has the same counter. A fresh one keeps the order only in a later
      // millisecond.
      begin(lastTime + 1);
    } else if (!increment()) {
      if (whenSpent === 'throw') overflow();
      begin(lastTime + 1);
    }
    return fromCodes(codes);
  };
}
