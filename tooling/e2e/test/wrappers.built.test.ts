// Frameworks and tests replace `crypto.getRandomValues` with their own function.
import { webcrypto } from 'node:crypto';
import { createContext, runInContext } from 'node:vm';
import { setRandomSource } from '@ids/core';
import { resetState, seededRandom } from '@ids/core/non-secure';
import { leaseSnowflake, memoryStore } from '@ids/lease';
import { getFingerprint, nanoid } from '@ids/nanoid';
import { objectId } from '@ids/objectid';
import { times } from '@ids/testing';
import { v4 } from '@ids/uuid';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { generators } from '../system/consumer/probe.mjs';
import { PROBE_BUNDLE, UNRANDOM } from './probe.js';

const ONES = 'ffffffff-ffff-4fff-bfff-ffffffffffff';
const secure = Object.keys(generators).filter((name) => !UNRANDOM.includes(name));

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  resetState();
});

describe.each([
  ['the object', () => vi.spyOn(crypto, 'getRandomValues')],
  ['its prototype', () => vi.spyOn(Crypto.prototype, 'getRandomValues')],
])('a wrapper on %s', (_, wrap) => {
  it.each([undefined, seededRandom(1)])(
    'sees a call for each ID of each secure generator',
    (source) => {
      setRandomSource(source);
      for (const name of secure) times(50, generators[name][0]);
      const spy = wrap();
      const unseen = secure.filter((name) =>
        times(50, () => {
          spy.mockClear();
          generators[name][0]();
          return spy.mock.calls.length;
        }).includes(0),
      );
      expect(unseen).toEqual([]);
    },
  );

  it('takes effect at once as a stub, and leaves nothing behind', () => {
    const draw = () => [v4(), nanoid(3), getFingerprint(), objectId().slice(8, 18)];
    draw();
    const spy = wrap().mockImplementation((bytes) => bytes.fill(1));
    const stubbed = draw();
    expect(stubbed).toEqual([
      '01010101-0101-4101-8101-010101010101',
      'AQE',
      expect.any(String),
      '0101010101',
    ]);
    spy.mockRestore();
    expect(draw().filter((id, i) => id === stubbed[i])).toEqual([]);
  });

  it('costs no lease', async () => {
    const lease = await leaseSnowflake({ store: memoryStore() });
    wrap();
    v4();
    expect(lease.nextIdString()).toMatch(/^\d+$/);
    await lease.release();
  });
});

it('sees a whole new crypto object by the next refill, and its removal at once', () => {
  v4();
  vi.stubGlobal('crypto', { getRandomValues: (bytes) => bytes.fill(255) });
  expect(times(4097, v4).at(-1)).toBe(ONES);
  vi.unstubAllGlobals();
  expect(v4()).not.toBe(ONES);
});

it('keeps the pool for a polyfill, which gets no extra call', () => {
  const getRandomValues = vi.fn((bytes) => webcrypto.getRandomValues(bytes));
  const realm = createContext({ crypto: { getRandomValues } });
  runInContext(PROBE_BUNDLE, realm);
  times(1000, realm.ids.generators.v4[0]);
  expect(getRandomValues.mock.calls.map(([{ length }]) => length)).toEqual([1024, 4096, 16_384]);
});
