import { checkInteger, throwInvalid } from '@ids/core/format';
import { checkAmount } from './sizing.js';

/** How likely IDs of one length and alphabet are to repeat. */
export interface CollisionReport {
  bits: number;
  totalPossible: bigint;
  /** The chance of any repeat among a billion IDs. */
  probabilityForBillion: number;
  /** The count at which the chance of a repeat reaches 50%. */
  safeCount: number;
  /** Years until the chance reaches 1%, at one ID a millisecond. */
  yearsFor1Percent: number;
}

/** Up to this count, the birthday probability is computed exactly, term by term. */
const EXACT_COUNT = 10_000;
/** `totalPossible` is a bigint of this many bits at most: a larger one takes seconds to compute. */
const MAX_REPORT_BITS = 2 ** 25;
const MS_PER_YEAR = 365.25 * 86_400_000;

/** Returns 2^bits. If `bits` is the rounded logarithm of an integer, it returns that integer. */
function spaceOf(bits: number): number {
  const space = 2 ** bits;
  return Math.abs(space - Math.round(space)) < space * 1e-14 ? Math.round(space) : space;
}

/**
 * Returns minus the logarithm of the chance of no repeat. Unlike the chance itself, this stays
 * precise near 0 and 1.
 */
function hazard(count: number, bits: number): number {
  if (count < 2) return 0;
  const space = spaceOf(bits);
  if (count - 1 >= space) return Number.POSITIVE_INFINITY;
  if (count <= EXACT_COUNT && bits < 64) {
    let sum = 0;
    for (let i = 1; i < count; i++) sum -= Math.log1p(-i / space);
    return sum;
  }
  // A series expansion of that sum. If `fill` is too large for the series, a repeat is certain
  // anyway. Dividing twice by the square root supports spaces that are too large for a double.
  const root = 2 ** (bits / 2);
  const fill = (count - 0.5) / space;
  const pairs = ((count / root) * ((count - 1) / root)) / 2;
  return pairs * (1 + fill / 3 + fill ** 2 / 6 + fill ** 3 / 10 + fill ** 4 / 15);
}

/**
 * Returns the chance of any repeat among `count` random IDs of `bits` bits.
 *
 * @throws {IdError} `INVALID_OPTION`.
 * @example collisionProbability(1e9, 126) // 5.877e-21
 */
export function collisionProbability(count: number, bits: number): number {
  return -Math.expm1(-hazard(checkAmount(count, 'count'), checkAmount(bits, 'bits')));
}

/**
 * Returns the smallest number of IDs at which the chance of a repeat reaches `probability`. For a
 * probability of 0, it returns 1.
 *
 * @throws {IdError} `INVALID_OPTION`.
 * @example countForProbability(0.5, Math.log2(365)) // 23
 */
export function countForProbability(probability: number, bits: number): number {
  if (checkAmount(probability, 'probability') > 1) {
    throwInvalid('INVALID_OPTION', 'probability', 'from 0 to 1', probability);
  }
  const certain = Math.ceil(spaceOf(checkAmount(bits, 'bits'))) + 1;
  if (probability === 0) return 1;
  if (probability === 1) return certain;
  const target = -Math.log1p(-probability);
  // The square-root estimate is never too low, and is exact to a double's precision when large.
  let high = Math.min(certain, Math.ceil(Math.sqrt(2 * target) * 2 ** (bits / 2)) + 1);
  if (high > Number.MAX_SAFE_INTEGER) return high;
  let low = 1;
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (hazard(middle, bits) >= target) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * Returns collision statistics for IDs of `length` symbols.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function collisionReport(length: number, alphabetSize = 64): CollisionReport {
  const perSymbol = Math.log2(
    checkInteger(alphabetSize, 'alphabetSize', 2, Number.MAX_SAFE_INTEGER),
  );
  checkInteger(length, 'length', 0, Math.floor(MAX_REPORT_BITS / perSymbol), 'INVALID_SIZE');
  const bits = length * perSymbol;
  return {
    bits,
    totalPossible: BigInt(alphabetSize) ** BigInt(length),
    probabilityForBillion: collisionProbability(1e9, bits),
    safeCount: countForProbability(0.5, bits),
    yearsFor1Percent: countForProbability(0.01, bits) / MS_PER_YEAR,
  };
}
