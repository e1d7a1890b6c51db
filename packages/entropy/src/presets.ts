import { type Alphabet, alphabets, sampleText, toAlphabet } from '@ids/core/format';
import { lengthForBits } from './sizing.js';

/** The last preset's shape: working it out takes a fifth of an ID's time. */
let last: { bits: number; alphabet: string; symbols: Alphabet; length: number } | undefined;

function secret(bits: number, alphabet: string): string {
  if (last?.bits !== bits || last.alphabet !== alphabet) {
    last = { bits, alphabet, symbols: toAlphabet(alphabet), length: lengthForBits(bits, alphabet) };
  }
  return sampleText(last.symbols, last.length);
}

/** A random ID of 29 bits: a one-in-a-million risk of a repeat among 30 IDs. */
export function smallId(alphabet: string = alphabets.safe32): string {
  return secret(29, alphabet);
}

/** A random ID of 69 bits: a one-in-a-billion risk of a repeat among a million IDs. */
export function mediumId(alphabet: string = alphabets.safe32): string {
  return secret(69, alphabet);
}

/** A random ID of 99 bits: a one-in-a-trillion risk of a repeat among a billion IDs. */
export function largeId(alphabet: string = alphabets.safe32): string {
  return secret(99, alphabet);
}

/** A random ID of 128 bits, which is enough for a session's secret. */
export function sessionId(alphabet: string = alphabets.safe32): string {
  return secret(128, alphabet);
}

/** A random secret of 256 bits, URL-safe by default. */
export function token(alphabet: string = alphabets.url): string {
  return secret(256, alphabet);
}

/** 128 bits, in base 58 by default, which a double click selects whole. */
export function apiKey(alphabet: string = alphabets.base58): string {
  return secret(128, alphabet);
}

/** As Go's `crypto/rand.Text`: 26 symbols of RFC 4648 base 32. */
export function text(alphabet: string = alphabets.base32): string {
  return secret(128, alphabet);
}
