// The random bits come from `gen_random_uuid()`. Its bytes 6 and 8 contain the version and the
// variant, and so are not fully random.
import { MAX_SIZE } from '@ids/core/format';
import { encodeSymbols, UPPER_CASE } from './base32.js';
import { readTime, version7Head } from './clock.js';
import { returnTypeId, typeIdVariables } from './conversions.js';
import { type InlineFunction, raiseIf, range, type SqlFunction } from './function.js';

const DRAW = 'uuid_send(gen_random_uuid())';
const NOW = 'at timestamptz DEFAULT pg_catalog.clock_timestamp()';

/** RFC 9562, section 6.2, method 3: the 12 bits after the time are the fraction of the millisecond. */
function version7Start(): string {
  return version7Head('us % 1000 * 4096 / 1000');
}

/** The statements that return the ULID of the argument `at` and the random bytes `drawn`. */
function returnUlid(): string[] {
  // The low five bits of every byte except byte 6 are random. The top bits of bytes 0 and 1 replace
  // that byte.
  const randomValues = range(16).map((at) =>
    at === 6
      ? '(get_byte(drawn, 0) >> 5) | ((get_byte(drawn, 1) >> 6) << 3)'
      : `get_byte(drawn, ${at}) & 31`,
  );
  const timeValues = range(10).map((at) => `(((us / 1000) >> ${45 - 5 * at}) & 31)::int`);
  return [...readTime(), `RETURN ${encodeSymbols([...timeValues, ...randomValues])}`];
}

/** The helpers that the generators call. Each receives its random bytes, so it need not be volatile. */
export function generatorHelpers(): SqlFunction[] {
  return [
    {
      signature: '_uuid_v7_head(at timestamptz) RETURNS bytea',
      variables: 'us bigint;',
      statements: [...readTime(), `RETURN ${version7Start()}`],
    },
    {
      signature: '_ulid(at timestamptz, drawn bytea) RETURNS text',
      variables: `symbols CONSTANT bytea := '${UPPER_CASE}'; us bigint;`,
      statements: returnUlid(),
    },
    {
      signature: '_typeid(prefix text, at timestamptz, drawn bytea) RETURNS text',
      variables: `${typeIdVariables()}\n  bytes bytea; us bigint;`,
      statements: [
        ...readTime(),
        `bytes := ${version7Start()} || substr(drawn, 9)`,
        ...returnTypeId(),
      ],
    },
    {
      // The caller passes the first random bytes. That volatile argument makes PostgreSQL call this
      // function for each row.
      signature: '_nanoid(size int, drawn bytea) RETURNS text',
      variables: 'parts text[];',
      statements: [
        raiseIf(`size NOT BETWEEN 0 AND ${MAX_SIZE}`, 'size', `from 0 to ${MAX_SIZE}`, 'size'),
        `FOR part IN 1..(size + 15) / 16 LOOP
    parts[part] := encode(substr(overlay(CASE part WHEN 1 THEN drawn ELSE ${DRAW} END PLACING '' FROM 7 FOR 3), 1, 12), 'base64');
  END LOOP`,
        "RETURN translate(left(array_to_string(parts, ''), size), '+/', '-_')",
      ],
      volatility: 'STABLE',
    },
  ];
}

/** A call of a built-in function, qualified with its schema. */
function call(name: string, ...args: (string | number)[]): string {
  return `pg_catalog.${name}(${args.join(', ')})`;
}

/** PostgreSQL inlines the generators, so they also work in a parallel plan. */
export function generators(): InlineFunction[] {
  const draw = call('uuid_send', call('gen_random_uuid'));
  const version7 = call('byteacat', '@._uuid_v7_head($1)', call('substr', draw, 9));
  // Bytes 6 to 8 are replaced with bytes from a second UUID, so that all 21 symbols are fully
  // random.
  const base64 = call('encode', call('overlay', draw, call('substr', draw, 1, 3), 7), "'base64'");
  const urlSafe = call('replace', call('replace', base64, "'+'", "'-'"), "'/'", "'_'");
  return [
    {
      signature: `uuid_v7(${NOW}) RETURNS uuid`,
      expression: `${call('encode', version7, "'hex'")}::pg_catalog.uuid`,
    },
    { signature: `ulid(${NOW}) RETURNS text`, expression: `@._ulid($1, ${draw})` },
    {
      signature: 'typeid(prefix text) RETURNS text',
      expression: `@._typeid($1, ${call('clock_timestamp')}, ${draw})`,
    },
    {
      signature: 'nanoid(size int DEFAULT 21) RETURNS text',
      expression: `CASE WHEN ${call('int4ge', '$1', 0)} AND ${call('int4le', '$1', 21)}
    THEN ${call('substr', urlSafe, 1, '$1')}
    ELSE @._nanoid($1, ${draw}) END`,
    },
  ];
}
