import {
  CROCKFORD,
  CROCKFORD_CODES,
  fromCodes,
  readNumber,
  throwInvalid,
  toAlphabet,
  writeNumber,
} from '@ids/core/format';
import { type Snowflake, toValue } from './value.js';

const LENGTH = 13;
const SHAPE = /^[0-9A-F][0-9A-HJKMNP-TV-Z]{12}$/i;

const buffer = /* @__PURE__ */ new ArrayBuffer(8);
const bytes = /* @__PURE__ */ new Uint8Array(buffer);
const view = /* @__PURE__ */ new DataView(buffer);

/**
 * Encodes a 64-bit ID as the 13 Crockford symbols of a TSID.
 *
 * @throws {IdError} `INVALID_ID`, also for 2^64 and above.
 * @example toTsid(501438102971408389n) // '0DXBQ9H279R05'
 */
export function toTsid(id: Snowflake): string {
  const value = toValue(id);
  if (BigInt.asUintN(64, value) !== value)
    throwInvalid('INVALID_ID', 'Snowflake', 'below 2^64', id);
  view.setBigUint64(0, value);
  return fromCodes(writeNumber(new Array<number>(LENGTH), bytes, CROCKFORD_CODES));
}

/**
 * Decodes a TSID's 13 symbols, in either case, to a 64-bit ID.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function fromTsid(text: string): bigint {
  if (typeof text !== 'string' || !SHAPE.test(text)) {
    throwInvalid(
      'INVALID_ID',
      'TSID',
      '13 symbols of 0-9 and A-Z less I L O U, the first at most F',
      text,
    );
  }
  readNumber(text.toUpperCase(), toAlphabet(CROCKFORD), bytes);
  return view.getBigUint64(0);
}
