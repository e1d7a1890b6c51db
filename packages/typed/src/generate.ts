import {
  checkUnused,
  type Formatter,
  looksLikeTime,
  MAX_TIME_48,
  nextUuidV7,
  throwInvalid,
  toMilliseconds,
  uuidV7At,
  uuidV7Bytes,
} from '@ids/core/format';
import { encode, formatterOf, type TypeId } from './codec.js';

/**
 * Returns the UUID for a generator's argument. Only a `Date` is a time, because a callback is passed
 * numbers too.
 */
function uuidFor(date: unknown, index: unknown): Uint8Array {
  if (Object(date) === date && looksLikeTime(date))
    return uuidV7At(toMilliseconds(date, MAX_TIME_48));
  checkUnused(date, index, 'for a time, pass a Date');
  return nextUuidV7(uuidV7Bytes);
}

/**
 * Returns a TypeID of a new version 7 UUID. Without `date`, each is greater than the last one with
 * the same prefix.
 *
 * @param date - The ID's time, as in a backfill; now by default.
 * @throws {IdError} `INVALID_OPTION` for a bad prefix; `INVALID_TIME`; `NO_SECURE_RANDOM`.
 * @example typeid('user') // 'user_01h455vb4pex5vsknk084sn02q'
 */
export function typeid<Prefix extends string>(prefix: Prefix): TypeId<Prefix>;
export function typeid<Prefix extends string>(prefix: Prefix, date?: Date): TypeId<Prefix>;
/** Returns a TypeID of a new version 7 UUID. With no prefix, it is only the 26 symbols. */
export function typeid(prefix?: string): string;
export function typeid(prefix = '', date?: unknown): string {
  if (typeof date === 'string') {
    throwInvalid('INVALID_OPTION', 'date', 'a Date (or use typeIdFromUuid)', date);
  }
  return generate(formatterOf(prefix), date);
}

/** Returns a new TypeID with the formatter's prefix. The other arguments are a generator's own. */
export function generate(formatter: Formatter, date?: unknown, index?: unknown): string {
  return encode(formatter, date === undefined ? nextUuidV7(uuidV7Bytes) : uuidFor(date, index));
}
