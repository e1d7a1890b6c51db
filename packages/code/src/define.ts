import {
  CROCKFORD,
  checkBoolean,
  checkFunction,
  checkInteger,
  checkOptions,
  checkRandomBytes,
  fromCodes,
  pool,
  type RandomSource,
  refuse,
  take,
} from '@ids/core/format';
import { toBlocked } from './blocklist.js';
import { step } from './checksum.js';
import { fold } from './spelling.js';

export interface CodeOptions {
  /** Symbols in all, the check included: 4 to 64, and 12 by default. */
  length?: number;
  /** `'crockford'` by default: digits, and capitals but I, L, O and U. */
  alphabet?: 'crockford' | 'digits';
  /** Symbols between the hyphens of `format`: 4 by default, and 0 for no hyphens. */
  group?: number;
  /** Whether the last symbol is a check; `true` by default. */
  check?: boolean;
  /** Words that no new code may hold. */
  blocklist?: Iterable<string>;
  random?: RandomSource;
}

/** The result of a Standard Schema's `validate`. */
type Verdict =
  | { readonly value: string; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** One kind of code. Its functions need no `this`. */
export interface CodeDefinition {
  /** The random bits of a code, before any blocklist. */
  readonly bits: number;
  /**
   * A code in its stored spelling: upper case, with no separators.
   *
   * @throws {IdError} `INVALID_OPTION` where the blocklist leaves too few codes, or `random` is stuck.
   */
  readonly generate: () => string;
  /**
   * A stored code in groups, to show.
   *
   * @throws {IdError} `INVALID_ID` unless `is`.
   */
  readonly format: (code: string) => string;
  /** The stored spelling of what a person typed, or `null`. Never throws. */
  readonly normalize: (typed: unknown) => string | null;
  /** True for the stored spelling alone. Never throws. */
  readonly is: (value: unknown) => value is string;
  /** A Standard Schema, from typed text to the stored spelling. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict;
    readonly types?: { readonly input: string; readonly output: string } | undefined;
  };
}

/** Typed text of more characters is turned away unread. */
const MAX_TYPED_LENGTH = 1024;
/** A list that passes one code in 40 fails this many running once in 10^11. */
const MAX_DRAWS = 1000;

/**
 * Codes that people read out and type. The check catches every wrong symbol, and every swap of neighbours.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 * @example defineCode().normalize('7k3m 9qxd 2f44') // '7K3M9QXD2F44'
 */
export function defineCode(options: CodeOptions = {}): CodeDefinition {
  const {
    length = 12,
    alphabet = 'crockford',
    group = 4,
    check = true,
    blocklist = [],
    random,
  } = checkOptions(options);
  // The digits are Crockford's first ten symbols.
  const base =
    alphabet === 'crockford'
      ? 32
      : alphabet === 'digits'
        ? 10
        : refuse('INVALID_OPTION', 'alphabet', 'crockford or digits', alphabet);
  const drawn =
    checkInteger(length, 'length', 4, 64, 'INVALID_SIZE') - +checkBoolean(check, 'check');
  const grouping = RegExp(`.{${checkInteger(group, 'group', 0, 64) || length}}\\B`, 'g');
  const words = toBlocked(blocklist);
  const blocked = RegExp(words);
  if (random !== undefined) checkFunction(random, 'random');
  // Bytes from here up would favour the first symbols.
  const limit = 256 - (256 % base);
  const codes: number[] = [];

  function generate(): string {
    for (let draws = 0, count = 0, state = 0; draws < MAX_DRAWS; draws++) {
      let wanted = drawn - count;
      const bytes = random ? checkRandomBytes(random(wanted), wanted) : pool;
      for (let at = random ? 0 : take(wanted); wanted--; at++) {
        if (bytes[at] >= limit) continue;
        const value = bytes[at] % base;
        codes[count++] = CROCKFORD.charCodeAt(value);
        state = step(state, value, base);
      }
      if (count < drawn) continue;
      if (check) codes[count] = CROCKFORD.charCodeAt(state);
      const code = fromCodes(codes);
      if (!(words && blocked.test(code))) return code;
      count = state = 0;
    }
    return refuse('INVALID_OPTION', 'blocklist and random', 'able to give a code', 'none');
  }

  function is(value: unknown): value is string {
    if (typeof value !== 'string' || value.length !== length) return false;
    let state = 0;
    for (const symbol of value) {
      const digit = CROCKFORD.indexOf(symbol);
      if (digit < 0 || digit >= base) return false;
      state = step(state, digit, base);
    }
    return !(check && state);
  }

  function normalize(typed: unknown): string | null {
    const code = typeof typed === 'string' && typed.length <= MAX_TYPED_LENGTH && fold(typed);
    return is(code) ? code : null;
  }

  return {
    bits: drawn * Math.log2(base),
    generate,
    format: (code) =>
      is(code) ? code.replace(grouping, '$&-') : refuse('INVALID_ID', 'code', 'valid', code),
    normalize,
    is,
    '~standard': {
      version: 1,
      vendor: 'ids',
      validate(typed) {
        const value = normalize(typed);
        return value ? { value } : { issues: [{ message: 'Invalid code' }] };
      },
    },
  };
}
