import { BAD_SIZES } from '@ids/testing';
import { expect, it, vi } from 'vitest';
import { urlAlphabet } from '../src/index.js';
import { nanoid } from '../src/tiny.js';

it('returns the size that is asked for', () => {
  expect([nanoid(), nanoid(0), nanoid(65_536)].map(({ length }) => length)).toEqual([
    21, 0, 65_536,
  ]);
  expect(nanoid()).not.toBe(nanoid());
});

it('is exactly uniform over every byte value, in the usual alphabet', () => {
  vi.stubGlobal('crypto', { getRandomValues: (bytes) => bytes.map((_, i) => i) });
  expect(nanoid(256)).toBe(urlAlphabet.repeat(4));
});

it('throws for a size that it cannot serve, and with no Web Crypto', () => {
  for (const size of [...BAD_SIZES.filter((each) => each !== 2 ** 31), 65_537, true, ''])
    expect(() => nanoid(size)).toThrow();
  expect(() => nanoid(2.5)).toThrow(RangeError);
  vi.stubGlobal('crypto', undefined);
  expect(nanoid).toThrow(TypeError);
});

it('throws for an alphabet after the size, and ignores an index', () => {
  expect(() => nanoid(10, 'abc')).toThrow(RangeError);
  expect(Array.from({ length: 2 }, nanoid).map(({ length }) => length)).toEqual([21, 21]);
});
