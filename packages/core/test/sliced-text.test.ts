// On Node 24, optimized `String.prototype.codePointAt` reads past the end of a sliced string.
import { tally, times } from '@ids/testing';
import { expect, it } from 'vitest';
import { decodeBits, isTextOf, readNumber, toAlphabet, toUtf8 } from '../src/format.js';

const alphabet = toAlphabet('😀😁');
/** A slice that ends in half of a surrogate pair. The other half follows it in memory. */
const text = times(16, () => '😀')
  .join('')
  .slice(0, -1);

it.each([
  ['isTextOf', () => isTextOf(text, alphabet), false],
  ['decodeBits', () => decodeBits(text, alphabet, new Uint8Array(2)), false],
  ['readNumber', () => readNumber(text, alphabet, new Uint8Array(2)), -1],
  ['toUtf8', () => toUtf8(text).subarray(60).join(), '239,191,189'],
])('%s sees a trailing lone surrogate, also once it is optimized', (_, call, expected) => {
  expect([...tally(times(20_000, call)).keys()]).toEqual([expected]);
});
