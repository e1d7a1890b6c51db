import { codeOf, NOT_IDS } from '@ids/testing';
import fc from 'fast-check';
import { TSID } from 'tsid-ts';
import { expect, it } from 'vitest';
import { decodeTime, fromTsid, layouts, parseSnowflake, toTsid } from '../src/index.js';

it('agrees with tsid-ts, and reads either case', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 64n - 1n), (id) => {
      const theirs = new TSID(id);
      expect([toTsid(id), fromTsid(theirs.toString().toLowerCase())]).toEqual([
        theirs.toString(),
        id,
      ]);
      expect(decodeTime(id, layouts.tsid)).toBe(theirs.timestamp);
    }),
  );
});

it('rejects more than 64 bits, and other text', () => {
  expect(codeOf(() => toTsid(2n ** 64n))).toBe('INVALID_ID');
  for (const text of [
    ...NOT_IDS,
    'G000000000000',
    '0DXBQ9H279R0U',
    '0DXBQ9H279R0',
    '0DXBQ9H279R0ſ',
  ]) {
    expect(codeOf(() => fromTsid(text))).toBe('INVALID_ID');
  }
});

it.each([
  ['tsid', 501438102971408389n, Date.parse('2023-10-15T16:56:00.017Z'), 846, 5],
  ['instagram', (1000n << 23n) | (8191n << 10n) | 3n, 1_314_220_022_721, 8191, 3],
  ['mastodon', (1_700_000_000_000n << 16n) | 65_535n, 1_700_000_000_000, 0, 65_535],
  ['linkedin', (1_700_000_000_000n << 22n) | (5n << 12n) | 9n, 1_700_000_000_000, 5, 9],
])('reads the layout of %s', (name, id, timestampMs, machineId, sequence) => {
  expect(parseSnowflake(String(id), layouts[name])).toMatchObject({
    timestampMs,
    machineId,
    sequence,
  });
});
