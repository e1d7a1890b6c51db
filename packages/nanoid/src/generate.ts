import {
  type Bytes,
  checkFunction,
  fromByteArray,
  type RandomSource,
  randomBytes,
  randomTextOf,
  sampleText,
  toOutputAlphabet,
  URL_SAFE,
  urlText,
} from '@ids/core/format';
import { throwUnusedAlphabet, toLetters, toSize } from './arguments.js';

export const DEFAULT_SIZE = 21;

/** The 64 symbols of a Nano ID: `A-Z a-z 0-9 - _`. */
export const urlAlphabet: string = URL_SAFE;

/**
 * Returns a secure random ID of URL-safe symbols, with six bits in each. As a callback, write `()
 * => nanoid()`, because Mongoose and React would pass an object as the size.
 *
 * @throws {IdError} `INVALID_SIZE`, `NO_SECURE_RANDOM`.
 * @example nanoid() // 'V1StGXR8_Z5jdHi6B-myT'
 */
export function nanoid<Type extends string = string>(size?: number): Type;
export function nanoid(size?: number, alphabet?: unknown): string {
  if (typeof alphabet === 'string') throwUnusedAlphabet(alphabet);
  return urlText.take(size === undefined ? DEFAULT_SIZE : toSize(size));
}

/**
 * Returns a generator of secure random IDs, for an alphabet of 2 to 256 symbols. Sizes are in code
 * points.
 *
 * @throws {IdError} `INVALID_ALPHABET`, also for a name or a range such as `0-9`; `INVALID_SIZE`.
 */
export function customAlphabet<Type extends string = string>(
  alphabet: string,
  defaultSize: number = DEFAULT_SIZE,
): (size?: number) => Type {
  const text = randomTextOf(toLetters(alphabet));
  toSize(defaultSize);
  return (size = defaultSize) => text.take(toSize(size)) as Type;
}

/**
 * Like `customAlphabet`, but uses `random`. It requests one byte for each symbol, and another for
 * each byte that it rejects.
 *
 * @throws {IdError} `INVALID_ALPHABET`, `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function customRandom<Type extends string = string>(
  alphabet: string,
  defaultSize: number,
  random: RandomSource,
): (size?: number) => Type {
  const symbols = toOutputAlphabet(toLetters(alphabet));
  // As in `nanoid`, `defaultSize` may be omitted if each call passes a size.
  toSize(defaultSize ?? 0);
  checkFunction(random, 'random');
  const draw: RandomSource = (count) => fromByteArray(random(count));
  return (size = defaultSize) => sampleText(symbols, toSize(size), draw) as Type;
}

/** Returns secure random bytes in a new array. */
export function random(size: number): Bytes {
  return randomBytes(toSize(size));
}
