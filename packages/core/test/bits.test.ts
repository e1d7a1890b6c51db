import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { decodeBits, encodeBits, toAlphabet, URL_SAFE } from '../src/format.js';

const sample = (length) =>
  new Uint8Array(createHash('sha512').update(`${length}`).digest().subarray(0, length));
const lengths = Array.from({ length: 34 }, (_, i) => i);

it.each(lengths)('spells and reads %i bytes as Buffer does', (length) => {
  const bytes = sample(length);
  for (const [encoding, letters] of [
    ['base64url', URL_SAFE],
    ['hex', '0123456789abcdef'],
  ]) {
    const text = Buffer.from(bytes).toString(encoding);
    const read = new Uint8Array(length);
    expect(encodeBits(bytes, toAlphabet(letters))).toBe(text);
    expect([decodeBits(text, toAlphabet(letters), read), read]).toEqual([true, bytes]);
  }
});

it('counts a symbol of two code units as one', () => {
  const alphabet = toAlphabet('a😀é🎲');
  const read = new Uint8Array(1);
  expect(encodeBits(Uint8Array.of(0b00_01_10_11), alphabet)).toBe('a😀é🎲');
  expect([decodeBits('a😀é🎲', alphabet, read), read[0]]).toEqual([true, 0b00_01_10_11]);
});

it.each(['', 'A', 'AB', 'AAA', 'A=', 'Aé', 'A\ud83d', 7, null])(
  'rejects %j as one byte of base 64',
  (text) => {
    expect(decodeBits(text, toAlphabet(URL_SAFE), new Uint8Array(1))).toBe(false);
  },
);
