import { reseed, setRandomSource } from '@ids/core';
import { seededRandom } from '@ids/core/non-secure';
import { clockOf, codeOf, constantBytes, isIncreasing, looksUniform, times } from '@ids/testing';
import { v7 as originalV7, validate } from 'uuid';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { decodeTime, lowerBound, upperBound, v1, v4, v6, v7, v7Factory } from '../src/index.js';

afterEach(() => setRandomSource(undefined));

describe('v7', () => {
  it('increases through 100,000 IDs on a pinned clock, then one that goes back', () => {
    let time = 1000;
    vi.stubGlobal('Date', { now: () => time });
    const ids = times(100_000, v7);
    time = 400;
    v7({ msecs: 9e12 });
    ids.push(...times(1000, v7), v7({}));
    vi.unstubAllGlobals();
    expect(isIncreasing([lowerBound(1000), ...ids, upperBound(1000)])).toBe(true);
    expect(ids.every(validate)).toBe(true);
  });

  it("formats each ID of a burst as `uuid` does, also between another generator's", () => {
    let last: Uint8Array;
    const seeded = seededRandom(7);
    const generators = [5, 6].map((msecs) => {
      let seq = 0x7fff_ff00;
      const random = (size) => {
        last = seeded(size);
        if (size === 10) last.set([0x7f, 0xff, 0xff, 0]);
        return last;
      };
      const next = v7Factory({ now: () => msecs, random });
      return () => {
        const id = next();
        const bytes = Uint8Array.of(...new Uint8Array(10), ...last.subarray(-6));
        return [id, originalV7({ msecs, seq: seq++, random: bytes })];
      };
    });
    const pairs = Array.from({ length: 1000 }, (_, i) => generators[i % 150 < 75 ? 0 : 1]());
    expect(pairs.filter(([ours, theirs]) => ours !== theirs)).toEqual([]);
  });

  it('counts past 2^31, asks only for what it needs, and is unmoved by a call that throws', () => {
    const random = vi.fn(constantBytes(255));
    const next = v7Factory({ now: clockOf(0, 2 ** 48, 0), random });
    expect([next(), codeOf(next), next()]).toEqual([
      '00000000-0000-77ff-bfff-ffffffffffff',
      'INVALID_TIME',
      '00000000-0000-7800-8000-03ffffffffff',
    ]);
    expect(random.mock.calls).toEqual([[10], [6]]);
  });

  it('leaves its counter behind at a reseed, in order', () => {
    const next = v7Factory({ now: () => 5 });
    expect(times(3, () => reseed() ?? next()).map(decodeTime)).toEqual([5, 6, 7]);
  });
});

describe('v1 and v6', () => {
  it('repeat nothing when the steps of a millisecond are spent, or the clock goes back', () => {
    let calls = 0;
    vi.stubGlobal('Date', { now: () => (++calls < 25_000 ? 1000 : 999 + (calls % 2)) });
    const ids = times(30_000, v1);
    vi.unstubAllGlobals();
    expect(new Set(ids).size).toBe(30_000);
    expect(new Set(ids.slice(0, 10_000).map((id) => id.slice(19))).size).toBe(1);
  });

  const node = Uint8Array.of(1, 2, 3, 4, 5, 6);
  it.each([{ node }, { clockseq: 5 }, { node, clockseq: 5 }, { node, msecs: undefined }])(
    'count on under the options %j, also when the clock goes back',
    (options) => {
      let calls = 0;
      vi.stubGlobal('Date', { now: () => (++calls < 25_000 ? 2000 : 1999 + (calls % 2)) });
      const ids = times(15_000, () => [v1(options), v6(options)]).flat();
      vi.unstubAllGlobals();
      expect(new Set(ids).size).toBe(30_000);
    },
  );

  it('sort by time in version 6, with a fresh multicast node each', () => {
    vi.spyOn(Date, 'now').mockReturnValue(5000);
    const ids = times(1000, v6);
    expect([isIncreasing(ids), new Set(ids.map((id) => id.slice(24))).size]).toEqual([true, 1000]);
    expect(ids.every((id) => Number.parseInt(id[25], 16) % 2 === 1)).toBe(true);
  });
});

it('v4 is uniform in each random place', () => {
  setRandomSource(seededRandom(1));
  const ids = times(10_000, () => v4().replaceAll('-', ''));
  for (let at = 0; at < 32; at++) {
    if (at !== 12)
      expect(
        looksUniform(
          ids.map((id) => id[at]),
          at === 16 ? 4 : 16,
        ),
      ).toBe(true);
  }
});
