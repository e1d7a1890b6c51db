// An XID is an ObjectId's 96 bits in base32hex, five at a time from the top, with four to spare.
import { alphabets, readBits, refuse, spellBits, toAlphabet } from '@ids/core/format';
import { spell, toBytes } from './codec.js';

const scratch = /* @__PURE__ */ new Uint8Array(12);

/**
 * An ObjectId as the 20 symbols of an XID.
 *
 * @throws {IdError} `INVALID_ID`.
 * @example toXid('4d88e15b60f486e428412dc9') // '9m4e2mr0ui3e8a215n4g'
 */
export function toXid(id: string): string {
  return spellBits(toBytes(id), toAlphabet(alphabets.base32Hex));
}

/**
 * The 24 hex digits of an XID.
 *
 * @throws {IdError} `INVALID_ID`, also where a spare bit is set: each ObjectId has one spelling.
 */
export function fromXid(xid: string): string {
  if (!readBits(xid, toAlphabet(alphabets.base32Hex), scratch))
    refuse('INVALID_ID', 'XID', '20 symbols of 0-9 and a-v, the last 0 or g', xid);
  return spell(scratch);
}
