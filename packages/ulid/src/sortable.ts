import {
  CROCKFORD,
  CROCKFORD_CODES,
  checkInteger,
  createSortable,
  pool,
  readWord,
  type SortableFormat,
  sortableSequence,
  take,
  throwInvalid,
  toMilliseconds,
} from '@ids/core/format';
import { decodeTime, MIN_ULID, TIME_LEN, TIME_MAX } from './codec.js';

const SORTABLE = /^[0-7][0-9A-HJKMNP-TV-Z]{15,63}$/i;

const FORMAT: SortableFormat = {
  timeLength: TIME_LEN,
  timeSymbols: CROCKFORD,
  maxTime: TIME_MAX,
  counterLength: 6,
  counterSymbols: CROCKFORD,
};
const nextHead = /* @__PURE__ */ sortableSequence(FORMAT);
const nextOfSize = /* @__PURE__ */ createSortable(FORMAT);

/** Builds an ID of the default size in one call. Joining two strings would double the cost. */
function next22(): string {
  const time = toMilliseconds(Date.now(), TIME_MAX);
  // The bytes are read first, because a new counter may refill the pool.
  const tail = readWord(pool, take(4));
  const c = nextHead(time);
  const s = CROCKFORD_CODES;
  // biome-ignore format: the time and the counter, then the tail
  return String.fromCharCode(
    c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7],
    c[8], c[9], c[10], c[11], c[12], c[13], c[14], c[15],
    s[(tail >> 25) & 31], s[(tail >> 20) & 31], s[(tail >> 15) & 31],
    s[(tail >> 10) & 31], s[(tail >> 5) & 31], s[tail & 31],
  );
}

/**
 * Returns an ID of `size` Crockford symbols: ten for the time, and the rest a counter and random
 * symbols. Each is greater than the last one in this process.
 *
 * @throws {IdError} `INVALID_SIZE` outside 16 to 64.
 */
export function sortableId(size = 22): string {
  return size === 22 ? next22() : nextOfSize(checkInteger(size, 'size', 16, 64, 'INVALID_SIZE'));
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
