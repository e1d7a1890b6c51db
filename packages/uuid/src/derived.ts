// UUIDs that are computed from a name, so that a second run or our SQL functions produce the same
// ones. So can anyone who knows the name and the namespace.
import { checkTime, MAX_TIME_48, readWord, type Time } from '@ids/core/format';
import { _SHA256 } from '@noble/hashes/sha2.js';
import { writeStamped } from './bytes.js';
import { type Input, type NameBasedGenerator, nameBased, nameHash } from './names.js';

const sha256 = /* @__PURE__ */ nameHash(() => new _SHA256());

/**
 * Derives a version 8 UUID from a name, using SHA-256 (RFC 9562, appendix B.2). It takes the same
 * arguments as `v5`.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_ID` (the namespace), `INSUFFICIENT_BYTES`.
 * @example v8From('www.example.com', v5.DNS) // '5c146b14-3c52-8afd-938a-375d0df1fbf6'
 */
export const v8From: NameBasedGenerator = /* @__PURE__ */ nameBased(8, sha256);

/**
 * Derives a version 7 UUID that has this time, and the other bits of `v8From(name, namespace)`. It
 * keeps no state.
 *
 * @param time - A `Date`, or Unix milliseconds.
 * @throws {IdError} `INVALID_TIME` outside 0 to 2^48-1; `INVALID_OPTION`; `INVALID_ID` (the namespace).
 * @example v7From(1645557742000, 'www.example.com', v5.DNS) // '017f22e2-79b0-7afd-938a-375d0df1fbf6'
 */
export function v7From(time: Time, name: Input, namespace: Input): string {
  const ms = checkTime(time, MAX_TIME_48);
  const sum = sha256(name, namespace);
  const first = Math.floor(ms / 0x1_0000) | 0;
  const second = (ms << 16) | (readWord(sum, 4) & 0xffff);
  return writeStamped(
    undefined,
    0,
    7,
    first,
    second,
    readWord(sum, 8),
    readWord(sum, 12),
  ) as string;
}
