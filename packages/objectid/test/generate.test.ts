import { reseed } from '@ids/core';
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

it('steps the process value rather than repeat an ID after 2^24', () => {
  const next = objectIdFactory({ random: () => Uint8Array.of(0, 0, 0, 1, 255, 0, 0, 7) });
  const first = next(0);
  for (let i = 2; i < 2 ** 24; i++) next(0);
  expect([first, next(0), next(0)]).toEqual([
    '0000000000000001ff000007',
    '0000000000000001ff000006',
    '000000000000000200000007',
  ]);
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
