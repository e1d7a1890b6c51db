import { type Alphabet, alphabets, sampleText, toAlphabet } from '@ids/core/format';
import { lengthForBits } from './sizing.js';

/**
 * Caches the last preset's alphabet and length. Computing them takes a fifth of the time of an ID.
 */
let last: { bits: number; alphabet: string; symbols: Alphabet; length: number } | undefined;

function secret(bits: number, alphabet: string): string {
  if (last?.bits !== bits || last.alphabet !== alphabet) {
    last = { bits, alphabet, symbols: toAlphabet(alphabet), length: lengthForBits(bits, alphabet) };
  }
  return sampleText(last.symbols, last.length);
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
 */
export function apiKey(alphabet: string = alphabets.base58): string {
  return secret(128, alphabet);
}

/**
 * Returns a random secret of 128 bits. By default it is 26 symbols of RFC 4648 base 32, like Go's
 * `crypto/rand.Text`.
 */
export function text(alphabet: string = alphabets.base32): string {
  return secret(128, alphabet);
}
