import {
  checkInteger,
  checkSources,
  fromCodes,
  IdError,
  isTextOf,
  type RandomSource,
  sampleText,
  takeSecret,
  toAlphabet,
  toCodes,
} from '@ids/core/format';
import { BASE62, CHECK_LENGTH, checkOf, hashOf, isSameText } from './codec.js';

export interface ApiKeyOptions {
  /** Random symbols: 22 to 128, and 30 by default. */
  length?: number;
  random?: RandomSource;
}

export interface IssuedKey<Key extends string = string> {
  /** To show once. */
  key: Key;
  /** The key's SHA-256 in hex, to store. */
  hash: string;
  /** The prefix, `_…` and the last four symbols, to show in a list. */
  hint: string;
}

/** One kind of key. Its functions need no `this`. */
export interface ApiKeyDefinition<Prefix extends string = string> {
  readonly prefix: Prefix;
  /** The source of an RE2-compatible expression that finds such keys in text. */
  readonly pattern: string;
  readonly generate: () => IssuedKey<`${Prefix}_${string}`>;
  /** Checks the prefix, the length and the check. Never throws. */
  readonly is: (value: unknown) => value is `${Prefix}_${string}`;
  /** @throws {IdError} `INVALID_ID` unless `is`. */
  readonly hash: (key: string) => string;
  /** @throws {IdError} `INVALID_ID` unless `is`. */
  readonly hint: (key: string) => string;
  /** Whether `hash` is that of `key`, compared with no early exit. Never throws. */
  readonly verify: (key: unknown, hash: unknown) => boolean;
}

const PREFIX = /^[a-z0-9](?:[a-z0-9_]{0,61}[a-z0-9])?$/;
const HASH_LENGTH = 64;

/**
 * Keys in GitHub's form, which a secret scanner can find and a server can turn away with no look-up.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_SIZE`.
 * @example defineApiKey('acme').generate().key // 'acme_0000000000000000000000000000002C8GjS'
 */
export function defineApiKey<Prefix extends string>(
  prefix: Prefix,
  options: ApiKeyOptions = {},
): ApiKeyDefinition<Prefix> {
  type Key = `${Prefix}_${string}`;
  // No message here shows a text that came: it may be a key.
  if (typeof prefix !== 'string' || !PREFIX.test(prefix)) {
    throw new IdError(
      'INVALID_OPTION',
      'prefix must be 1 to 63 of a-z, 0-9 and _, with no _ at either end',
    );
  }
  const { random = takeSecret } = checkSources(options);
  const { length = 30 } = options;
  checkInteger(length, 'length', 22, 128, 'INVALID_SIZE');
  const lead = `${prefix}_`;
  const alphabet = toAlphabet(BASE62);
  const symbols = length + CHECK_LENGTH;

  const is = (value: unknown): value is Key =>
    typeof value === 'string' &&
    value.length === lead.length + symbols &&
    value.startsWith(lead) &&
    isTextOf(value.slice(lead.length), alphabet) &&
    value.endsWith(checkOf(value.slice(lead.length, -CHECK_LENGTH)));

  function checked(key: string): string {
    if (is(key)) return key;
    const came =
      typeof key === 'string' ? `${(key as string).length} other characters` : typeof key;
    throw new IdError(
      'INVALID_ID',
      `key must be ${lead} and ${symbols} symbols that end in their check; got ${came}`,
    );
  }
  const hintOf = (key: string): string => `${lead}…${key.slice(-4)}`;

  return {
    prefix,
    pattern: `\\b${lead}[0-9A-Za-z]{${symbols}}\\b`,
    generate() {
      const body = sampleText(alphabet, length, random);
      // Made in one piece, so that it shares memory with no other string.
      const key = fromCodes(toCodes(lead + body + checkOf(body))) as Key;
      return { key, hash: hashOf(key), hint: hintOf(key) };
    },
    is,
    hash: (key) => hashOf(checked(key)),
    hint: (key) => hintOf(checked(key)),
    verify: (key, hash) =>
      is(key) &&
      typeof hash === 'string' &&
      hash.length === HASH_LENGTH &&
      isSameText(hashOf(key), hash.toLowerCase()),
  };
}
