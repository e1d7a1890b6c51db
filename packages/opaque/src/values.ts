// Each type of database key, to its bytes and back.
import {
  checkInteger,
  decodeBase32,
  decodeUuid,
  encodeBase32,
  encodeUuid,
  fromCodes,
  highDigit,
  lowDigit,
  readHex24,
  refuse,
} from '@ids/core/format';

/** What `decode` gives for each `type`. */
export interface Values {
  number: number;
  bigint: bigint;
  uuid: string;
  ulid: string;
  objectid: string;
}

export type OpaqueType = keyof Values;

/** A value's bytes, seen both ways. */
export interface Plain {
  bytes: Uint8Array;
  view: DataView;
}

export interface ValueCodec<Value> {
  length: number;
  /** @throws {IdError} `INVALID_ID`. */
  write(value: unknown, to: Plain): void;
  read(from: Plain): Value | null;
}

const TWO_TO_32 = 0x1_0000_0000;

export const CODECS: { [Type in OpaqueType]: ValueCodec<Values[Type]> } = {
  number: {
    length: 8,
    write(value, { view }) {
      const whole = checkInteger(value, 'value', 0, Number.MAX_SAFE_INTEGER, 'INVALID_ID');
      view.setUint32(0, whole / TWO_TO_32);
      view.setUint32(4, whole);
    },
    read({ view }) {
      const value = view.getUint32(0) * TWO_TO_32 + view.getUint32(4);
      return value <= Number.MAX_SAFE_INTEGER ? value : null;
    },
  },
  bigint: {
    length: 8,
    write(value, { view }) {
      const big = typeof value === 'string' && /^\d{1,20}$/.test(value) ? BigInt(value) : value;
      if (typeof big !== 'bigint' || BigInt.asUintN(64, big) !== big) {
        refuse('INVALID_ID', 'value', 'a bigint or decimal text, from 0 to below 2^64', value);
      }
      view.setBigUint64(0, big);
    },
    read: ({ view }) => view.getBigUint64(0),
  },
  uuid: {
    length: 16,
    write: (value, { bytes }) => bytes.set(decodeUuid(value)),
    read: ({ bytes }) => encodeUuid(bytes),
  },
  ulid: {
    length: 16,
    write: (value, { bytes }) => bytes.set(decodeBase32(value, 'ULID')),
    read: ({ bytes }) => encodeBase32(bytes),
  },
  objectid: {
    length: 12,
    write(value, { bytes }) {
      if (typeof value !== 'string' || !/^[0-9a-f]{24}$/i.test(value))
        refuse('INVALID_ID', 'ObjectId', '24 hex digits', value);
      for (let i = 0; i < 12; i++)
        bytes[i] = readHex24(value, 6 * Math.floor(i / 3)) >> (16 - 8 * (i % 3));
    },
    read: ({ bytes }) => fromCodes([...bytes].flatMap((byte) => [highDigit(byte), lowDigit(byte)])),
  },
};
