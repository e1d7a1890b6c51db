// `@ids/nanoid/async`: the same functions, returning promises. A custom random source may be async
// too.
import {
  type Bytes,
  checkFunction,
  checkRandomBytes,
  fromByteArray,
  Sampler,
  toOutputAlphabet,
} from '@ids/core/format';
import { throwUnusedAlphabet, toLetters, toSize } from './arguments.js';
import * as sync from './generate.js';

/** Resolves to a secure random ID of URL-safe symbols. It rejects instead of throwing. */
export function nanoid<Type extends string = string>(size?: number): Promise<Type>;
export async function nanoid(size?: number, alphabet?: unknown): Promise<string> {
  if (typeof alphabet === 'string') throwUnusedAlphabet(alphabet);
  return sync.nanoid(size);
}

/**
 * Returns a function that resolves to secure random IDs, for an alphabet of 2 to 256 symbols.
 *
 * @throws {IdError} `INVALID_ALPHABET` or `INVALID_SIZE`, synchronously.
 */
export function customAlphabet<Type extends string = string>(
  alphabet: string,
  defaultSize?: number,
): (size?: number) => Promise<Type> {
  const generate = sync.customAlphabet<Type>(alphabet, defaultSize);
  return async (size) => generate(size);
}

/**
 * Like `customAlphabet`, but uses `random`, which may return a promise of bytes.
 *
 * @throws {IdError} `INVALID_ALPHABET`, `INVALID_SIZE` or `INVALID_OPTION`, synchronously.
 */
export function customRandom<Type extends string = string>(
  alphabet: string,
  defaultSize: number,
  random: (size: number) => Uint8Array | PromiseLike<Uint8Array>,
): (size?: number) => Promise<Type> {
  const symbols = toOutputAlphabet(toLetters(alphabet));
  toSize(defaultSize);
  checkFunction(random, 'random');
  return async (size = defaultSize) => {
    const sampler = new Sampler(symbols, toSize(size));
    for (let count = sampler.wanted; count > 0; count = sampler.wanted) {
      sampler.feed(checkRandomBytes(fromByteArray(await random(count)), count));
    }
    return sampler.text as Type;
  };
}

/** Resolves to secure random bytes in a new array. It rejects instead of throwing. */
export async function random(size: number): Promise<Bytes> {
  return sync.random(size);
}
