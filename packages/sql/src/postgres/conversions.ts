// Converts ULIDs and TypeIDs to and from `uuid`, and validates them.
import {
  encodeSymbols,
  fiveBits,
  isNotBase32,
  isNotUlid,
  LOWER_CASE,
  readUuid,
  UPPER_CASE,
  ulidArgument,
  valueTable,
} from './base32.js';
import { bytesOf, hasOtherThan, raiseIf, range, type SqlFunction } from './function.js';

/** SQL condition: the bytes `lead` are not a valid TypeID prefix. */
function isNotPrefix(): string {
  return `length(lead) > 63 OR btrim(lead, '_') <> lead OR ${hasOtherThan('lead', 'etaoinsrucdlmpgbfhvwykjqxz_')}`;
}

/**
 * Declarations that split the argument `typeid` at its last `_`, into the bytes `lead` and `id`.
 */
function typeIdParts(): string {
  return `whole bytea := ${bytesOf('typeid')};
  id bytea := substr(whole, length(whole) - 25);
  lead bytea := substr(whole, 1, greatest(length(whole) - 27, 0));`;
}

function isNotTypeId(): string {
  return `${isNotBase32(LOWER_CASE)}
    OR length(whole) > 26 AND (lead = '' OR substr(whole, length(whole) - 26, 1) <> '_'
      OR ${isNotPrefix()})`;
}

/** An expression that encodes the variable `bytes` as 26 symbols. */
function encodeBytes(): string {
  return encodeSymbols(range(26).map((at) => fiveBits('bytes', 3 + 5 * at)));
}

/**
 * The declarations that `returnTypeId` needs, in addition to the argument `prefix` and the variable
 * `bytes`.
 */
export function typeIdVariables(): string {
  return `symbols CONSTANT bytea := '${LOWER_CASE}';\n  lead bytea := ${bytesOf('prefix')};`;
}

export function returnTypeId(): string[] {
  return [
    raiseIf(isNotPrefix(), 'prefix', 'up to 63 of a-z and _, with no _ at either end', 'prefix'),
    `RETURN CASE lead WHEN '' THEN '' ELSE prefix || '_' END || ${encodeBytes()}`,
  ];
}

function typeIdToUuid(parameters: string, ...checks: string[]): SqlFunction {
  return {
    signature: `typeid_to_uuid(${parameters}) RETURNS uuid`,
    variables: `${valueTable()}\n  ${typeIdParts()}`,
    statements: [
      raiseIf(
        isNotTypeId(),
        'TypeID',
        'an optional prefix_ and 26 lower-case base 32 symbols, the first at most 7',
        'typeid',
      ),
      ...checks,
      `RETURN ${readUuid()}`,
    ],
  };
}

export function conversions(): SqlFunction[] {
  const ulid = ulidArgument();
  const bytes = 'bytes bytea := uuid_send(id);';
  return [
    {
      signature: 'ulid_to_uuid(ulid text) RETURNS uuid',
      variables: ulid.variables,
      statements: [ulid.check, `RETURN ${readUuid()}`],
    },
    {
      signature: 'uuid_to_ulid(id uuid) RETURNS text',
      variables: `symbols CONSTANT bytea := '${UPPER_CASE}';\n  ${bytes}`,
      statements: [`RETURN ${encodeBytes()}`],
    },
    typeIdToUuid('typeid text'),
    typeIdToUuid(
      'typeid text, prefix text',
      raiseIf(
        `lead <> ${bytesOf('prefix')}`,
        'TypeID',
        "of the prefix ' || quote_literal(left(prefix, 64)) || '",
        'typeid',
      ),
    ),
    {
      signature: 'uuid_to_typeid(prefix text, id uuid) RETURNS text',
      variables: `${typeIdVariables()}\n  ${bytes}`,
      statements: returnTypeId(),
    },
  ];
}

/** Validators for use in a `CHECK` constraint. They return false instead of raising an error. */
export function checks(): SqlFunction[] {
  return [
    {
      signature: 'is_ulid(ulid text) RETURNS boolean',
      variables: `id bytea := ${bytesOf('ulid')};`,
      statements: [`RETURN NOT (${isNotUlid()})`],
    },
    {
      signature: 'is_typeid(typeid text, prefix text) RETURNS boolean',
      variables: typeIdParts(),
      statements: [`RETURN lead = ${bytesOf('prefix')} AND NOT (${isNotTypeId()})`],
    },
  ];
}
