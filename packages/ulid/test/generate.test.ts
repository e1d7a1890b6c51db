import { setRandomSource } from '@ids/core';
import { seededRandom } from '@ids/core/non-secure';
import {
  BAD_SIZES,
  clockOf,
  codeOf,
  constantBytes,
  isIncreasing,
  looksUniform,
  times,
} from '@ids/testing';
import * as reference from 'ulid';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  decodeSortableTime,
  decodeTime,
  monotonicFactory,
  sortableId,
  TIME_MAX,
  ulid,
} from '../src/index.js';

afterEach(() => setRandomSource(undefined));

describe('ulid', () => {
  it('reads the clock at each call, and takes 0 for 1970', () => {
    vi.spyOn(Date, 'now').mockImplementation(clockOf(5, 3));
    expect(
      [ulid(), ulid(), ulid(0), ulid(new Date(9)), ulid(TIME_MAX)].map(reference.decodeTime),
    ).toEqual([5, 3, 0, 9, TIME_MAX]);
  });

  it('is uniform in each random place', () => {
    setRandomSource(seededRandom(1));
    const ids = times(20_000, () => ulid(1));
    for (let at = 10; at < 26; at++)
      expect(
        looksUniform(
          ids.map((id) => id[at]),
          32,
        ),
      ).toBe(true);
  });

  it('rejects a source of the other kind, and a document for a time, and names the way', () => {
    expect(() => ulid(1, constantBytes(1))).toThrow('{ random }');
    expect(() => ulid({ _id: 1 })).toThrow('() => ulid()');
    expect(codeOf(monotonicFactory({ random: Math.random }))).toBe('INVALID_OPTION');
  });
});

describe('monotonicFactory', () => {
  it("counts as ulid's does", () => {
    const clock = [...Array(1100).fill(1000), 999, 1001, 1001, 5];
    const theirs = reference.monotonicFactory(() => 0);
    const ours = monotonicFactory({ random: constantBytes(0) });
    expect(clock.map((time) => ours(time))).toEqual(clock.map((time) => theirs(time)));
  });

  it.each([
    ['frozen at 0', [0, 0, 0], [0, 0, 0]],
    ['going back', [9, 4, 10, 0], [9, 9, 10, 10]],
    ['jumping', [1, 2 ** 40, 2], [1, 2 ** 40, 2 ** 40]],
    ['at the last tick', [TIME_MAX, TIME_MAX], [TIME_MAX, TIME_MAX]],
  ])('increases under a clock %s', (_, clock, stamped) => {
    const ids = times(clock.length, monotonicFactory({ now: clockOf(...clock) }));
    expect([ids.map(decodeTime), isIncreasing(ids)]).toEqual([stamped, true]);
  });

  it('throws OVERFLOW for as long as the millisecond lasts', () => {
    const next = monotonicFactory({ random: constantBytes(255) });
    expect(next(1)).toBe('0000000001ZZZZZZZZZZZZZZZZ');
    expect([1, 0, 1].map((time) => codeOf(() => next(time)))).toEqual(Array(3).fill('OVERFLOW'));
    expect(next(2)).toBe('0000000002ZZZZZZZZZZZZZZZZ');
  });

  it('asks for ten bytes a millisecond, and is unmoved by a source that throws', () => {
    const random = vi.fn(constantBytes(0));
    const next = monotonicFactory({ random });
    next(1);
    random.mockImplementationOnce(() => new Uint8Array(9));
    expect(codeOf(() => next(2))).toBe('INSUFFICIENT_BYTES');
    expect([next(1), random.mock.calls]).toEqual(['00000000010000000000000001', [[10], [10]]]);
  });
});

describe('sortableId', () => {
  it('increases at every size, through a frozen clock and one that goes back', () => {
    vi.spyOn(Date, 'now').mockImplementation(clockOf(...Array(5000).fill(2000), 1000));
    setRandomSource(seededRandom(1));
    const ids = Array.from({ length: 10_000 }, (_, i) => sortableId(16 + (i % 49)));
    expect(isIncreasing(ids)).toBe(true);
    expect(
      ids.every((id, i) => id.length === 16 + (i % 49) && decodeSortableTime(id) === 2000),
    ).toBe(true);
    expect(sortableId()).toHaveLength(22);
  });

  it('rejects other sizes and other text', () => {
    for (const size of [...BAD_SIZES, 15, 65])
      expect(codeOf(() => sortableId(size))).toBe('INVALID_SIZE');
    for (const id of ['0'.repeat(15), `${'0'.repeat(20)}U`, '8'.repeat(22), 5]) {
      expect(codeOf(() => decodeSortableTime(id))).toBe('INVALID_ID');
    }
  });
});
