import { checkInteger, checkString, fromDigits, refuse } from '@ids/core/format';

/** How an ID is made. Verify it with the same options. */
export interface LegidOptions {
  /** About how many symbols an ID has: 3 to 54, and 10 by default. */
  approximateLength?: number;
  /** Text that goes into the hash; `legid:` by default. A browser sees it, so it is no secret. */
  salt?: string;
  /** Every `step`-th hex digit is a check digit; 2 by default. */
  step?: number;
}

/** Checked options. `digits` is the number of hex digits that the length gives. */
export interface Settings {
  digits: number;
  salt: string;
  step: number;
}

export const MAX_LENGTH = 54;
const DEFAULT_LENGTH = 10;
/** log16(62), to the five places that the format uses. */
export const HEX_DIGITS_PER_SYMBOL = 1.48855;

export function digitsFor(length: number): number {
  return Math.floor(length * HEX_DIGITS_PER_SYMBOL);
}

/** @param longest - The length that limits `step` where the options give none. */
export function toSettings(options: LegidOptions, longest: number = DEFAULT_LENGTH): Settings {
  if (options === null) refuse('INVALID_OPTION', 'options', 'an object', options);
  // As in `legid`, a callback's index or text has no options, and configuration may be in either type.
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
 * How hard an ID is to repeat (`randomBits`), and to hit upon without running the hash (`checkBits`).
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function strength(options: LegidOptions = {}): { randomBits: number; checkBits: number } {
  const { digits, step } = toSettings(options);
  const checkDigits = Math.floor(digits / step);
  // The first digit is never 0, so it has 15 values.
  return { randomBits: Math.log2(15) + 4 * (digits - checkDigits - 1), checkBits: 4 * checkDigits };
}
