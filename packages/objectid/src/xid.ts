// An XID is an ObjectId's 96 bits in base32hex, highest first. The last symbol has four unused
// bits.
import { alphabets, decodeBits, encodeBits, throwInvalid, toAlphabet } from '@ids/core/format';
import { toBytes, toHex } from './codec.js';

const scratch = /* @__PURE__ */ new Uint8Array(12);

/**
 * Encodes an ObjectId as the 20 symbols of an XID.
 *
 * @throws {IdError} `INVALID_ID`.
 * @example toXid('4d88e15b60f486e428412dc9') // '9m4e2mr0ui3e8a215n4g'
 */
export function toXid(id: string): string {
  return encodeBits(toBytes(id), toAlphabet(alphabets.base32Hex));
}

/**
 * Converts an XID to 24 hex digits.
 *
 * @throws {IdError} `INVALID_ID`, also if an unused bit is set, so that each ObjectId has only one
 *   XID.
 */
export function fromXid(xid: string): string {
  if (!decodeBits(xid, toAlphabet(alphabets.base32Hex), scratch))
    throwInvalid('INVALID_ID', 'XID', '20 symbols of 0-9 and a-v, the last 0 or g', xid);
  return toHex(scratch);
}
