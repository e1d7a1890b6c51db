import { toMilliseconds } from '../arguments/time.js';
import { fromCodes } from '../codecs/char-codes.js';
import { randomString, randomTextOf } from '../random/alphabet-text.js';
import { namedSequence, type SequenceFormat } from './sequence.js';

/** The fixed start of a sortable ID of any length. */
export type SortableFormat = Omit<SequenceFormat, 'seed' | 'pooled' | 'whenSpent'>;

/** The usual size in one call. Two strings that are joined cost their reader as much again to flatten. */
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
 * A generator of strictly increasing IDs on the system clock: the time, a counter that carries
 * into it, then fresh random symbols up to `size`. One counter serves every size, so IDs of
 * different sizes are in order too, and so are those of every generator of the format in the realm.
 * The caller has checked `size`.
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
    // Drawn first: if it fails, the counter has not moved.
    const tail = tails.take(size - headLength);
    const head = next(time);
    return headLength === 16 && size === 22 ? join22(head, tail) : fromCodes(head) + tail;
  };
}
