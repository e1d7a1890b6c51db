import {
  checkTime,
  checkUnused,
  looksLikeTime,
  MAX_TIME_48,
  nextUuidV7,
  throwInvalid,
  uuidV7At,
} from '@ids/core/format';
import { encode, type Formatter, formatterOf, type TypeId } from './codec.js';

const bytes = /* @__PURE__ */ new Uint8Array(16);

/**
 * Returns the UUID for a generator's argument. Only a `Date` is a time, because a callback is passed
 * numbers too.
 */
function uuidFor(date: unknown, index: unknown): Int32Array {
  if (typeof date === 'object' && looksLikeTime(date))
    return uuidV7At(checkTime(date, MAX_TIME_48));
  checkUnused(date, index, 'for a time, pass a Date');
  return nextUuidV7();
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
    throwInvalid('INVALID_OPTION', 'date', 'a Date (for an existing ID, use typeIdFromUuid)', date);
  }
  return generate(formatterOf(prefix), date);
}

/** Returns a new TypeID with the formatter's prefix. The other arguments are a generator's own. */
export function generate(formatter: Formatter, date?: unknown, index?: unknown): string {
  const words = date === undefined ? nextUuidV7() : uuidFor(date, index);
  for (let at = 0; at < 16; at += 4) {
    const word = words[at >> 2];
    bytes[at] = word >> 24;
    bytes[at + 1] = word >> 16;
    bytes[at + 2] = word >> 8;
    bytes[at + 3] = word;
  }
  return encode(formatter, bytes);
}
