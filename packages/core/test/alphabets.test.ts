import { BAD_ALPHABETS, codeOf } from '@ids/testing';
import { expect, it } from 'vitest';
import { alphabets, checkAlphabet, randomString } from '../src/index.js';

it('has each alphabet at its size', () => {
  const sizes = Object.entries(alphabets).map(
    ([name, letters]) => `${name} ${checkAlphabet(letters).size}`,
  );
  expect(sizes.join(', ')).toBe(
    'url 64, alphanumeric 62, alphanumericLower 36, alphanumericUpper 36, alpha 52, lowercase 26, ' +
      'uppercase 26, numbers 10, binary 2, octal 8, hexLower 16, hexUpper 16, dna 4, base32 32, ' +
      'base32Lower 32, base32Hex 32, base32HexUpper 32, crockford 32, base58 58, base66 66, base71 71, ' +
      'base94 94, safeAscii 90, symbol 28, safe32 32, noLookalikes 49, noLookalikesSafe 36',
  );
  expect(alphabets.base58).toBe('123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz');
  expect(alphabets.symbol).toBe('!#$%&()*+,-./:;<=>?@[]^_{|}~');
});

it('is frozen, with no inherited names', () => {
  expect([Object.isFrozen(alphabets), Object.getPrototypeOf(alphabets)]).toEqual([true, null]);
});

it.each([
  ['', 'too-small'],
  ['😀', 'too-small'],
  ['x'.repeat(10_000_000), 'too-large'],
  [BAD_ALPHABETS[3], 'too-large'],
  ['a😀b😀', 'duplicate'],
  ['ab\udc00', 'unsupported'],
  ['a❤\ufe0f', 'unsupported'],
  ['ab\u200c', 'unsupported'],
  [12, 'unsupported'],
])('says why alphabet %# is rejected', (letters, reason) => {
  expect(checkAlphabet(letters)).toEqual({ ok: false, reason });
});

it('counts code points', () => {
  expect(checkAlphabet('😀😁éя')).toEqual({
    ok: true,
    letters: '😀😁éя',
    size: 4,
    bitsPerSymbol: 2,
  });
});

it('rejects to generate on the same grounds, even for size 0', () => {
  for (const letters of BAD_ALPHABETS) {
    expect(codeOf(() => randomString(0, letters))).toBe('INVALID_ALPHABET');
  }
});
