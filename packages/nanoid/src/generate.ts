import {
  type Bytes,
  checkFunction,
  checkSize,
  fromDigits,
  type RandomSource,
  randomBytes,
  randomTextOf,
  sampleText,
  toAlphabet,
  URL_SAFE,
  urlText,
} from '@ids/core/format';

export const DEFAULT_SIZE = 21;

/** The 64 symbols of a Nano ID: `A-Z a-z 0-9 - _`. */
export const urlAlphabet: string = URL_SAFE;

/**
 * A secure random ID of URL-safe symbols, six bits each.
 *
 * @throws {IdError} `INVALID_SIZE`, `NO_SECURE_RANDOM`.
 * @example nanoid() // 'V1StGXR8_Z5jdHi6B-myT'
 */
export function nanoid<Type extends string = string>(size: number = DEFAULT_SIZE): Type {
  return urlText.take(checkSize(fromDigits(size))) as Type;
}

/**
 * A generator of secure random IDs over 2 to 256 symbols. Sizes count code points.
 *
 * @throws {IdError} `INVALID_ALPHABET`, `INVALID_SIZE`.
 */
export function customAlphabet<Type extends string = string>(
  alphabet: string,
  defaultSize: number = DEFAULT_SIZE,
): (size?: number) => Type {
  const text = randomTextOf(alphabet);
  checkSize(defaultSize);
  return (size = defaultSize) => text.take(checkSize(size)) as Type;
}

/**
 * A generator that draws on `random`: one byte for each symbol, and again for any it rejects.
 *
 * @throws {IdError} `INVALID_ALPHABET`, `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function customRandom<Type extends string = string>(
  alphabet: string,
  defaultSize: number,
  random: RandomSource,
): (size?: number) => Type {
  const symbols = toAlphabet(alphabet);
  checkSize(defaultSize);
  checkFunction(random, 'random');
  return (size = defaultSize) => sampleText(symbols, checkSize(size), random) as Type;
}

/** Secure random bytes, in an array of their own. */
export function random(size: number): Bytes {
  return randomBytes(size);
}
