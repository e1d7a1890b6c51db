import { createHash } from 'node:crypto';
import { setRandomSource } from '@ids/core';
import { seededRandom } from '@ids/core/non-secure';
import {
  BAD_SIZES,
  clockOf,
  codeOf,
  constantBytes,
  isIncreasing,
  looksUniform,
  NOT_IDS,
  times,
} from '@ids/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { decodeTime, generateId, isValid } from '../src/index.js';

afterEach(() => setRandomSource(undefined));

it.each([
  ['base62', 62],
  ['crockford', 32],
])('is uniform in %s', (alphabet, base) => {
  setRandomSource(seededRandom(1));
  const ids = times(10_000, () => generateId({ alphabet }));
  expect(ids.every((id) => isValid(id, alphabet, 10))).toBe(true);
  expect(looksUniform(ids.join(''), base)).toBe(true);
});

describe('with an input', () => {
  it('returns the known values', () => {
    expect([
      generateId({ input: 'user:42' }),
      generateId({ input: 'user:42', alphabet: 'crockford' }),
    ]).toEqual(['OHycdJy0xa', '2SWAYSZ8S8']);
    expect(generateId({ input: '' })).toBe(generateId({ input: '' }));
  });

  it("returns the lowest digits of Node's SHA-256", () => {
    fc.assert(
      fc.property(
        fc.string({ unit: 'binary' }),
        fc.integer({ min: 1, max: 70 }),
        (input, length) => {
          const digits = BigInt(`0x${createHash('sha256').update(input).digest('hex')}`)
            .toString(32)
            .padStart(70, '0');
          const expected = [...digits.slice(70 - length)].map(
            (digit) => '0123456789ABCDEFGHJKMNPQRSTVWXYZ'[Number.parseInt(digit, 32)],
          );
          expect(generateId({ input, length, alphabet: 'crockford' })).toBe(expected.join(''));
        },
      ),
    );
  });
});

describe.each(['base62', 'crockford'])('sequential %s', (alphabet) => {
  const TIME = 1_700_000_000_000;
  const next = (length) => generateId({ sequential: true, alphabet, length });

  it('increases as text through a frozen clock and one that goes back', () => {
    vi.spyOn(Date, 'now').mockImplementation(clockOf(...Array(5000).fill(TIME), TIME - 9));
    setRandomSource(seededRandom(2));
    const ids = Array.from({ length: 10_000 }, (_, i) => next(16 + (i % 3)));
    expect(isIncreasing(ids)).toBe(true);
    expect(new Set(ids.map((id) => decodeTime(id, alphabet)))).toEqual(new Set([TIME]));
    expect(ids[0]).toMatch(alphabet === 'base62' ? /^loyw3v28\w{8}$/ : /^1HF7YAT00\w{7}$/);
  });

  it('carries a spent counter into the time', () => {
    vi.spyOn(Date, 'now').mockReturnValue(TIME + 9);
    // Base 62 rejects the byte 255 until it has made enough symbols to draw them in pairs.
    generateId({ sequential: true, alphabet, length: 300 });
    vi.spyOn(Date, 'now').mockReturnValue(TIME + 10);
    setRandomSource(constantBytes(255));
    expect(times(3, () => decodeTime(next(), alphabet) - TIME)).toEqual([10, 11, 12]);
  });

  it('rejects a time past its last', () => {
    vi.spyOn(Date, 'now').mockReturnValue(alphabet === 'base62' ? 36 ** 8 : 32 ** 9);
    expect(codeOf(next)).toBe('INVALID_TIME');
  });
});

it('rejects bad options and bad IDs', () => {
  for (const length of BAD_SIZES) expect(codeOf(() => generateId({ length }))).toBe('INVALID_SIZE');
  expect(codeOf(() => generateId({ sequential: true, length: 15 }))).toBe('INVALID_SIZE');
  expect(codeOf(() => generateId({ alphabet: 'toString' }))).toBe('INVALID_ALPHABET');
  for (const options of [
    { input: '', sequential: true },
    { input: 5 },
    { input: '\ud800' },
    { sequential: 1 },
    12,
  ]) {
    expect(codeOf(() => generateId(options))).toBe('INVALID_OPTION');
  }
  for (const id of [...NOT_IDS, '', 'loyw3v28AAAAAAA-'])
    expect([isValid(id), codeOf(() => decodeTime(id))]).toEqual([false, 'INVALID_ID']);
  expect(codeOf(() => decodeTime('LOYW3V28AAAAAAAA'))).toBe('INVALID_ID');
});

it.each([-1, 0, 1.5, '2', null])('throws for the length %j, whatever the ID', (length) => {
  for (const id of ['ab', '!!'])
    expect(codeOf(() => isValid(id, 'base62', length))).toBe('INVALID_SIZE');
});

it('requires a length that is given', () => {
  expect([2, 3].map((length) => isValid('ab', 'base62', length))).toEqual([true, false]);
});
