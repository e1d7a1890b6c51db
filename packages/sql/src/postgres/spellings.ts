// ULIDs and TypeIDs, to and from `uuid`. 128 bits are handled as 8, 60 and 60, which fit bigints.
import { CROCKFORD } from '@ids/core/format';
import { hexNumber, hexOf, mismatches, refuseIf, type SqlFunction } from './function.js';

const PREFIX = '[a-z]([a-z_]{0,61}[a-z]){0,1}';
const SYMBOLS = `symbols CONSTANT text := '${CROCKFORD}';`;

function terms(
  count: number,
  term: (index: number, shift: number) => string,
  joint: string,
): string {
  return Array.from({ length: count }, (_, i) => term(i, 5 * (count - 1 - i))).join(
    `\n    ${joint} `,
  );
}

/** `count` symbols from place `from`, as hex digits. */
function readSymbols(from: number, count: number, digits: number): string {
  const number = terms(
    count,
    (i, shift) => `((strpos(symbols, substr(id, ${from + i}, 1)) - 1)::bigint << ${shift})`,
    '|',
  );
  return `lpad(to_hex(${number}), ${digits}, '0')`;
}

function writeSymbols(number: string, count: number): string {
  return terms(
    count,
    (_, shift) => `substr(symbols, ((${number} >> ${shift}) & 31)::int + 1, 1)`,
    '||',
  );
}

export function spellings(): SqlFunction[] {
  return [
    {
      signature: 'ulid_to_uuid(ulid text) RETURNS uuid',
      variables: `${SYMBOLS} id text := upper(ulid COLLATE "C");`,
      statements: [
        refuseIf(
          mismatches('id', '[0-7][0-9A-HJKMNP-TV-Z]{25}'),
          'ULID',
          '26 symbols of 0-9 and A-Z less I L O U, the first at most 7',
          'ulid',
        ),
        `RETURN (${[readSymbols(1, 2, 2), readSymbols(3, 12, 15), readSymbols(15, 12, 15)].join('\n    || ')})::uuid`,
      ],
    },
    {
      signature: 'uuid_to_ulid(id uuid) RETURNS text',
      variables: `${SYMBOLS} hex text := ${hexOf('id')};
  top bigint := ${hexNumber('hex', 1, 2)};
  high bigint := ${hexNumber('hex', 3, 15)};
  low bigint := ${hexNumber('hex', 18, 15)};`,
      statements: [
        `RETURN ${[writeSymbols('top', 2), writeSymbols('high', 12), writeSymbols('low', 12)].join('\n    || ')}`,
      ],
    },
    {
      signature: 'typeid_to_uuid(typeid text) RETURNS uuid',
      statements: [
        refuseIf(
          mismatches('typeid', `(${PREFIX}_){0,1}[0-7][0-9a-hjkmnp-tv-z]{25}`),
          'TypeID',
          'an optional prefix_ and 26 lower-case base 32 symbols, the first at most 7',
          'typeid',
        ),
        'RETURN @.ulid_to_uuid(right(typeid, 26))',
      ],
    },
    {
      signature: 'typeid_to_uuid(typeid text, prefix text) RETURNS uuid',
      variables: 'id uuid := @.typeid_to_uuid(typeid);',
      statements: [
        refuseIf(
          'left(typeid, -27) COLLATE "C" <> prefix',
          'TypeID',
          "of the prefix ' || quote_literal(left(prefix, 64)) || '",
          'typeid',
        ),
        'RETURN id',
      ],
    },
    {
      signature: 'uuid_to_typeid(prefix text, id uuid) RETURNS text',
      statements: [
        refuseIf(
          mismatches('prefix', `(${PREFIX}){0,1}`),
          'prefix',
          'up to 63 of a-z and _, with no _ at either end',
          'prefix',
        ),
        `RETURN ltrim(prefix || '_', '_') || lower(@.uuid_to_ulid(id) COLLATE "C")`,
      ],
    },
  ];
}
