import {
  CROCKFORD,
  checkLength,
  isTextOf,
  MAX_SIZE,
  type SortableFormat,
  throwInvalid,
  toAlphabet,
} from '@ids/core/format';

/** The name of a set of symbols: `A-Z a-z 0-9`, or Crockford's base 32. */
export type CompactAlphabet = 'base62' | 'crockford';

export interface Style extends SortableFormat {
  /** The digits of a derived ID, in order of value. */
  digits: string;
  /** Matches a sequential ID. */
  pattern: RegExp;
}

export const MIN_SEQUENTIAL_LENGTH = 16;

const BASE62: Style = {
  digits: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789',
  pattern: /^[0-9a-z]{8}[0-9A-Za-z]{8,}$/,
  timeLength: 8,
  timeSymbols: '0123456789abcdefghijklmnopqrstuvwxyz',
  // 36^8-1, in May 2059.
  maxTime: 2_821_109_907_455,
  counterLength: 8,
  // The same symbols as `digits`, in the order in which strings compare.
  counterSymbols: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
};

const BASE32: Style = {
  digits: CROCKFORD,
  pattern: /^[0-9A-HJKMNP-TV-Z]{16,}$/,
  timeLength: 9,
  timeSymbols: CROCKFORD,
  // 32^9-1, in the year 3084.
  maxTime: 35_184_372_088_831,
  counterLength: 7,
  counterSymbols: CROCKFORD,
};

export function styleOf(alphabet: CompactAlphabet): Style {
  if (alphabet === 'base62') return BASE62;
  if (alphabet === 'crockford') return BASE32;
  return throwInvalid('INVALID_ALPHABET', 'alphabet', "'base62' or 'crockford'", alphabet);
}

/**
 * Returns the time of a sequential ID, in Unix milliseconds.
 *
 * @throws {IdError} `INVALID_ID`, `INVALID_ALPHABET`.
 */
export function decodeTime(id: string): number;
export function decodeTime(id: string, alphabet?: CompactAlphabet): number;
export function decodeTime(id: string, alphabet: CompactAlphabet = 'base62'): number {
  // A number is an index, as in `ids.map(decodeTime)`.
  if (typeof alphabet === 'number') return decodeTime(id);
  const { pattern, timeLength, timeSymbols } = styleOf(alphabet);
  if (typeof id !== 'string' || id.length > MAX_SIZE || !pattern.test(id)) {
    throwInvalid('INVALID_ID', 'id', `a sequential ${alphabet} ID of 16 or more symbols`, id);
  }
  const { asciiValues } = toAlphabet(timeSymbols);
  let time = 0;
  for (let i = 0; i < timeLength; i++)
    time = time * timeSymbols.length + asciiValues[id.charCodeAt(i)];
  return time;
}

/**
 * Returns whether `id` is one or more symbols of the alphabet, and exactly `length` symbols if that
 * is given. A random ID is valid too, although `decodeTime` reads only sequential ones. No ID
 * makes it throw.
 *
 * @throws {IdError} `INVALID_ALPHABET`, `INVALID_SIZE`.
 */
export function isValid(id: unknown): boolean;
export function isValid(id: unknown, alphabet?: CompactAlphabet, length?: number): boolean;
export function isValid(
  id: unknown,
  alphabet: CompactAlphabet = 'base62',
  length?: number,
): boolean {
  if (typeof alphabet === 'number' && typeof length !== 'number') return isValid(id);
  const symbols = toAlphabet(styleOf(alphabet).digits);
  return isTextOf(id, symbols, length === undefined ? length : checkLength(length, 'length'));
}
