// What versions 1 and 6 remember between calls.
import { setRandomSource } from '@ids/core';
import { resetState } from '@ids/core/non-secure';
import { countingBytes, times } from '@ids/testing';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { v1, v6 } from '../src/index.js';

const TIME = 1_800_000_000_000;
const PINNED = { node: Uint8Array.of(1, 2, 3, 4, 5, 6), clockseq: 7 };
const realNow = Date.now;
const identity = (id) => id.slice(19);

function at(elapsed, make) {
  Date.now = () => TIME + elapsed;
  return make();
}

/** The time fields of a version 6 UUID. */
const stamp = (elapsed, nsecs) => v6({ ...PINNED, msecs: TIME + elapsed, nsecs }).slice(0, 18);

beforeEach(() => {
  resetState();
  setRandomSource(countingBytes());
});
afterEach(() => {
  Date.now = realNow;
  resetState();
});

it('keeps its node until the clock goes back, and then counts the clock sequence up', () => {
  expect([0, 1, 0].map((elapsed) => identity(at(elapsed, v1)))).toEqual([
    '8001-030304050607',
    '8001-030304050607',
    '8002-0b0b0c0d0e0f',
  ]);
});

it('holds the latest time where the node and the clock sequence are both given', () => {
  const ids = [5, 5, 2, 5, 6].map((elapsed) => at(elapsed, () => v6(PINNED)).slice(0, 18));
  expect(ids).toEqual([stamp(5, 0), stamp(5, 1), stamp(5, 2), stamp(5, 3), stamp(6, 0)]);
});

it('carries the steps of a held time into its next millisecond', () => {
  const ids = at(0, () => times(10_002, () => v6(PINNED).slice(0, 18)));
  expect(ids.slice(-3)).toEqual([stamp(0, 9999), stamp(1, 0), stamp(1, 1)]);
});

it.each([{}, { node: PINNED.node }, { clockseq: 7 }])('follows the clock back with %j', (given) => {
  const ids = [5, 2, 2].map((elapsed) => at(elapsed, () => v6(given)).slice(0, 18));
  expect(ids).toEqual([stamp(5, 0), stamp(2, 0), stamp(2, 1)]);
});

it.each([
  ['version 1', () => v1({}), 1],
  ['version 6', () => v6({}), 2],
  ['version 6 with a node', () => v6({ node: PINNED.node }), 1],
])('with options, two UUIDs of %s have as many identities as without', (_, make, count) => {
  expect(new Set(at(0, () => times(2, make)).map(identity)).size).toBe(count);
});

it('takes its identity from the bytes that it is given', () => {
  expect(identity(v1({ random: new Uint8Array(16) }))).toBe('8000-010000000000');
});

it('takes a clock sequence that has the bit of the variant set', () => {
  expect(identity(v1({ ...PINNED, clockseq: 0x8007 }))).toBe('8007-010203040506');
});
