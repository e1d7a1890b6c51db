import { reseed, setRandomSource } from '@ids/core';
import { resetState } from '@ids/core/non-secure';
import { clockOf, codeOf, constantBytes, countingBytes, isIncreasing, times } from '@ids/testing';
import { ObjectId } from 'bson';
import { expect, it, vi } from 'vitest';
import {
  decodeTime,
  fromBytes,
  fromSlim,
  objectId,
  objectIdBytes,
  objectIdFactory,
  slimObjectId,
} from '../src/index.js';

it('lays out the seconds, the process value and the counter', () => {
  const random = vi.fn(countingBytes());
  const next = objectIdFactory({ now: () => 0x1234_5678 * 1000 + 999, random });
  expect(random).not.toHaveBeenCalled();
  expect([next(), next(0), next(new Date(1999))]).toEqual([
    '123456780001020304050607',
    '000000000001020304050608',
    '000000010001020304050609',
  ]);
  expect(random.mock.calls).toEqual([[8]]);
});

it('wraps the counter from 0xFFFFFF to 0', () => {
  const next = objectIdFactory({ now: () => 0, random: constantBytes(255) });
  expect(times(2, next)).toEqual(['00000000ffffffffffffffff', '00000000ffffffffff000000']);
});

it('shares one process value and counter among its three forms, until a reseed', () => {
  const bytes = objectIdBytes(7);
  const ids = [objectId(7), fromSlim(slimObjectId(7)), fromBytes(bytes)];
  expect([new Set(ids).size, new Set(ids.map((id) => id.slice(0, 18))).size]).toEqual([3, 1]);
  expect(new ObjectId(ids[0]).getTimestamp()).toEqual(new Date(7000));
  reseed();
  expect(objectId(7).slice(0, 18)).not.toBe(ids[0].slice(0, 18));
});

it('spends no counter value on a call that throws', () => {
  const next = objectIdFactory({ now: clockOf(0, Number.NaN, 0), random: constantBytes(0) });
  next();
  expect([codeOf(next), codeOf(() => next(-1)), next()]).toEqual([
    'INVALID_TIME',
    'INVALID_TIME',
    '1'.padStart(24, '0'),
  ]);
});

it('increases strictly when monotonic, through a clock that goes back and a reseed', () => {
  const next = objectIdFactory({ now: clockOf(5000, 2000), monotonic: true });
  const ids = times(3, next);
  reseed();
  ids.push(next());
  expect([ids.map(decodeTime), isIncreasing(ids), ids[0].slice(18)]).toEqual([
    [5000, 5000, 5000, 6000],
    true,
    '000000',
  ]);
});

it('holds no time that it was given, and none unless it is monotonic', () => {
  const options = { now: clockOf(5000, 2000), random: constantBytes(0) };
  expect(times(2, objectIdFactory(options)).map(decodeTime)).toEqual([5000, 2000]);
  const next = objectIdFactory({ now: clockOf(0, 5000), monotonic: true });
  expect([next(), next(), next(2)].map(decodeTime)).toEqual([0, 5000, 2000]);
});

it('keeps its process value through a reseed where the source is its own', () => {
  const next = objectIdFactory({ random: countingBytes() });
  const before = next(0);
  reseed();
  expect(next(0).slice(0, 18)).toBe(before.slice(0, 18));
});

it.each([
  ['0000000001', '0000000002'],
  ['00ffffffff', '0100000000'],
  ['ffffffffff', '0000000000'],
])('steps the process value %s to %s when the counter is spent', (before, after) => {
  resetState();
  setRandomSource((size) => Buffer.from(`${before}000007`.padEnd(2 * size, '0'), 'hex'));
  expect(objectId(1)).toBe(`00000001${before}000007`);
  globalThis[Symbol.for('@ids/realm')].states.objectid.issued = 2 ** 24;
  expect(objectId(1)).toBe(`00000001${after}000007`);
  resetState();
});

it.each([0, 1, 2, 3, 4])(
  'keeps two bursts apart whose process values differ only in byte %i',
  (at) => {
    const values = [0, 1].map((bit) =>
      Buffer.from('0000000000fffe00', 'hex').fill(bit, at, at + 1),
    );
    const generators = values.map((value) =>
      objectIdFactory({ now: () => 1000, random: () => value }),
    );
    const counts = [0xfffe00, 0xfffe00];
    for (let i = 0; i < 1500; i++) {
      const turn = i % 6 < 3 ? 0 : 1;
      const count = (counts[turn]++ % 2 ** 24).toString(16).padStart(6, '0');
      expect(generators[turn]()).toBe(`00000001${values[turn].toString('hex', 0, 5)}${count}`);
    }
  },
);
