// Times go through UTC and whole numbers: a zone would shift them, and a double would round them.
import { MAX_DATE, MAX_TIME_48 } from '@ids/core/format';
import { hexNumber, hexOf, mismatches, refuseIf, type SqlFunction } from './function.js';

const DAY_MS = 86_400_000;
/** From 1582-10-15, where versions 1 and 6 count from, to 1970. */
const GREGORIAN_OFFSET_MS = 12_219_292_800_000;
const DEFAULT_EPOCH = 1_704_067_200_000;

function timeOf(milliseconds: string): string {
  return `RETURN @._from_ms(${milliseconds})`;
}

function bound(name: string, tail: string): SqlFunction {
  return {
    signature: `${name}(at timestamptz) RETURNS uuid`,
    statements: [`RETURN (@._time_hex(at) || '${tail}')::uuid`],
  };
}

export function times(): SqlFunction[] {
  const gregorian = (parts: string): string =>
    timeOf(`${hexNumber(parts, 1, 15)} / 10000 - ${GREGORIAN_OFFSET_MS}`);
  return [
    {
      signature: '_from_ms(ms bigint) RETURNS timestamptz',
      statements: [
        `RETURN (timestamp 'epoch' + make_interval(days => (ms / ${DAY_MS})::int)
    + (ms % ${DAY_MS}) * interval '1 millisecond') AT TIME ZONE 'UTC'`,
      ],
    },
    {
      signature: '_time_hex(at timestamptz) RETURNS text',
      variables: "utc timestamp := at AT TIME ZONE 'UTC';",
      statements: [
        refuseIf(
          `at < 'epoch' OR at >= @._from_ms(${MAX_TIME_48 + 1})`,
          'time',
          'from 1970 to 2^48-1 ms later',
          'utc',
        ),
        `RETURN lpad(to_hex(date_part('epoch', date_trunc('second', utc))::bigint * 1000
    + date_part('microseconds', utc)::bigint % 1000000 / 1000), 12, '0')`,
      ],
    },
    {
      signature: 'uuid_time(id uuid) RETURNS timestamptz',
      variables: `hex text := ${hexOf('id')};`,
      statements: [
        refuseIf(
          mismatches('hex', '.{12}[167]...[89ab].*'),
          'UUID',
          'of version 1, 6 or 7, which hold a time',
          'id',
        ),
        `CASE substr(hex, 13, 1)
    WHEN '7' THEN ${timeOf(hexNumber('hex', 1, 12))};
    WHEN '6' THEN ${gregorian('left(hex, 12) || substr(hex, 14, 3)')};
    ELSE ${gregorian('substr(hex, 14, 3) || substr(hex, 9, 4) || left(hex, 8)')};
  END CASE`,
      ],
    },
    {
      signature: 'ulid_time(id uuid) RETURNS timestamptz',
      statements: [timeOf(hexNumber(hexOf('id'), 1, 12))],
    },
    {
      signature: 'ulid_time(ulid text) RETURNS timestamptz',
      statements: ['RETURN @.ulid_time(@.ulid_to_uuid(ulid))'],
    },
    {
      signature: 'objectid_time(id text) RETURNS timestamptz',
      statements: [
        refuseIf(mismatches('id', '[0-9a-fA-F]{24}'), 'ObjectId', '24 hex digits', 'id'),
        timeOf(`${hexNumber('id', 1, 8)} * 1000`),
      ],
    },
    {
      signature: `snowflake_time(id bigint, epoch_ms bigint DEFAULT ${DEFAULT_EPOCH}, shift int DEFAULT 22) RETURNS timestamptz`,
      statements: [
        refuseIf(
          `epoch_ms NOT BETWEEN 0 AND ${MAX_DATE}`,
          'epoch_ms',
          `from 0 to ${MAX_DATE}`,
          'epoch_ms',
        ),
        refuseIf('shift NOT BETWEEN 0 AND 62', 'shift', 'from 0 to 62', 'shift'),
        refuseIf(
          `id < 0 OR (id >> shift) > ${MAX_DATE} - epoch_ms`,
          'Snowflake',
          'from 0, and within its layout',
          'id',
        ),
        timeOf('(id >> shift) + epoch_ms'),
      ],
    },
    bound('uuid_v7_lower', '70008000000000000000'),
    bound('uuid_v7_upper', '7fffbfffffffffffffff'),
  ];
}
