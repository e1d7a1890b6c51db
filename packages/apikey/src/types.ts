import type { RandomSource } from '@ids/core/format';

/** A format that keys were issued in earlier. What it omits is as in the current format. */
export interface OldFormat<Prefix extends string = string> {
  prefix?: Prefix;
  length?: number;
}

/** The options of `defineApiKey`. */
export interface ApiKeyOptions<OldPrefix extends string = string> {
  /** The number of random symbols: 22 to 128, and 30 by default. */
  length?: number;
  /** Earlier formats, whose keys are still accepted. */
  oldFormats?: readonly OldFormat<OldPrefix>[];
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
export interface ApiKeyDefinition<
  Prefix extends string = string,
  OldPrefix extends string = never,
> {
  readonly prefix: Prefix;
  /**
   * The source of a regular expression that finds these keys in text. It works in JavaScript, RE2
   * and PostgreSQL.
   */
  readonly pattern: string;
  /** Makes a new key. */
  readonly generate: () => IssuedKey<`${Prefix}_${string}`>;
  /** True if `value` has the right checksum, in the current format or an old one. Never throws. */
  readonly is: (value: unknown) => value is `${Prefix | OldPrefix}_${string}`;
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
