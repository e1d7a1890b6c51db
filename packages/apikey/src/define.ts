import {
  fromCodes,
  isBytes,
  type RandomSource,
  sampleText,
  takeSecret,
  throwRedacted,
  toAlphabet,
  toCodes,
} from '@ids/core/format';
import { BASE62, CHECK_LENGTH, checkOf, isChecked } from './codec.js';
import { hashOf, isSameHash } from './hash.js';

/** The options of `defineApiKey`. */
export interface ApiKeyOptions {
  /** The number of random symbols: 22 to 128, and 30 by default. */
  length?: number;
  /** Your own source of bytes, in place of the secure one. */
  random?: RandomSource;
}

/** A new key, with its hash and its hint, which are the parts to store. */
export interface IssuedKey<Key extends string = string> {
  /** The secret key. Show it to its owner once, and do not store it. */
  key: Key;
  /** The key's SHA-256 in hex, to store. */
  hash: string;
  /** The prefix, `_…` and the last four symbols, to show in a list. */
  hint: string;
}

/** One kind of API key. Its functions work without `this`. */
export interface ApiKeyDefinition<Prefix extends string = string> {
  readonly prefix: Prefix;
  /**
   * The source of a regular expression that finds these keys in text. It works in JavaScript, RE2
   * and PostgreSQL.
   */
  readonly pattern: string;
  /** Makes a new key. */
  readonly generate: () => IssuedKey<`${Prefix}_${string}`>;
  /** True if `value` has the right prefix, length and checksum. Never throws. */
  readonly is: (value: unknown) => value is `${Prefix}_${string}`;
  /**
   * Returns the key's SHA-256 in hex, for looking it up.
   *
   * @throws {IdError} `INVALID_ID` if `is(key)` is false.
   */
  readonly hash: (key: string) => string;
  /**
   * Returns the prefix, `_…` and the key's last four symbols.
   *
   * @throws {IdError} `INVALID_ID` if `is(key)` is false.
   */
  readonly hint: (key: string) => string;
  /**
   * Returns whether `hash` is the hash of `key`. The comparison does not stop at the first
   * difference. Never throws.
   */
  readonly verify: (key: unknown, hash: unknown) => boolean;
}

const PREFIX = /^[a-z0-9](?:[a-z0-9_]{0,61}[a-z0-9])?$/;

/**
 * Checks the options. The error messages never show a string that was passed, since it may be a
 * key.
 */
function readOptions(options: ApiKeyOptions): Required<ApiKeyOptions> {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throwRedacted('INVALID_OPTION', 'options', 'an object', options);
  }
  const { length = 30, random = takeSecret } = options;
  if (typeof random !== 'function') throwRedacted('INVALID_OPTION', 'random', 'a function', random);
  if (!Number.isInteger(length) || length < 22 || length > 128) {
    throwRedacted('INVALID_SIZE', 'length', 'an integer from 22 to 128', length);
  }
  return {
    length,
    random(size) {
      const bytes = random(size);
      return isBytes(bytes)
        ? bytes
        : throwRedacted('INVALID_OPTION', 'random bytes', 'a Uint8Array', bytes);
    },
  };
}

/**
 * Defines a kind of API key in GitHub's format. A secret scanner can recognize such a key, and a
 * server can reject a mistyped one without a database lookup.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_SIZE`.
 * @example defineApiKey('acme').generate().key // 'acme_0000000000000000000000000000002C8GjS'
 */
export function defineApiKey<Prefix extends string>(
  prefix: Prefix,
  options: ApiKeyOptions = {},
): ApiKeyDefinition<Prefix> {
  type Key = `${Prefix}_${string}`;
  if (typeof prefix !== 'string' || !PREFIX.test(prefix)) {
    const expected = '1 to 63 of a-z, 0-9 and _, with no _ at either end';
    throwRedacted('INVALID_OPTION', 'prefix', expected, prefix);
  }
  const { length, random } = readOptions(options);
  const lead = `${prefix}_`;
  const alphabet = toAlphabet(BASE62);
  const symbols = length + CHECK_LENGTH;

  const is = (value: unknown): value is Key =>
    typeof value === 'string' &&
    value.length === lead.length + symbols &&
    value.startsWith(lead) &&
    isChecked(value, lead.length);

  const expected = `${lead} and ${symbols} symbols that end in their check`;
  const checked = (key: string): string =>
    is(key) ? key : throwRedacted('INVALID_ID', 'key', expected, key);
  const hintLead = `${lead}…`;
  const hintOf = (key: string): string => hintLead + key.slice(-4);

  return {
    prefix,
    // No `\b` at either end: a leaked key may follow `%3D` or be followed by `_`, and PostgreSQL
    // reads `\b` as a backspace.
    pattern: `${lead}[0-9A-Za-z]{${symbols}}`,
    generate() {
      const body = sampleText(alphabet, length, random);
      // The key is copied into one flat string, so that it shares memory with no other string.
      const key = fromCodes(toCodes(lead + body + checkOf(body))) as Key;
      return { key, hash: hashOf(key), hint: hintOf(key) };
    },
    is,
    hash: (key) => hashOf(checked(key)),
    hint: (key) => hintOf(checked(key)),
    verify: (key, hash) => is(key) && typeof hash === 'string' && isSameHash(hashOf(key), hash),
  };
}
