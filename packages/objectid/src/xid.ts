// An XID is an ObjectId's 96 bits in base32hex, five at a time from the top, with four to spare.
import {
  alphabets,
  fromCodes,
  readNumber,
  refuse,
  toAlphabet,
  writeNumber,
} from '@ids/core/format';
import { spell, toBytes } from './codec.js';

const LENGTH = 20;
/** The bits as one number, which is sixteen times the ObjectId's. */
const shifted = /* @__PURE__ */ new Uint8Array(13);

/**
 * An ObjectId as the 20 symbols of an XID.
 *
 * @throws {IdError} `INVALID_ID`.
 * @example toXid('4d88e15b60f486e428412dc9') // '9m4e2mr0ui3e8a215n4g'
 */
export function toXid(id: string): string {
  const bytes = toBytes(id);
  for (let i = 0; i <= 12; i++)
    shifted[i] = (i > 0 ? bytes[i - 1] << 4 : 0) | (i < 12 ? bytes[i] >> 4 : 0);
  return fromCodes(
    writeNumber(new Array<number>(LENGTH), shifted, toAlphabet(alphabets.base32Hex).codes),
  );
}

/**
 * The 24 hex digits of an XID.
 *
 * @throws {IdError} `INVALID_ID`, also where a spare bit is set: each ObjectId has one spelling.
 */
export function fromXid(xid: string): string {
  const isRead =
    typeof xid === 'string' &&
    xid.length === LENGTH &&
    readNumber(xid, toAlphabet(alphabets.base32Hex), shifted) > 0;
  if (!isRead || (shifted[12] & 15) !== 0)
    refuse('INVALID_ID', 'XID', '20 symbols of 0-9 and a-v, the last 0 or g', xid);
  for (let i = 0; i < 12; i++) shifted[i] = (shifted[i] << 4) | (shifted[i + 1] >> 4);
  return spell(shifted);
}
