import type { Accepted, RandomSource, StandardJsonProps, StandardProps } from '@ids/core/format';

/** The options of `defineCode`. */
export interface CodeOptions {
  /** The number of symbols, the checksum included: 4 to 64, and 12 by default. */
  length?: number;
  /** `'crockford'` by default: the digits, and the capitals except I, L, O and U. */
  alphabet?: 'crockford' | 'digits';
  /** How many symbols `format` puts between hyphens: 4 by default, and 0 for no hyphens. */
  group?: number;
  /** Whether the last symbol is a checksum; `true` by default. */
  check?: boolean;
  /** Words that no new code may contain. */
  blocklist?: Iterable<string>;
  /** Your own source of bytes, in place of the secure one. */
  random?: RandomSource;
}

/** One kind of code. Its functions need no `this`. */
export interface CodeDefinition {
  /** The random bits of a code, before any blocklist. */
  readonly bits: number;
  /**
   * A new code in its stored spelling: upper case, with no separators.
   *
   * @throws {IdError} `INVALID_OPTION` if the blocklist leaves too few codes, or `random` gives no
   *   usable bytes.
   */
  readonly generate: () => string;
  /**
   * A stored code split into groups, to show.
   *
   * @throws {IdError} `INVALID_ID` if `is(code)` is false.
   */
  readonly format: (code: string) => string;
  /** The stored spelling of what a person typed, or `null` if that is no valid code. Never throws. */
  readonly normalize: (typed: unknown) => string | null;
  /** True only for a valid code in its stored spelling. Never throws. */
  readonly is: (value: unknown) => value is Accepted<string>;
  /** A Standard Schema, from typed text to the stored spelling. */
  readonly '~standard': StandardProps<string, string>;
}

/** What `defineCode` gives: a definition that is a Standard JSON Schema too. */
export interface CodeSchema extends CodeDefinition {
  /** The source of a regular expression for the stored spelling. It does not test the checksum. */
  readonly pattern: string;
  readonly '~standard': StandardJsonProps<string, string>;
}
