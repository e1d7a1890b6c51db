// A process may hold several copies of each package: its two builds, or one for each kind of route.
import { webcrypto } from 'node:crypto';
import { createRequire } from 'node:module';
import { createContext, runInContext } from 'node:vm';
import { resetState } from '@ids/core/non-secure';
import { constantBytes, isIncreasing, times } from '@ids/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { generators } from '../system/consumer/probe.mjs';
import { PROBE_BUNDLE, UNRANDOM } from './probe.js';

const TIME = 1_800_000_000_000;
const require = createRequire(import.meta.url);
const both = async (name) => [await import(`@ids/${name}`), require(`@ids/${name}`)];
const inTurn = (copies, count, make) =>
  Array.from({ length: count }, (_, i) => make(copies[i % 2]));

afterEach(() => {
  vi.restoreAllMocks();
  resetState();
});

describe('the ESM and the CJS build', () => {
  it.each([
    ['uuid', ({ v7 }) => v7()],
    ['uuid', ({ v6 }) => v6()],
    ['typed', ({ typeid }) => typeid('user')],
    ['ulid', ({ sortableId }) => sortableId()],
    ['compact', ({ generateId }) => generateId({ sequential: true })],
    ['snowflake', ({ snowflake }) => snowflake({ machineId: 7 })],
    ['snowflake', ({ createGenerator }) => createGenerator({ machineId: 7 }).nextId()],
  ])('of %s keep one order in %s', async (name, make) => {
    const copies = await both(name);
    vi.spyOn(Date, 'now').mockReturnValue(TIME);
    expect([
      copies[0].IdError === copies[1].IdError,
      isIncreasing(inTurn(copies, 2000, make)),
    ]).toEqual([false, true]);
  });

  it.each([
    ['nanoid', ({ getFingerprint }) => getFingerprint()],
    ['objectid', ({ objectId }) => objectId().slice(8, 18)],
    ['uuid', ({ v1 }) => v1().slice(19)],
  ])("of %s share a process value, which either core's reseed drops", async (name, read) => {
    const copies = await both(name);
    const values = (await both('core')).map((core) => {
      core.reseed();
      return [...new Set(inTurn(copies, 4, read))];
    });
    expect([values[0].length, values[1].length, values[0][0] === values[1][0]]).toEqual([
      1,
      1,
      false,
    ]);
  });

  it('draw on one source, whichever was given it', async () => {
    const copies = await both('nanoid');
    for (const [i, core] of (await both('core')).entries()) {
      inTurn(copies, 2, ({ nanoid }) => nanoid());
      core.setRandomSource(constantBytes(255 * i));
      expect(inTurn(copies, 2, ({ nanoid }) => nanoid(2))).toEqual(Array(2).fill(['AA', '__'][i]));
    }
  });
});

describe('the record of the realm', () => {
  const crypto = { getRandomValues: (bytes) => webcrypto.getRandomValues(bytes) };
  const KEYS = 'Object.getOwnPropertySymbols(globalThis).map(String).join()';

  it('is made at first use, and holds no pool', async () => {
    const realm = createContext({ crypto });
    expect(runInContext(`${PROBE_BUNDLE}; ${KEYS}`, realm)).toBe('');
    await realm.ids.probe();
    const record = runInContext("globalThis[Symbol.for('@ids/realm')]", realm);
    expect([record.version, JSON.stringify(record).length < 4000]).toEqual([1, true]);
  });

  it("is the copy's own where the global object is frozen", async () => {
    const frozen = `(function (globalThis) { 'use strict'; ${PROBE_BUNDLE}; return ids; })(Object.freeze({ crypto }))`;
    expect(await runInContext(frozen, createContext({ crypto })).probe()).toBe('ok');
  });
});

describe('resetState', () => {
  const random = Object.entries(generators).filter(([name]) => !UNRANDOM.includes(name));
  const drawAll = () =>
    [...random, ['generator', generators.generator]].map(([, [generate]]) => times(40, generate));

  it('returns the same IDs in every format for the same seed and clock, after any visit', () => {
    const clock = vi.spyOn(Date, 'now');
    const runs = [1, 1, 2].map((seed) => {
      clock.mockReturnValue(TIME);
      resetState(seed);
      const made = drawAll();
      clock.mockReturnValue(Date.UTC(2056, 0));
      drawAll();
      return made;
    });
    expect(runs[1]).toEqual(runs[0]);
    expect(random.filter((_, i) => runs[2][i][0] === runs[0][i][0])).toEqual([]);
  });

  it('brings every format back from 2056, on the secure source', () => {
    resetState(1);
    const seeded = generators.v4[0]();
    vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2056, 0));
    drawAll();
    vi.restoreAllMocks();
    resetState();
    expect(generators.v4[0]()).not.toBe(seeded);
    expect(
      Object.entries(generators).filter(([, [generate, check]]) => !check(generate())),
    ).toEqual([]);
  });
});

it('a default import of a CJS build is the whole module, or its own default', () => {
  const [uuid, sqids] = [require('@ids/uuid'), require('@ids/sqids')];
  expect([uuid.__esModule, uuid.default === uuid, sqids.default === sqids.Sqids]).toEqual([
    true,
    true,
    true,
  ]);
});
