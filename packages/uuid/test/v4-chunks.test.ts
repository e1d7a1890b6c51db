// `v4()` slices its UUIDs from a chunk, but only where the source is the platform's own.
import { reseed, setRandomSource } from '@ids/core';
import { resetState, seededRandom } from '@ids/core/non-secure';
import { looksUniform, times } from '@ids/testing';
import { validate, version } from 'uuid';
import { afterEach, expect, it, vi } from 'vitest';
import { v4 } from '../src/index.js';

afterEach(() => setRandomSource(undefined));

/** Puts `fill` where the core takes it for the platform's own function, and gets past the first UUID. */
function actAsPlatform(fill) {
  vi.stubGlobal('crypto', {
    getRandomValues: Object.assign(fill, { toString: () => 'INVALID_THIS' }),
  });
  reseed();
  v4();
}

it('is valid, and uniform in each random place', () => {
  const random = seededRandom(4);
  actAsPlatform((bytes) => bytes.set(random(bytes.length)));
  const ids = times(20_000, v4);
  expect(ids.filter((id) => !validate(id) || version(id) !== 4 || id !== id.toLowerCase())).toEqual(
    [],
  );
  const places = [...Array(36).keys()].filter((at) => ![8, 13, 14, 18, 23].includes(at));
  expect(
    places.filter(
      (at) =>
        !looksUniform(
          ids.map((id) => id[at]),
          at === 19 ? 4 : 16,
        ),
    ),
  ).toEqual([]);
});

it('uses each half of a byte for one digit at most, and a different half for each digit', () => {
  const made = (at, value) => {
    actAsPlatform((bytes) => bytes.fill(1, -16).set([value], at));
    return times(28, v4).join('');
  };
  const plain = made(0, 0);
  const changed = [];
  for (let at = 0; at < 1000; at++) {
    for (const half of [0x0f, 0xf0]) {
      const places = [...made(at, half)].flatMap((digit, i) => (digit === plain[i] ? [] : i));
      expect(places.length).toBeLessThan(2);
      changed.push(...places);
    }
  }
  expect([changed.length, new Set(changed).size]).toEqual([28 * 31, 28 * 31]);
});

it('makes what the portable code makes of the same bytes', () => {
  const bytes = seededRandom(5)(1024);
  actAsPlatform((pool) => pool.set(bytes));
  const digits = Buffer.from(bytes).toString('hex').match(/.{36}/g).slice(1, 56);
  const expected = digits.map((hex) => {
    const variant = (Number.parseInt(hex[19], 16) & 3).toString(16);
    const used = hex.replace(/^(.{8}).(.{4}).(.{4})..(.{3})./, `$1$2$3${variant}$4`);
    return v4({ random: Buffer.from(used, 'hex') });
  });
  expect(times(55, v4)).toEqual(expected);
});

it.each([undefined, { from: () => ({}) }])('works if Buffer is %j', async (value) => {
  vi.resetModules();
  const fresh = await import('../src/index.js');
  vi.stubGlobal('Buffer', value);
  const ids = times(30, fresh.v4);
  vi.unstubAllGlobals();
  expect(new Set(ids.filter(validate)).size).toBe(30);
});

it('drops the rest of its chunk at a reseed', () => {
  let value = 0x11;
  actAsPlatform((bytes) => bytes.fill(value));
  expect(v4()).toBe('11111111-1111-4111-9111-111111111111');
  value = 0xee;
  reseed();
  expect(v4()).toBe('eeeeeeee-eeee-4eee-aeee-eeeeeeeeeeee');
});

it("encodes a seed's bytes in order, 16 to a UUID", () => {
  times(3, v4);
  resetState(9);
  const random = seededRandom(9);
  expect(times(40, () => v4())).toEqual(times(40, () => v4({ random: random(16) })));
});
