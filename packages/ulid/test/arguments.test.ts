// The arguments that programs written for `ulid` pass.
import { reseed } from '@ids/core';
import { codeOf, constantBytes } from '@ids/testing';
import { expect, it, vi } from 'vitest';
import { decodeTime, factory, monotonicFactory, ulid } from '../src/index.js';

const HALVES = `0000000005${'G'.repeat(16)}`;

it.each(['', '01ARZ3NDEKTSV4RRFFQ69G5FAV'])(
  'ignores the last value %j of a state setter',
  (last) => {
    vi.spyOn(Date, 'now').mockReturnValue(5);
    expect(decodeTime(ulid(last))).toBe(5);
    expect(codeOf(() => ulid([last]))).toBe('INVALID_TIME');
  },
);

it('draws on a source of floats', () => {
  const half = () => 0.5;
  expect([ulid(5, half), factory(half)(5), monotonicFactory(half)(5)]).toEqual([
    HALVES,
    HALVES,
    HALVES,
  ]);
});

it.each([() => 0, { random: constantBytes(0) }])(
  'counts on through a reseed where the source is its own',
  (source) => {
    const next = monotonicFactory(source);
    next(5);
    reseed();
    expect(next(5)).toBe('00000000050000000000000001');
  },
);
