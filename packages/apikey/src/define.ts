// No error message shows a string that was passed, since it may be a key.
import {
  type Alphabet,
  checkOptions,
  checkUnused,
  fromCodes,
  isBytes,
  type RandomSource,
  sampleText,
  secretText,
  throwRedacted,
  toAlphabet,
  toCodes,
} from '@ids/core/format';
import { BASE62, CHECK_LENGTH, checkOf, isChecked } from './codec.js';
import { hashOf, isSameHash } from './hash.js';
import type { ApiKeyDefinition, ApiKeyOptions } from './types.js';

const PREFIX = /^[a-z0-9](?:[a-z0-9_]{0,61}[a-z0-9])?$/;

interface Format {
  /** The prefix and its `_`. */
  lead: string;
  /** The number of symbols after that, the checksum included. */
  symbols: number;
}

function toFormat(prefix: unknown, length: number): Format {
  if (typeof prefix !== 'string' || !PREFIX.test(prefix)) {
    const expected = '1 to 63 of a-z, 0-9 and _, with no _ at either end';
    throwRedacted('INVALID_OPTION', 'prefix', expected, prefix);
  }
  if (!Number.isInteger(length) || length < 22 || length > 128) {
    throwRedacted('INVALID_SIZE', 'length', 'an integer from 22 to 128', length);
  }
  return { lead: `${prefix}_`, symbols: length + CHECK_LENGTH };
}

function textFrom(random: RandomSource, alphabet: Alphabet, length: number): string {
  return sampleText(alphabet, length, (size) => {
    const bytes = random(size);
    return isBytes(bytes)
      ? bytes
      : throwRedacted('INVALID_OPTION', 'random bytes', 'a Uint8Array', bytes);
  });
}

/**
 * Defines a kind of API key in GitHub's format. A secret scanner can recognize such a key, and a
 * server can reject a mistyped one without a database lookup.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_SIZE`.
 * @example defineApiKey('acme').generate().key // 'acme_0000000000000000000000000000002C8GjS'
 */
export function defineApiKey<Prefix extends string, OldPrefix extends string = never>(
  prefix: Prefix,
  options: ApiKeyOptions<OldPrefix> = {},
): ApiKeyDefinition<Prefix, OldPrefix> {
  const {
    length = 30,
    oldFormats = [],
    random,
  } = checkOptions(options, ['length', 'oldFormats', 'random']);
  if (random !== undefined && typeof random !== 'function')
    throwRedacted('INVALID_OPTION', 'random', 'a function', random);
  if (!Array.isArray(oldFormats))
    throwRedacted('INVALID_OPTION', 'oldFormats', 'an array of { prefix, length }', oldFormats);
  const current = toFormat(prefix, length);
  const formats = [current];
  for (const old of oldFormats) {
    checkOptions(old, ['prefix', 'length'], 'each old format');
    formats.push(toFormat(old.prefix ?? prefix, old.length ?? length));
  }
  const alphabet = toAlphabet(BASE62);

  function formatOf(value: unknown): Format | undefined {
    if (typeof value !== 'string') return undefined;
    for (const format of formats) {
      const { length: start } = format.lead;
      const fits = value.length === start + format.symbols && value.startsWith(format.lead);
      if (fits && isChecked(value, start)) return format;
    }
    return undefined;
  }

  const is = (value: unknown): value is `${Prefix | OldPrefix}_${string}` =>
    formatOf(value) !== undefined;
  const shapes = formats.map(({ lead, symbols }) => `${lead} and ${symbols} symbols`).join(', or ');
  const check = (key: string): Format =>
    formatOf(key) ?? throwRedacted('INVALID_ID', 'key', `${shapes} that end in their check`, key);
  const hintOf = (key: string, { lead }: Format): string => `${lead}…${key.slice(-4)}`;
  // The longest comes first, so that a long key is not found as a shorter one. There is no `\b` at
  // either end: a leaked key may follow `%3D` or be followed by `_`, and PostgreSQL reads `\b` as a
  // backspace.
  const patterns = [...formats]
    .sort((a, b) => b.symbols - a.symbols)
    .map(({ lead, symbols }) => `${lead}[0-9A-Za-z]{${symbols}}`);

  return {
    prefix,
    pattern: patterns.length > 1 ? `(?:${patterns.join('|')})` : patterns[0],
    generate(unused?: unknown, index?: unknown) {
      if (unused !== undefined) checkUnused(unused, index, 'pass options to defineApiKey');
      const body = random ? textFrom(random, alphabet, length) : secretText(alphabet, length);
      // The key is copied into one flat string, so that it shares memory with no other string.
      const key = fromCodes(toCodes(current.lead + body + checkOf(body))) as `${Prefix}_${string}`;
      return { key, hash: hashOf(key), hint: hintOf(key, current) };
    },
    is,
    hash: (key) => check(key) && hashOf(key),
    hint: (key) => hintOf(key, check(key)),
    verify: (key, hash) => is(key) && typeof hash === 'string' && isSameHash(hashOf(key), hash),
  };
}
