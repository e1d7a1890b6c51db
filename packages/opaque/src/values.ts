// Converts each type of database key to bytes and back. Error messages never show a string, since
// it may be a secret.
import {
  decodeBase32,
  decodeUuid,
  encodeBase32,
  encodeUuid,
  fromCodes,
  highDigit,
  isBase32,
  isUuid,
  lowDigit,
  readHex24,
  throwRedacted,
} from '@ids/core/format';

/** What `decode` returns for each `type`. */
export interface Values {
  number: number;
  bigint: bigint;
  uuid: string;
  ulid: string;
  objectid: string;
}

/** The types of database key that an opaque ID can hide. */
export type OpaqueType = keyof Values;

/** Two views of the same bytes of a key. */
export interface Plain {
  bytes: Uint8Array;
  view: DataView;
}

/** How one type of key is written as bytes. */
export interface ValueCodec<Value> {
  length: number;
  /** The JSON Schema of what `read` returns. */
  schema: Record<string, unknown>;
  /** @throws {IdError} `INVALID_ID`. */
  write(value: unknown, to: Plain): void;
  read(from: Plain): Value | null;
}

const TWO_TO_32 = 0x1_0000_0000;

function isDecimal(value: unknown): value is string {
  return typeof value === 'string' && /^0*\d{1,20}$/.test(value);
}

/** The codec of each `type`. */
export const CODECS: { [Type in OpaqueType]: ValueCodec<Values[Type]> } = {
  number: {
    length: 8,
    schema: { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
    write(value, { view }) {
      // `pg` returns a `bigserial` as a string.
      const whole = (isDecimal(value) ? Number(value) : value) as number;
      if (!Number.isSafeInteger(whole) || whole < 0) {
        const expected = "an integer or decimal text from 0 to 2^53-1, or the type 'bigint'";
        throwRedacted('INVALID_ID', 'value', expected, value);
      }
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
    schema: { type: 'integer', minimum: 0 },
    write(value, { view }) {
      const big = isDecimal(value) ? BigInt(value) : value;
      if (typeof big !== 'bigint' || BigInt.asUintN(64, big) !== big) {
        throwRedacted(
          'INVALID_ID',
          'value',
          'a bigint or decimal text, from 0 to below 2^64',
          value,
        );
      }
      view.setBigUint64(0, big);
    },
    read: ({ view }) => view.getBigUint64(0),
  },
  uuid: {
    length: 16,
    schema: { type: 'string', format: 'uuid' },
    write(value, { bytes }) {
      if (!isUuid(value))
        throwRedacted('INVALID_ID', 'UUID', 'hex digits grouped 8-4-4-4-12', value);
      bytes.set(decodeUuid(value));
    },
    read: ({ bytes }) => encodeUuid(bytes),
  },
  ulid: {
    length: 16,
    schema: { type: 'string', pattern: '^[0-7][0-9A-HJKMNP-TV-Z]{25}$' },
    write(value, { bytes }) {
      if (!isBase32(value)) throwRedacted('INVALID_ID', 'ULID', "26 of Crockford's symbols", value);
      bytes.set(decodeBase32(value, 'ULID'));
    },
    read: ({ bytes }) => encodeBase32(bytes),
  },
  objectid: {
    length: 12,
    schema: { type: 'string', pattern: '^[0-9a-f]{24}$' },
    write(value, { bytes }) {
      if (typeof value !== 'string' || !/^[0-9a-f]{24}$/i.test(value))
        throwRedacted('INVALID_ID', 'ObjectId', '24 hex digits', value);
      for (let i = 0; i < 12; i++)
        bytes[i] = readHex24(value, 6 * Math.floor(i / 3)) >> (16 - 8 * (i % 3));
    },
    read: ({ bytes }) => fromCodes([...bytes].flatMap((byte) => [highDigit(byte), lowDigit(byte)])),
  },
};
