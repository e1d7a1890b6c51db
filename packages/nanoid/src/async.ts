// `@ids/nanoid/async`: the same IDs behind promises, and a source that may be asynchronous.
import {
  type Bytes,
  checkFunction,
  checkRandomBytes,
  fromByteArray,
  Sampler,
  toAlphabet,
} from '@ids/core/format';
import { toLetters, toSize } from './arguments.js';
import * as sync from './generate.js';

/** A secure random ID of URL-safe symbols. Errors are rejections. */
export async function nanoid<Type extends string = string>(size?: number): Promise<Type> {
  return sync.nanoid<Type>(size);
}

/**
 * A generator of secure random IDs over 2 to 256 symbols, each behind a promise.
 *
 * @throws {IdError} `INVALID_ALPHABET` or `INVALID_SIZE`, at once.
 */
export function customAlphabet<Type extends string = string>(
  alphabet: string,
  defaultSize?: number,
): (size?: number) => Promise<Type> {
  const generate = sync.customAlphabet<Type>(alphabet, defaultSize);
  return async (size) => generate(size);
}

/**
 * A generator that draws on `random`, which may give its bytes in a promise.
 *
 * @throws {IdError} `INVALID_ALPHABET`, `INVALID_SIZE` or `INVALID_OPTION`, at once.
 */
export function customRandom<Type extends string = string>(
  alphabet: string,
  defaultSize: number,
  random: (size: number) => Uint8Array | PromiseLike<Uint8Array>,
): (size?: number) => Promise<Type> {
  const symbols = toAlphabet(toLetters(alphabet));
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

/** Secure random bytes, in an array of their own. Errors are rejections. */
export async function random(size: number): Promise<Bytes> {
  return sync.random(size);
}
