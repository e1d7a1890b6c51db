import { MAX_SIZE } from '@ids/core/format';
import { hexOf, refuseIf, type SqlFunction } from './function.js';

/** The symbols of base 64 in the 120 bits of `randomHex`. */
const SYMBOLS_PER_DRAW = 20;

export function generators(): SqlFunction[] {
  const drawn = hexOf('gen_random_uuid()');
  // The 13th and 17th digits hold the version and the variant, and so are left out.
  const randomHex = `overlay(overlay(${drawn} PLACING '' FROM 17 FOR 1) PLACING '' FROM 13 FOR 1)`;
  return [
    {
      signature: 'uuid_v7(at timestamptz DEFAULT pg_catalog.clock_timestamp()) RETURNS uuid',
      statements: [`RETURN (@._time_hex(at) || '7' || substr(${drawn}, 14))::uuid`],
    },
    {
      signature: 'ulid(at timestamptz DEFAULT pg_catalog.clock_timestamp()) RETURNS text',
      statements: [`RETURN @.uuid_to_ulid((@._time_hex(at) || left(${randomHex}, 20))::uuid)`],
    },
    {
      signature: 'nanoid(size int DEFAULT 21) RETURNS text',
      variables: "parts text[] := '{}';",
      statements: [
        refuseIf(`size NOT BETWEEN 0 AND ${MAX_SIZE}`, 'size', `from 0 to ${MAX_SIZE}`, 'size'),
        `FOR part IN 1..(size + ${SYMBOLS_PER_DRAW - 1}) / ${SYMBOLS_PER_DRAW} LOOP
    parts[part] := encode(decode(${randomHex}, 'hex'), 'base64');
  END LOOP`,
        "RETURN translate(left(array_to_string(parts, ''), size), '+/', '-_')",
      ],
    },
  ].map((each) => ({ ...each, isVolatile: true }));
}
