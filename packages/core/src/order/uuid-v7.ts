export const MAX_COUNTER = 0xffff_ffff;

/**
 * The millisecond in which the next version 7 UUID starts a new counter, or -1 if it counts on. A
 * clock that goes back is held, and a spent counter carries into the time.
 *
 * @param isCloned - Whether another process may have the same counter, after a reseed.
 */
export function restartTime(
  clock: number,
  lastTime: number,
  counter: number,
  isCloned: boolean,
): number {
  if (clock > lastTime) return clock;
  return counter === MAX_COUNTER || isCloned ? lastTime + 1 : -1;
}
