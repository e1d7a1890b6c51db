import { alphabets, randomString, setRandomSource } from '@ids/core';
import { seededRandom } from '@ids/core/non-secure';
import { codeOf, constantBytes, looksUniform, NOT_IDS, times } from '@ids/testing';
import fc from 'fast-check';
import * as reference from 'legid';
import { afterEach, expect, it, vi } from 'vitest';
import { createId, createIdSync, strength, verifyId, verifyIdSync } from '../src/index.js';

afterEach(() => setRandomSource(undefined));

it('verifies the known values', async () => {
  expect(await verifyId('e3N4BRJW2d')).toBe(true);
  expect(verifyIdSync('gnzJb1TCJobhuG4PrIZz', { salt: 'my-custom-salt' })).toBe(true);
  expect(verifyIdSync('gnzJb1TCJobhuG4PrIZz')).toBe(false);
});

it("verifies legid's IDs, and legid verifies ours, at every length and step", async () => {
  const salts = ['legid:', '', 'sél😀日本', 'lone\ud800', 'x'.repeat(200)];
  setRandomSource(seededRandom(1));
  const theirRandom = seededRandom(2);
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) =>
    bytes.set(theirRandom(bytes.length)),
  );
  for (let approximateLength = 3; approximateLength <= 54; approximateLength++) {
    for (let step = 2; step < Math.floor(approximateLength * 1.48855); step++) {
      const options = { approximateLength, step, salt: salts[(approximateLength + step) % 5] };
      const theirs = await reference.createId(options);
      expect(await reference.verifyId(await createId(options), options)).toBe(true);
      expect(verifyIdSync(theirs, options)).toBe(true);
      expect(verifyIdSync(theirs, { ...options, approximateLength: undefined })).toBe(
        approximateLength >= 10,
      );
    }
  }
});

it('passes nothing that legid rejects', async () => {
  setRandomSource(seededRandom(3));
  // One check digit, so that some random strings pass.
  const ids = times(2000, () => randomString(10, alphabets.alphanumeric)).filter((id) =>
    verifyIdSync(id, { step: 13 }),
  );
  expect(ids.length).toBeGreaterThan(50);
  for (const id of ids) expect(await reference.verifyId(id, { step: 13 })).toBe(true);
});

it('is stricter than legid about short strings, leading zeros and length', async () => {
  const pairs = [...alphabets.alphanumeric].flatMap((first) =>
    [...alphabets.alphanumeric].map((second) => first + second),
  );
  const theirs = await Promise.all(pairs.map((id) => reference.verifyId(id)));
  expect(theirs.filter(Boolean).length).toBeGreaterThan(200);
  expect(pairs.filter((id) => verifyIdSync(id))).toEqual([]);
  expect([await reference.verifyId('ae3N4BRJW2d'), verifyIdSync('ae3N4BRJW2d')]).toEqual([
    true,
    false,
  ]);
  expect(
    [10, 11].map((approximateLength) => verifyIdSync('e3N4BRJW2d', { approximateLength })),
  ).toEqual([true, false]);
});

it('answers false for any bad ID', () => {
  for (const id of [...NOT_IDS, '', 'e3N4BRJW2d ', '9'.repeat(54), 'b'.repeat(1e7)])
    expect(verifyIdSync(id)).toBe(false);
  fc.assert(fc.property(fc.string({ unit: 'binary' }), (id) => !verifyIdSync(id)));
});

it.each([
  [{ approximateLength: 55 }, 'INVALID_SIZE'],
  [{ approximateLength: 2 }, 'INVALID_SIZE'],
  [{ approximateLength: 10.5 }, 'INVALID_SIZE'],
  [{ step: 1 }, 'INVALID_OPTION'],
  [{ approximateLength: 10, step: 14 }, 'INVALID_OPTION'],
  [{ salt: null }, 'INVALID_OPTION'],
  [null, 'INVALID_OPTION'],
])('throws on the options %j', async (options, code) => {
  expect([codeOf(() => createIdSync(options)), codeOf(() => strength(options))]).toEqual([
    code,
    code,
  ]);
  await expect(verifyId(null, options)).rejects.toMatchObject({ code });
});

it('draws a uniform first digit that is never 0, and does not hang on a source of zeros', () => {
  setRandomSource(seededRandom(4));
  const digits = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
  const firstDigit = (id) =>
    [...id].reduce((value, symbol) => value * 62 + digits.indexOf(symbol), 0) >> 12;
  expect(
    looksUniform(
      times(10_000, () => firstDigit(createIdSync({ approximateLength: 3 }))),
      15,
    ),
  ).toBe(true);
  setRandomSource(constantBytes(0));
  expect(codeOf(createIdSync)).toBe('INVALID_OPTION');
});

it('states its strength', () => {
  expect(strength()).toEqual({ randomBits: 68 + Math.log2(15), checkBits: 68 });
  expect(strength({ approximateLength: 10 })).toEqual({
    randomBits: 24 + Math.log2(15),
    checkBits: 28,
  });
  expect(strength({ approximateLength: 20, step: 4 })).toEqual({
    randomBits: 84 + Math.log2(15),
    checkBits: 28,
  });
});

it('makes 24 symbols by default, and verifies every length from 10 up by default', () => {
  expect(createIdSync()).toMatch(/^\w{23,24}$/);
  const ids = [9, 10, 24, 54].map((approximateLength) => createIdSync({ approximateLength }));
  expect(ids.map((id) => verifyIdSync(id))).toEqual([false, true, true, true]);
});
