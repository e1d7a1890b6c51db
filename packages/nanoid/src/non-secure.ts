// `@ids/nanoid/non-secure`: IDs from `Math.random`. They can be guessed, and need no `crypto`.
import {
  type Alphabet,
  checkLength,
  fromDigits,
  fromSymbols,
  toAlphabet,
  toOutputAlphabet,
  URL_SAFE,
} from '@ids/core/format';
import { throwUnusedAlphabet, toLetters, toSize } from './arguments.js';
import { DEFAULT_SIZE } from './generate.js';
import { lead } from './prefix.js';

/** How many symbols are passed to one call. It is well under any engine's limit on arguments. */
const BLOCK = 4096;

function guessableText(alphabet: Alphabet, size: number): string {
  const { codes } = alphabet;
  let text = '';
  for (let left = toSize(size); left > 0; left -= BLOCK) {
    const picked = new Array<number>(Math.min(left, BLOCK));
    for (let i = 0; i < picked.length; i++)
      picked[i] = codes[Math.floor(Math.random() * codes.length)];
    text += fromSymbols(picked, alphabet);
  }
  return text;
}

/** Returns a guessable ID of URL-safe symbols. */
export function nanoid<Type extends string = string>(size?: number): Type;
export function nanoid(size: number = DEFAULT_SIZE, alphabet?: unknown): string {
  if (typeof alphabet === 'string') throwUnusedAlphabet(alphabet);
  return guessableText(toAlphabet(URL_SAFE), size);
}

/** Returns a generator of guessable IDs, for an alphabet of 2 to 256 symbols. */
export function customAlphabet<Type extends string = string>(
  alphabet: string,
  defaultSize: number = DEFAULT_SIZE,
): (size?: number) => Type {
  const symbols = toOutputAlphabet(toLetters(alphabet));
  toSize(defaultSize);
  return (size = defaultSize) => guessableText(symbols, size) as Type;
}

/**
 * Returns the prefix, the separator and a guessable ID. `size` is the length of the random part.
 */
export function prefixedId(prefix: string, size: number = DEFAULT_SIZE, separator = '_'): string {
  return lead(prefix, separator) + nanoid(checkLength(fromDigits(size)));
}
