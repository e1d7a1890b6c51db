import { codeOf } from '@ids/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { pool, setRandomSource, take, takeView } from '../src/format.js';

/** A source that never returns a zero, so a byte that was not filled stands out. */
beforeEach(() => setRandomSource((size) => new Uint8Array(size).fill(7)));
afterEach(() => setRandomSource(undefined));

function takeBytes(count) {
  const start = take(count);
  return pool.subarray(start, start + count);
}

describe.each([takeBytes, takeView])('%o', (read) => {
  it.each([0, 1024, 1025, 2048, 65_536])(
    'returns %i filled bytes, from a fresh or a used pool',
    (count) => {
      for (const _ of ['fresh', 'used']) {
        const bytes = read(count);
        expect([bytes.length, bytes.includes(0)]).toEqual([count, false]);
      }
    },
  );

  it.each([65_537, 2 ** 32, -16, 1.5, Number.NaN, undefined, '16'])(
    'throws for %s, and keeps its place',
    (count) => {
      const before = take(16);
      expect(codeOf(() => read(count))).toBe('INVALID_SIZE');
      expect(take(16)).toBe(before + 16);
    },
  );
});
