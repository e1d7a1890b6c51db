// What goes into the hash. An ID on the pool must equal one on floats that pick the same symbols.
import { setRandomSource } from '@ids/core';
import { resetState } from '@ids/core/non-secure';
import { clockOf, codeOf, constantBytes } from '@ids/testing';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { init } from '../src/index.js';

const FIXED = { counter: () => 1, fingerprint: 'host', length: 4 };
const idWith = (options) => init({ ...FIXED, random: () => 0, ...options })();

beforeEach(() => {
  vi.spyOn(Date, 'now').mockReturnValue(1_800_000_000_000);
});
afterEach(() => resetState());

it('takes a symbol from each byte in turn, and skips those that would be biased', () => {
  const bytes = [234, 1, 2, 252, 3, 251, 255, 4];
  setRandomSource((size) => Uint8Array.from({ length: size }, (_, i) => bytes[i] ?? 0));
  const floats = clockOf(1.5 / 26, ...[2, 3, 35, 4].map((symbol) => (symbol + 0.5) / 36));
  expect(init(FIXED)()).toBe(idWith({ random: floats }));
});

it('returns up on a source whose bytes are all biased', () => {
  setRandomSource(constantBytes(255));
  expect(codeOf(init())).toBe('INVALID_OPTION');
});

it.each([0, 35, 36, -1, 0.5, 2 ** 60])('writes the count %d in base 36', (count) => {
  // The fingerprint follows the count, so it can stand in for the count's last digits.
  const text = count.toString(36);
  const spelled = { toString: () => '' };
  expect(idWith({ counter: () => count, length: 24 })).toBe(
    idWith({ counter: () => spelled, fingerprint: `${text}host`, length: 24 }),
  );
});

it('takes a number as a fingerprint', () => {
  expect(idWith({ fingerprint: 8080 })).toBe(idWith({ fingerprint: '8080' }));
});

it('makes its fingerprint of secure symbols as the original does where there are no globals', () => {
  setRandomSource(constantBytes(0));
  // From the original's `createFingerprint({ globalObj: {}, random: () => 0 })`.
  const fingerprint = '237knco3v2cgdnf2lffq6fmlv8nhpift';
  expect(init({ counter: () => 1 })()).toBe(idWith({ fingerprint, length: 24 }));
});
