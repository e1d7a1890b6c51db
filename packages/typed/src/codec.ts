// TypeID 0.3: an optional prefix and `_`, then 128 bits in lower-case Crockford base 32.
import {
  decodeBase32,
  decodeUuid,
  encodeUuid,
  type Formatter,
  formatBase32,
  readUint48,
  startingWith,
  throwInvalid,
  toCodes,
} from '@ids/core/format';

/** A TypeID with this prefix. */
export type TypeId<Prefix extends string = string> = string extends Prefix
  ? string
  : Prefix extends ''
    ? string
    : `${Prefix}_${string}`;

/** The result of `parseTypeId`. */
export interface TypeIdParts<Prefix extends string = string> {
  prefix: Prefix;
  /** The 26 symbols after the prefix. */
  suffix: string;
  uuid: string;
}

export const SUFFIX_LENGTH = 26;
const PREFIX = /^(?:[a-z](?:[a-z_]{0,61}[a-z])?)?$/;
const TYPE_ID = /^(?:[a-z](?:[a-z_]{0,61}[a-z])?_)?[0-7][0-9a-hjkmnp-tv-z]{25}$/;
/** The source of a regular expression for the symbols after the prefix. */
export const SUFFIX_PATTERN = '[0-7][0-9a-hjkmnp-tv-z]{25}';
const SYMBOLS = /* @__PURE__ */ toCodes('0123456789abcdefghjkmnpqrstvwxyz');
const MAX_FORMATTERS = 256;

const formatters = /* @__PURE__ */ new Map<string, Formatter>();

/** The rule that `isPrefix` checks, for error messages. */
export const PREFIX_RULE = 'up to 63 of a-z and _, with no _ at either end';

/** Returns whether a TypeID may have this prefix. */
export function isPrefix(prefix: unknown): boolean {
  return typeof prefix === 'string' && PREFIX.test(prefix);
}

/** Checks a prefix, and returns it with its `_`. An empty prefix has no `_`. */
export function leadOf(prefix: string): string {
  if (!isPrefix(prefix)) throwInvalid('INVALID_OPTION', 'prefix', PREFIX_RULE, prefix);
  return prefix === '' ? '' : `${prefix}_`;
}

/**
 * Returns the formatter for a prefix. Formatters are cached, so that each prefix is checked once.
 */
export function formatterOf(prefix: string): Formatter {
  let formatter = formatters.get(prefix);
  if (!formatter) {
    formatter = startingWith(leadOf(prefix));
    if (formatters.size === MAX_FORMATTERS) formatters.clear();
    formatters.set(prefix, formatter);
  }
  return formatter;
}

/** Encodes a UUID's 16 bytes as a TypeID with the formatter's prefix. */
export function encode(formatter: Formatter, bytes: Uint8Array): string {
  return formatBase32(readUint48(bytes), bytes, 6, SYMBOLS, formatter);
}

function prefixOf(id: string): string {
  return id.slice(0, -SUFFIX_LENGTH - 1);
}

/** Returns whether a prefix was passed. A number is the index in `ids.map(parseTypeId)`. */
function isGiven(prefix: string | undefined): prefix is string {
  return prefix !== undefined && typeof prefix !== 'number';
}

/**
 * Returns whether `parseTypeId` would succeed. No ID makes it throw.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad `expectedPrefix`.
 */
export function isValidTypeId(id: unknown): boolean;
export function isValidTypeId(id: unknown, expectedPrefix?: string): boolean;
export function isValidTypeId(id: unknown, expectedPrefix?: string): boolean {
  const isTypeId = typeof id === 'string' && TYPE_ID.test(id);
  if (!isGiven(expectedPrefix)) return isTypeId;
  if (isTypeId && prefixOf(id) === expectedPrefix) return true;
  leadOf(expectedPrefix);
  return false;
}

/**
 * Returns the parts of a TypeID. Its UUID may be any 128 bits.
 *
 * @throws {IdError} `INVALID_ID`, also for a prefix other than `expectedPrefix`.
 */
export function parseTypeId(id: string): TypeIdParts;
export function parseTypeId<Prefix extends string = string>(
  id: string,
  expectedPrefix?: Prefix,
): TypeIdParts<Prefix>;
export function parseTypeId<Prefix extends string = string>(
  id: string,
  expectedPrefix?: Prefix,
): TypeIdParts<Prefix> {
  if (!isValidTypeId(id)) {
    throwInvalid(
      'INVALID_ID',
      'TypeID',
      'an optional prefix_ and 26 lower-case base 32 symbols, the first at most 7',
      id,
    );
  }
  const prefix = prefixOf(id) as Prefix;
  if (isGiven(expectedPrefix) && prefix !== expectedPrefix) {
    leadOf(expectedPrefix);
    throwInvalid('INVALID_ID', "the TypeID's prefix", `"${expectedPrefix}"`, prefix);
  }
  const suffix = id.slice(-SUFFIX_LENGTH);
  return { prefix, suffix, uuid: encodeUuid(decodeBase32(suffix, 'suffix')) };
}

/**
 * Converts a UUID of any version to a TypeID.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad prefix; `INVALID_ID` unless `uuid` has UUID shape.
 */
export function typeIdFromUuid<Prefix extends string>(
  prefix: Prefix,
  uuid: string,
): TypeId<Prefix> {
  return encode(formatterOf(prefix), decodeUuid(uuid)) as TypeId<Prefix>;
}
