import { checkOptions } from '@ids/core/format';
import { checks, conversions } from './conversions.js';
import { derived } from './derived.js';
import type { InlineFunction, SqlFunction } from './function.js';
import { generatorHelpers, generators } from './generators.js';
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

/** `CREATE SCHEMA IF NOT EXISTS` wants the right to create one, even where it exists. */
function createSchema(schema: string): string {
  return `IF pg_catalog.to_regnamespace(${literal(schema)}) IS NULL THEN
  BEGIN
    CREATE SCHEMA ${schema};
    -- A column's default needs this of every role that inserts.
    GRANT USAGE ON SCHEMA ${schema} TO PUBLIC;
  EXCEPTION WHEN duplicate_schema THEN -- The holder of the lock before us has made it.
  END;
END IF;`;
}

/**
 * A default or a view holds a function by its OID, and so needs no `USAGE` on the schema, unless the
 * function calls another by name. An upgrade from functions that call none must not lock a role out.
 */
function keepUsage(schema: string): string {
  const inSchema = (name: string): string => literal(`${schema}.${name}`);
  return `FOR grantee IN
  SELECT DISTINCT acl.grantee FROM pg_proc generator
  JOIN pg_language ON pg_language.oid = prolang AND lanname = 'plpgsql'
  JOIN pg_depend ON refclassid = 'pg_proc'::regclass AND refobjid = generator.oid
  LEFT JOIN pg_attrdef ON classid = 'pg_attrdef'::regclass AND pg_attrdef.oid = objid
  LEFT JOIN pg_rewrite ON classid = 'pg_rewrite'::regclass AND pg_rewrite.oid = objid
  JOIN pg_class ON pg_class.oid IN (adrelid, ev_class)
  JOIN pg_attribute ON attrelid = pg_class.oid,
  aclexplode(coalesce(relacl, acldefault('r', relowner)) || attacl) AS acl
  WHERE generator.oid = to_regprocedure(${inSchema('ulid(timestamptz)')})
    AND NOT has_schema_privilege(acl.grantee, pronamespace, 'USAGE')
LOOP
  EXECUTE format('GRANT USAGE ON SCHEMA %s TO %s', ${literal(schema)},
    CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END);
END LOOP;`;
}

/**
 * One statement that defines the ID functions in a schema. It is atomic, and safe to run again or
 * from many connections at once. It needs PostgreSQL 13, no extension and no superuser.
 *
 * @throws {IdError} `INVALID_OPTION` unless `schema` is 1 to 63 bytes with no NUL.
 */
export function postgresFunctions(options: { schema?: string } = {}): string {
  const { schema: name = 'ids' } = checkOptions(options);
  const schema = identifier(checkName(name, 'schema'));
  const helpers = generatorHelpers();
  const steps = [
    `PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true), pg_catalog.pg_advisory_xact_lock(${LOCK});`,
    createSchema(schema),
    keepUsage(schema),
    ...[...conversions(), ...checks(), ...times(), ...derived(), ...helpers].map((each) =>
      createFunction(each, schema),
    ),
    `-- Whoever may call a generator must be able to call its helper. The helpers only compute.
GRANT EXECUTE ON FUNCTION ${helpers.map(({ signature }) => `${schema}.${signature.split(' RETURNS')[0]}`).join(',\n  ')} TO PUBLIC;`,
    ...generators().map((each) => createInline(each, schema)),
    "PERFORM set_config('search_path', callers_path, true);",
  ];
  const body = `
DECLARE
  callers_path pg_catalog.text := pg_catalog.current_setting('search_path');
  grantee pg_catalog.oid;
BEGIN

${steps.join('\n\n')}

END
`;
  return `-- The functions of @ids/sql. Safe to run twice.\nDO ${dollarQuoted(body)};\n`;
}
