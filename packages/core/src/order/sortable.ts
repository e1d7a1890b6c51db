import { toMilliseconds } from '../arguments/time.js';
import { fromCodes } from '../codecs/char-codes.js';
import { randomString, randomTextOf } from '../random/alphabet-text.js';
import { namedSequence, type SequenceFormat } from './sequence.js';

/** Describes the time and the counter that a sortable ID starts with. */
export type SortableFormat = Omit<SequenceFormat, 'seed' | 'pooled' | 'whenSpent'>;

/**
 * Builds an ID of the default size in one call. Concatenating two strings would double the cost,
 * since the engine must flatten the result.
 */
function join22(head: number[], tail: string): string {
  // biome-ignore format: the time and the counter, then the tail
  return String.fromCharCode(
    head[0], head[1], head[2], head[3], head[4], head[5], head[6], head[7],
    head[8], head[9], head[10], head[11], head[12], head[13], head[14], head[15],
    tail.charCodeAt(0), tail.charCodeAt(1), tail.charCodeAt(2),
    tail.charCodeAt(3), tail.charCodeAt(4), tail.charCodeAt(5),
  );
}

/**
 * Returns a generator of strictly increasing IDs that uses the system clock. An ID is the time, a
 * counter that overflows into the time, and then random symbols up to `size`, which the caller must
 * check. All sizes and all generators of a format share one counter, so their IDs are in order too.
 */
export function createSortable(format: SortableFormat): (size: number) => string {
  const { timeLength, maxTime, counterLength, counterSymbols } = format;
  const next = namedSequence(
    {
      ...format,
      seed: () => randomString(counterLength, counterSymbols),
      pooled: true,
      whenSpent: 'carry',
    },
    `sortable ${[timeLength, format.timeSymbols, counterLength, counterSymbols]}`,
  );
  const headLength = timeLength + counterLength;
  const tails = randomTextOf(counterSymbols);
  return (size) => {
    const time = toMilliseconds(Date.now(), maxTime);
    if (size === headLength) return fromCodes(next(time));
    // The random symbols are drawn first, so that the counter does not move if that throws.
    const tail = tails.take(size - headLength);
    const head = next(time);
    return headLength === 16 && size === 22 ? join22(head, tail) : fromCodes(head) + tail;
  };
}
