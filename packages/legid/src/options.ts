import {
  checkInteger,
  checkLooseOptions,
  checkString,
  fromDigits,
  isOptions,
  throwInvalid,
} from '@ids/core/format';

/** How an ID is made. Verify it with the same options. */
export interface LegidOptions {
  /** About how many symbols an ID has: 3 to 54, and 24 by default. */
  approximateLength?: number;
  /**
   * Text that goes into the hash; `legid:` by default. A browser can see it, so it is not a secret.
   */
  salt?: string;
  /** Every `step`-th hex digit is a check digit; 2 by default. */
  step?: number;
}

/** Checked options. `digits` is the number of hex digits in an ID of the requested length. */
export interface Settings {
  digits: number;
  salt: string;
  step: number;
}

export const MAX_LENGTH = 54;
const DEFAULT_LENGTH = 24;
const KEYS = ['approximateLength', 'salt', 'step'];
/** log16(62), to the five places that the format uses. */
export const HEX_DIGITS_PER_SYMBOL = 1.48855;

export function digitsFor(length: number): number {
  return Math.floor(length * HEX_DIGITS_PER_SYMBOL);
}

/** @param longest - The ID length that limits `step` if the options have no `approximateLength`. */
export function toSettings(options: LegidOptions, longest: number = DEFAULT_LENGTH): Settings {
  if (options === null) throwInvalid('INVALID_OPTION', 'options', 'an object', options);
  // As in `legid`, a number or a string in place of the options means the defaults. Each option may
  // be a number or a string.
  if (isOptions(options, KEYS, 'createId')) checkLooseOptions(options, KEYS, ['length', 'size']);
  const { salt = 'legid:', step = 2 } = options;
  const approximateLength = fromDigits(options.approximateLength);
  if (approximateLength !== undefined) {
    checkInteger(approximateLength, 'approximateLength', 3, MAX_LENGTH, 'INVALID_SIZE');
  }
  return {
    digits: digitsFor(approximateLength ?? DEFAULT_LENGTH),
    salt: typeof salt === 'number' ? `${salt}` : checkString(salt, 'salt'),
    step: checkInteger(fromDigits(step), 'step', 2, digitsFor(approximateLength ?? longest) - 1),
  };
}

/**
 * Returns an ID's `randomBits`, which prevent repeats, and its `checkBits`, which stop an arbitrary
 * string from being valid.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function strength(options: LegidOptions = {}): { randomBits: number; checkBits: number } {
  const { digits, step } = toSettings(options);
  const checkDigits = Math.floor(digits / step);
  // The first digit is never 0, so it has 15 values.
  return { randomBits: Math.log2(15) + 4 * (digits - checkDigits - 1), checkBits: 4 * checkDigits };
}
