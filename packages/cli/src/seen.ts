import { OverLimit } from './failure.js';

/** With these limits, the IDs take about 1 GB. */
const MAX_UNIQUE = 10_000_000;
const MAX_CHARACTERS = 500_000_000;

/**
 * For `--unique`: returns a function that records an ID, and returns the place where it was first
 * seen if it is a duplicate. A place is any number that `describe` can format. The function throws
 * `OverLimit` when it cannot remember another ID.
 */
export function createSeen(
  describe: (place: number) => string,
  maxCount = MAX_UNIQUE,
): (id: string, place: number) => number | undefined {
  const firstPlaces = new Map<string, number>();
  let characters = 0;
  return (id, place) => {
    const first = firstPlaces.get(id);
    if (first !== undefined) return first;
    characters += id.length;
    if (firstPlaces.size === maxCount || characters > MAX_CHARACTERS) {
      const limit = `${firstPlaces.size.toLocaleString('en')} IDs`;
      throw new OverLimit(
        `${describe(place)}: --unique has reached its limit of ${limit}; for more, use sort | uniq -d`,
      );
    }
    // Copy the ID, because a slice would keep the whole block of input in memory.
    firstPlaces.set(Buffer.from(id).toString(), place);
    return undefined;
  };
}
