import { inBase, numberOf } from '@ids/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readNumber, toAlphabet, writeNumber } from '../src/format.js';

const alphabet = fc
  .tuple(fc.integer({ min: 2, max: 256 }), fc.constantFrom(0, 0x1f600))
  .map(([size, first]) =>
    toAlphabet(String.fromCodePoint(...Array.from({ length: size }, (_, i) => first + i))),
  );
const lettersOf = ({ codes }) => String.fromCodePoint(...codes);
const bytes = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 64, size: 'max' }),
  fc
    .tuple(fc.integer({ min: 1, max: 64 }), fc.constantFrom(0, 255))
    .map(([length, byte]) => new Uint8Array(length).fill(byte)),
);

it('writes what bigints do at any width, and reads it back', () => {
  fc.assert(
    fc.property(bytes, alphabet, fc.nat(520), (number, symbols, width) => {
      const value = numberOf(number);
      const text = String.fromCodePoint(...writeNumber(Array(width), number, symbols.codes));
      expect(text).toBe(inBase(value, lettersOf(symbols), width));
      const read = new Uint8Array(number.length).fill(7);
      expect(readNumber(text, symbols, read)).toBe(width);
      expect(numberOf(read)).toBe(value % BigInt(symbols.codes.length) ** BigInt(width));
    }),
  );
});

it('writes the numbers beside a power of each base, where a rounded quotient would be one off', () => {
  for (let base = 2; base <= 256; base++) {
    const codes = Array.from({ length: base }, (_, i) => i);
    for (let power = 1; power <= 40; power++) {
      const round = BigInt(base) ** BigInt(power);
      const written = [round, round - 1n].map((value) =>
        writeNumber(
          Array(power + 1),
          Buffer.from(value.toString(16).padStart(82, '0'), 'hex'),
          codes,
        ).join(),
      );
      expect(written).toEqual([`1${',0'.repeat(power)}`, `0${`,${base - 1}`.repeat(power)}`]);
    }
  }
});

it('rejects the least number that does not fit, and a foreign symbol', () => {
  fc.assert(
    fc.property(bytes, alphabet, ({ length }, symbols) => {
      const texts = [inBase(1n << BigInt(8 * length), lettersOf(symbols)), '\u0400', '\ud83d'];
      expect(texts.map((text) => readNumber(text, symbols, new Uint8Array(length)))).toEqual([
        -1, -1, -1,
      ]);
    }),
  );
});
