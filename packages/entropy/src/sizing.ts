import { checkInteger, checkLength, throwInvalid, toOutputAlphabet } from '@ids/core/format';

/** Stops a rounding error from adding a symbol when the bits fit a length exactly. */
const ROUNDING_SLACK = 1e-9;

export function checkAmount(value: unknown, name: string): number {
  if (Number.isFinite(value) && (value as number) >= 0) return value as number;
  return throwInvalid('INVALID_OPTION', name, 'a finite number, 0 or more', value);
}

/**
 * Returns the bits of entropy needed to keep the risk of a repeat among `total` IDs to 1 in `risk`.
 *
 * @throws {IdError} `INVALID_OPTION`.
 * @example bits(1e7, 1e12) // 85.37013046707142
 */
export function bits(total: number, risk: number): number {
  checkAmount(total, 'total');
  if (!Number.isFinite(risk) || risk < 1) {
    throwInvalid(
      'INVALID_OPTION',
      'risk',
      'the n of "1 in n", so 1 or more (1e6 for one in a million)',
      risk,
    );
  }
  if (total < 2) return 0;
  const pairs = total < 1000 ? Math.log2(total) + Math.log2(total - 1) : 2 * Math.log2(total);
  return pairs + Math.log2(risk) - 1;
}

/**
 * Returns the bits of entropy in one random symbol of `alphabet`, not rounded.
 *
 * @throws {IdError} `INVALID_ALPHABET`.
 */
export function bitsPerChar(alphabet: string): number {
  return Math.log2(toOutputAlphabet(alphabet).codes.length);
}

/** Returns the bits of entropy in `length` random symbols, not rounded. */
export function bitsForLength(length: number, alphabet: string): number {
  checkInteger(length, 'length', 0, Number.MAX_SAFE_INTEGER, 'INVALID_SIZE');
  return length * bitsPerChar(alphabet);
}

/** Returns the smallest number of symbols that has `bits` of entropy. */
export function lengthForBits(bits: number, alphabet: string): number {
  const length = checkAmount(bits, 'bits') / bitsPerChar(alphabet);
  return bits > 0 ? Math.max(1, Math.ceil(length - ROUNDING_SLACK)) : 0;
}

/** Like `lengthForBits`, for a string that will be made. With 0 bits, every string would be `''`. */
export function checkedLength(bits: number, alphabet: string): number {
  if (bits === 0) throwInvalid('INVALID_SIZE', 'bits', 'above 0', bits);
  return checkLength(lengthForBits(bits, alphabet), 'length');
}
