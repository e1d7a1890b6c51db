import { OverLimit } from './failure.js';
import { heapSize } from './heap.js';

const MAX_UNIQUE = 10_000_000;
/** What an entry costs beside its characters, with room for the Map to double. */
const ENTRY_BYTES = 120;

/**
 * For `--unique`: gives a function that notes where an ID is, and gives where it was first seen, if it
 * was. A place is any number that `describe` can name. It ends the run rather than exhaust the heap.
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
    // A copy, since a slice would keep the whole block of input alive.
    firstPlaces.set(Buffer.from(id).toString(), place);
    return undefined;
  };
}
