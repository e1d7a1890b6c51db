// The arguments that programs written for `ulid` pass.
import { reseed, setRandomSource } from '@ids/core';
import { clockOf, codeOf, constantBytes } from '@ids/testing';
import { expect, it, vi } from 'vitest';
import {
  decodeTime,
  detectPrng,
  encodeRandom,
  factory,
  monotonicFactory,
  ulid,
} from '../src/index.js';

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

it('takes floats from 0 to 1, both included, and writes the last first', () => {
  expect(encodeRandom(3, clockOf(0, 0.5, 1))).toBe('ZG0');
  expect(() => encodeRandom(-1, Math.random)).toThrow(/^length must be/);
  expect(() => encodeRandom(1)).toThrow(/^prng must be a function/);
});

it.each([-0.1, 1.1, Number.NaN])('rejects the float %d', (value) => {
  const make = () => ulid(5, () => value);
  expect(codeOf(make)).toBe('INVALID_OPTION');
  expect(make).toThrow(/^prng's result must be from 0 to 1/);
});

it('makes a secure float below 1 from four bytes', () => {
  setRandomSource(constantBytes(255));
  const float = detectPrng()();
  setRandomSource(undefined);
  expect(float).toBe(1 - 2 ** -32);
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
