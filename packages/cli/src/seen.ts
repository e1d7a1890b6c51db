import { OverLimit } from './failure.js';
import { heapSize } from './heap.js';

const MAX_UNIQUE = 10_000_000;
/**
 * The memory that a Map entry needs in addition to its characters, including room for the Map to
 * double.
 */
const ENTRY_BYTES = 120;

/**
 * For `--unique`: returns a function that records an ID, and returns the place where it was first
 * seen if it is a duplicate. A place is any number that `describe` can format. The function throws
 * `OverLimit` before the heap is exhausted.
 */
export function createSeen(
  describe: (place: number) => string,
): (id: string, place: number) => number | undefined {
  const firstPlaces = new Map<string, number>();
  let bytesLeft = 0.75 * heapSize();
  return (id, place) => {
    const first = firstPlaces.get(id);
    if (first !== undefined) return first;
    bytesLeft -= ENTRY_BYTES + 2 * id.length;
    if (firstPlaces.size === MAX_UNIQUE || bytesLeft < 0) {
      const limit = `${firstPlaces.size.toLocaleString('en')} IDs${bytesLeft < 0 ? ' in this heap' : ''}`;
      throw new OverLimit(
        `${describe(place)}: --unique has reached its limit of ${limit}; for more, use sort | uniq -d`,
      );
    }
    // Copy the ID, because a slice would keep the whole block of input in memory.
    firstPlaces.set(Buffer.from(id).toString(), place);
    return undefined;
  };
}
