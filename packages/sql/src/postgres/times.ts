// Functions that read an ID's time, and that return the lowest and highest ID of a time.
import { MAX_DATE } from '@ids/core/format';
import { readSymbols, ulidArgument } from './base32.js';
import { readTime, returnTime, version7Head } from './clock.js';
import {
  bytesOf,
  hasOtherThan,
  hexNumber,
  hexOf,
  raiseIf,
  range,
  type SqlFunction,
  uuidOf,
} from './function.js';

/** The milliseconds from 1582-10-15, the epoch of UUID versions 1 and 6, to 1970. */
const GREGORIAN_OFFSET_MS = 12_219_292_800_000;
const DEFAULT_EPOCH = 1_704_067_200_000;

function timeOf(milliseconds: string): string[] {
  return [`ms := ${milliseconds}`, returnTime()];
}

function bound(name: string, twelveBits: number, tail: string): SqlFunction {
  const afterTime = `7${twelveBits.toString(16).padStart(3, '0')}${tail}`;
  const ifInfinite = `
    IF at = '-infinity' THEN RETURN '000000000000${afterTime}'::uuid; END IF;
    IF at = 'infinity' THEN RETURN 'ffffffffffff${afterTime}'::uuid; END IF;`;
  return {
    signature: `${name}(at timestamptz) RETURNS uuid`,
    variables: 'us bigint;',
    statements: [
      ...readTime(ifInfinite),
      `RETURN ${uuidOf(`${version7Head(`${twelveBits}`)} || decode('${tail}', 'hex')`)}`,
    ],
  };
}

export function times(): SqlFunction[] {
  const gregorian = (parts: string): string =>
    `${hexNumber(parts, 1, 15)} / 10000 - ${GREGORIAN_OFFSET_MS}`;
  const ulid = ulidArgument();
  return [
    {
      signature: 'uuid_time(id uuid) RETURNS timestamptz',
      variables: `hex text := ${hexOf('id')}; ms bigint;`,
      statements: [
        raiseIf(
          "substr(hex, 13, 1) NOT IN ('7', '6', '1') OR substr(hex, 17, 1) NOT IN ('8', '9', 'a', 'b')",
          'UUID',
          'of version 1, 6 or 7, which hold a time',
          'id',
        ),
        ...timeOf(`CASE substr(hex, 13, 1)
    WHEN '7' THEN ${hexNumber('hex', 1, 12)}
    WHEN '6' THEN ${gregorian('left(hex, 12) || substr(hex, 14, 3)')}
    ELSE ${gregorian('substr(hex, 14, 3) || substr(hex, 9, 4) || left(hex, 8)')}
  END`),
      ],
    },
    {
      signature: 'ulid_time(id uuid) RETURNS timestamptz',
      variables: 'ms bigint;',
      statements: timeOf(hexNumber(hexOf('id'), 1, 12)),
    },
    {
      signature: 'ulid_time(ulid text) RETURNS timestamptz',
      variables: `${ulid.variables} ms bigint;`,
      statements: [ulid.check, ...timeOf(readSymbols(range(10), 80))],
    },
    {
      signature: 'objectid_time(id text) RETURNS timestamptz',
      variables: 'ms bigint;',
      statements: [
        raiseIf(
          `octet_length(id) <> 24 OR ${hasOtherThan(bytesOf('id'), '0123456789abcdefABCDEF')}`,
          'ObjectId',
          '24 hex digits',
          'id',
        ),
        ...timeOf(`${hexNumber('id', 1, 8)} * 1000`),
      ],
    },
    {
      signature: `snowflake_time(id bigint, epoch_ms bigint DEFAULT ${DEFAULT_EPOCH}, shift int DEFAULT 22) RETURNS timestamptz`,
      variables: 'ms bigint;',
      statements: [
        raiseIf(
          `epoch_ms NOT BETWEEN 0 AND ${MAX_DATE}`,
          'epoch_ms',
          `from 0 to ${MAX_DATE}`,
          'epoch_ms',
        ),
        raiseIf('shift NOT BETWEEN 0 AND 62', 'shift', 'from 0 to 62', 'shift'),
        raiseIf(
          `id < 0 OR (id >> shift) > ${MAX_DATE} - epoch_ms`,
          'Snowflake',
          'from 0, and within its layout',
          'id',
        ),
        ...timeOf('(id >> shift) + epoch_ms'),
      ],
    },
    bound('uuid_v7_lower', 0, '8000000000000000'),
    bound('uuid_v7_upper', 0xfff, 'bfffffffffffffff'),
  ];
}
