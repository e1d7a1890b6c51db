import { checkOptions } from '@ids/core/format';
import { checks, conversions } from './conversions.js';
import { derived } from './derived.js';
import type { InlineFunction, SqlFunction } from './function.js';
import { generatorHelpers, generators } from './generators.js';
import { portable } from './portable.js';
import { checkName, dollarQuoted, identifier, literal } from './quote.js';
import { times } from './times.js';

/** The key of the advisory lock: the bytes of `@ids/sql`. */
const LOCK = "x'406964732f73716c'::pg_catalog.int8";

function createFunction(
  { signature, variables, statements, volatility = 'IMMUTABLE' }: SqlFunction,
  schema: string,
): string {
  const body = `${variables ? `\nDECLARE\n  ${variables}` : ''}\nBEGIN\n${statements.map((each) => `  ${each};\n`).join('')}END\n`;
  return `CREATE OR REPLACE FUNCTION ${schema}.${signature}
LANGUAGE plpgsql ${volatility} STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS ${dollarQuoted(body)};`;
}

function createInline({ signature, expression }: InlineFunction, schema: string): string {
  return `CREATE OR REPLACE FUNCTION ${schema}.${signature}
LANGUAGE sql VOLATILE PARALLEL SAFE
AS ${dollarQuoted(`\n  SELECT ${expression.split('@').join(schema)}\n`)};`;
}

/**
 * `CREATE SCHEMA IF NOT EXISTS` is not used, because it needs the privilege to create a schema even
 * if the schema exists.
 */
function createSchema(schema: string): string {
  return `IF pg_catalog.to_regnamespace(${literal(schema)}) IS NULL THEN
  BEGIN
    CREATE SCHEMA ${schema};
    -- A role that inserts needs this if a column's default calls a helper by name.
    GRANT USAGE ON SCHEMA ${schema} TO PUBLIC;
  EXCEPTION WHEN duplicate_schema THEN -- Another session created it while this one waited for the lock.
  END;
END IF;`;
}

function publicFunctions(): SqlFunction[] {
  return [...conversions(), ...checks(), ...times(), ...derived()];
}

/** The name of every function that the script defines. */
export function functionNames(): string[] {
  const all = [...publicFunctions(), ...generatorHelpers(), ...generators()];
  return [...new Set(all.map(({ signature }) => signature.split('(')[0]))];
}

/**
 * Returns one SQL statement that defines the ID functions in a schema. The statement is atomic, and
 * safe to run again or from many connections at once. It needs PostgreSQL 13 or later, but no
 * extension and no superuser.
 *
 * @throws {IdError} `INVALID_OPTION` unless `schema` is 1 to 63 bytes with no NUL.
 */
export function postgresFunctions(options: { schema?: string } = {}): string {
  const { schema: name = 'ids' } = checkOptions(options, ['schema']);
  const schema = identifier(checkName(name, 'schema'));
  const helpers = generatorHelpers();
  const steps = [
    `PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true), pg_catalog.pg_advisory_xact_lock(${LOCK});`,
    createSchema(schema),
    ...[...publicFunctions(), ...helpers].map((each) => createFunction(each, schema)),
    `-- A role that may call a generator must be able to call its helper. The helpers access no data.
GRANT EXECUTE ON FUNCTION ${helpers.map(({ signature }) => `${schema}.${signature.split(' RETURNS')[0]}`).join(',\n  ')} TO PUBLIC;`,
    ...generators().map((each) => createInline(each, schema)),
    "PERFORM set_config('search_path', callers_path, true);",
  ];
  const body = `
DECLARE
  callers_path pg_catalog.text := pg_catalog.current_setting('search_path');
BEGIN

${steps.join('\n\n')}

END
`;
  const block = `DO ${dollarQuoted(body)}`;
  // Only the schema's name can contain a line break inside quotes, or a character outside ASCII.
  return `-- The functions of @ids/sql. Safe to run twice.\n${/^[ -~]*$/.test(name) ? block : portable(block)};\n`;
}
