import type { Accepted, RandomSource, StandardJsonProps } from '@ids/core/format';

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

/** One kind of code. Its functions work without `this`. */
export interface CodeDefinition {
  /** The number of random bits in a code, ignoring the blocklist. */
  readonly bits: number;
  /**
   * Returns a new code in its stored form: upper case, with no separators.
   *
   * @throws {IdError} `INVALID_OPTION` if the blocklist leaves too few codes, or `random` returns no
   *   usable bytes.
   */
  readonly generate: () => string;
  /**
   * Splits a stored code into groups, for display.
   *
   * @throws {IdError} `INVALID_ID` if `is(code)` is false.
   */
  readonly format: (code: string) => string;
  /**
   * Converts what a person typed to the stored form. Returns `null` if it is not a valid code.
   * Never throws.
   */
  readonly normalize: (typed: unknown) => string | null;
  /** Returns true only for a valid code in its stored form. Never throws. */
  readonly is: (value: unknown) => value is Accepted<string>;
  /** The source of a regular expression for the stored form. It does not test the checksum. */
  readonly pattern: string;
  /** A Standard Schema and Standard JSON Schema that converts typed text to the stored form. */
  readonly '~standard': StandardJsonProps<string, string>;
}
