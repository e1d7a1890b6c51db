import { alphabets, secretText, throwInvalid, toOutputAlphabet } from '@ids/core/format';
import { lengthForBits } from './sizing.js';

/** The fewest symbols of a custom alphabet for `apiKey`. A shorter text is most likely a prefix. */
const MIN_KEY_SYMBOLS = 16;

function secret(bits: number, alphabet: string): string {
  if (typeof alphabet !== 'string') {
    const expected = 'a string of symbols (for another size, write createGenerator({ bits })())';
    throwInvalid('INVALID_ALPHABET', 'alphabet', expected, alphabet);
  }
  return secretText(toOutputAlphabet(alphabet), lengthForBits(bits, alphabet));
}

/** Returns a random ID of 29 bits: a one-in-a-million risk of a repeat among 30 IDs. */
export function smallId(alphabet: string = alphabets.safe32): string {
  return secret(29, alphabet);
}

/** Returns a random ID of 69 bits: a one-in-a-billion risk of a repeat among a million IDs. */
export function mediumId(alphabet: string = alphabets.safe32): string {
  return secret(69, alphabet);
}

/** Returns a random ID of 99 bits: a one-in-a-trillion risk of a repeat among a billion IDs. */
export function largeId(alphabet: string = alphabets.safe32): string {
  return secret(99, alphabet);
}

/** Returns a random ID of 128 bits, which is enough for a session's secret. */
export function sessionId(alphabet: string = alphabets.safe32): string {
  return secret(128, alphabet);
}

/** Returns a random secret of 256 bits, URL-safe by default. */
export function token(alphabet: string = alphabets.url): string {
  return secret(256, alphabet);
}

/**
 * Returns a random secret of 128 bits. The default alphabet is base 58, so a double click selects
 * all of it.
 *
 * @throws {IdError} `INVALID_ALPHABET`, also for under 16 symbols that are not one of `alphabets`.
 */
export function apiKey(alphabet: string = alphabets.base58): string {
  const isShort = typeof alphabet === 'string' && [...alphabet].length < MIN_KEY_SYMBOLS;
  if (isShort && !Object.values(alphabets).includes(alphabet)) {
    const expected = `one of \`alphabets\`, or ${MIN_KEY_SYMBOLS} or more symbols (for a prefix, write defineApiKey(prefix).generate().key, from @ids/apikey)`;
    throwInvalid('INVALID_ALPHABET', 'alphabet', expected, alphabet);
  }
  return secret(128, alphabet);
}

/**
 * Returns a random secret of 128 bits. By default it is 26 symbols of RFC 4648 base 32, like Go's
 * `crypto/rand.Text`.
 */
export function text(alphabet: string = alphabets.base32): string {
  return secret(128, alphabet);
}
