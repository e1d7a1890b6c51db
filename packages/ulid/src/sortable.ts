import { CROCKFORD, checkInteger, createSortable, throwInvalid } from '@ids/core/format';
import { decodeTime, MIN_ULID, TIME_LEN, TIME_MAX } from './codec.js';

const SORTABLE = /^[0-7][0-9A-HJKMNP-TV-Z]{15,63}$/i;

let next: ((size: number) => string) | undefined;

/**
 * Returns an ID of `size` Crockford symbols: ten for the time, and the rest a counter and random
 * symbols. Each is greater than the last one in this process.
 *
 * @throws {IdError} `INVALID_SIZE` outside 16 to 64.
 */
export function sortableId(size = 22): string {
  checkInteger(size, 'size', 16, 64, 'INVALID_SIZE');
  next ??= createSortable({
    timeLength: TIME_LEN,
    timeSymbols: CROCKFORD,
    maxTime: TIME_MAX,
    counterLength: 6,
    counterSymbols: CROCKFORD,
  });
  return next(size);
}

/**
 * Returns the time of a `sortableId`, in Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeSortableTime(id: string): number {
  if (typeof id !== 'string' || !SORTABLE.test(id)) {
    throwInvalid('INVALID_ID', 'id', '16 to 64 Crockford symbols, the first at most 7', id);
  }
  return decodeTime(id.slice(0, TIME_LEN) + MIN_ULID.slice(TIME_LEN));
}
