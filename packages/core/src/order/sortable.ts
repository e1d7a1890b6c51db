import { toMilliseconds } from '../arguments/time.js';
import { randomString } from '../random/alphabet-text.js';
import { namedSequence, type SequenceFormat } from './sequence.js';

/** The fixed start of a sortable ID of any length. */
export type SortableFormat = Omit<SequenceFormat, 'seed' | 'pooled' | 'whenSpent'>;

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
  return (size) => {
    const time = toMilliseconds(Date.now(), maxTime);
    // Drawn first: if it fails, the counter has not moved.
    const tail = randomString(size - timeLength - counterLength, counterSymbols);
    return next(time) + tail;
  };
}
