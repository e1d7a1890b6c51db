import { toMilliseconds } from '../arguments/time.js';
import { fromCodes } from '../codecs/char-codes.js';
import { randomString, randomTextOf } from '../random/alphabet-text.js';
import { createSequence, type SequenceFormat } from './sequence.js';

/** Describes the time and the counter that a sortable ID starts with. */
export type SortableFormat = Omit<SequenceFormat, 'seed' | 'pooled' | 'whenSpent'>;

/**
 * Returns the sequence of a format's times and counters, as `createSequence` does. The counter overflows
 * into the time. All generators of a format share it, so their IDs are in order too.
 */
export function sortableSequence(format: SortableFormat): (time: number) => number[] {
  const { timeLength, counterLength, counterSymbols } = format;
  return createSequence(
    {
      ...format,
      seed: () => randomString(counterLength, counterSymbols),
      pooled: true,
      whenSpent: 'carry',
    },
    `sortable ${[timeLength, format.timeSymbols, counterLength, counterSymbols]}`,
  );
}

/**
 * Returns a generator of strictly increasing IDs that uses the system clock. An ID is the time, the
 * counter, and then random symbols up to `size`, which the caller must check.
 */
export function createSortable(format: SortableFormat): (size: number) => string {
  const { timeLength, maxTime, counterLength, counterSymbols } = format;
  const next = sortableSequence(format);
  const headLength = timeLength + counterLength;
  const tails = randomTextOf(counterSymbols);
  return (size) => {
    const time = toMilliseconds(Date.now(), maxTime);
    if (size === headLength) return fromCodes(next(time));
    // The random symbols are drawn first, so that the counter does not move if that throws.
    const tail = tails.take(size - headLength);
    return fromCodes(next(time)) + tail;
  };
}
