import { seededRandom } from '@ids/core/non-secure';
import { looksUniform, stubRandomValues, tally, times } from '@ids/testing';
import * as original from 'ulid';
import { expect, it, vi } from 'vitest';
import { isValid } from '../src/index.js';
import { ulid } from '../src/tiny.js';

it('has the time that ulid encodes, whether the clock moves on, stalls or goes back', () => {
  for (const time of [1_469_922_850_259, 1_469_922_850_259, 0, 2 ** 32, 2 ** 48 - 1]) {
    vi.spyOn(Date, 'now').mockReturnValue(time);
    const ids = times(100, ulid);
    expect(new Set(ids).size).toBe(100);
    expect(new Set(ids.map((id) => id.slice(0, 10)))).toEqual(
      new Set([original.encodeTime(time, 10)]),
    );
    expect(ids.every((id) => isValid(id) && original.isValid(id))).toBe(true);
  }
});

it('is exactly uniform over every byte value', () => {
  const symbols = Array.from({ length: 256 }, (_, byte) => {
    stubRandomValues((size) => new Uint8Array(size).fill(byte));
    return ulid().slice(10);
  }).join('');
  expect([...tally(symbols).values()]).toEqual(Array(32).fill(128));
});

it('has independent symbols', () => {
  stubRandomValues(seededRandom(1));
  expect(
    looksUniform(
      times(3000, ulid).flatMap((id) => id.slice(10).match(/../g)),
      1024,
    ),
  ).toBe(true);
});

it('throws for an argument, and with no Web Crypto', () => {
  for (const args of [[0], [Date.now()], [undefined, Math.random]])
    expect(() => ulid(...args)).toThrow(TypeError);
  vi.stubGlobal('crypto', undefined);
  expect(ulid).toThrow(TypeError);
});
