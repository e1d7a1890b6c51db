import { seededRandom } from '@ids/core/non-secure';
import { constantBytes, looksUniform, stubRandomValues, times } from '@ids/testing';
import * as original from 'legid';
import { expect, it } from 'vitest';
import { toDigits } from '../src/codec.js';
import { verifyIdSync } from '../src/index.js';
import { createId } from '../src/tiny.js';

it.each([
  undefined,
  { approximateLength: 3 },
  { approximateLength: 54 },
  { approximateLength: 11, step: 3, salt: 'é😀' },
  { step: 13, salt: '' },
])('makes IDs that legid and the main entry accept, with %j', async (options) => {
  for (const id of await Promise.all(times(30, () => createId(options))))
    expect([verifyIdSync(id, options), await original.verifyId(id, options)]).toEqual([true, true]);
});

it('has uniform random digits, of which the first is never 0', async () => {
  stubRandomValues(seededRandom(1));
  const all = (await Promise.all(times(1500, createId))).map(toDigits);
  expect(new Set(all.map(({ length }) => length))).toEqual(new Set([35]));
  for (let at = 0; at < 35; at += 2)
    expect(
      looksUniform(
        all.map((digits) => digits[at]),
        at ? 16 : 15,
      ),
    ).toBe(true);
});

it.each([
  20,
  null,
  ...[2, 55, 10.5, '10', Number.NaN].map((approximateLength) => ({ approximateLength })),
  ...[1, 35, 2.5].map((step) => ({ step })),
  { salt: 5 },
  { length: 10 },
  { size: 10 },
])('rejects the options %j', async (options) => {
  await expect(createId(options)).rejects.toThrow(TypeError);
});

it('fails instead of hanging if the source returns only zeros', async () => {
  stubRandomValues(constantBytes(0));
  await expect(createId()).rejects.toThrow(RangeError);
});
