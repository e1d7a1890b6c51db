import { checkOptions, checkTime, MAX_DATE, type Time, toMilliseconds } from '@ids/core/format';

/** No array is this long, so a greater number is a time or an epoch in the wrong place. */
const MAX_INDEX = 1e9;

/**
 * Checks a function's second argument, which is its options or the index that `map` passes.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function readOptions<Options extends object>(
  options: Options | number,
  keys: readonly (keyof Options & string)[],
): Partial<Options> {
  const isIndex = typeof options === 'number' && options < MAX_INDEX;
  return isIndex ? {} : checkOptions(options as Options, keys);
}

/** @throws {IdError} `INVALID_TIME`. */
export function readNow(now: Time | (() => number) = Date.now): number {
  return typeof now === 'function' ? toMilliseconds(now(), MAX_DATE) : checkTime(now, MAX_DATE);
}
