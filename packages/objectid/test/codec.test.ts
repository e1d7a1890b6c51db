import { alphabets } from '@ids/core';
import { BAD_TIMES, codeOf, NOT_IDS, nearMisses } from '@ids/testing';
import { ObjectId } from 'bson';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as ids from '../src/index.js';

const KNOWN = '507f1f77bcf86cd799439011';
const twelveBytes = fc.uint8Array({ minLength: 12, maxLength: 12 });

it('reads the known value', () => {
  expect(ids.decodeTime(KNOWN.toUpperCase())).toBe(Date.parse('2012-10-17T21:13:27Z'));
  expect([ids.toSlim(KNOWN), ids.fromSlim('J6wUSvnsQCTOFt-G')]).toEqual([
    'J6wUSvnsQCTOFt-G',
    KNOWN,
  ]);
});

it('reads seconds as unsigned', () => {
  expect(ids.decodeTime('80000000'.padEnd(24, '0'))).toBe(Date.parse('2038-01-19T03:14:08Z'));
  expect(ids.decodeTime('f'.repeat(24))).toBe(Date.parse('2106-02-07T06:28:15Z'));
});

it('returns bytes exactly where isValid is true, whatever replaces a character', () => {
  const isRead = (id) => codeOf(() => ids.toBytes(id)) === 'nothing thrown';
  expect(nearMisses(KNOWN).filter((id) => ids.isValid(id) !== isRead(id))).toEqual([]);
});

it('agrees with bson', () => {
  fc.assert(
    fc.property(twelveBytes, (bytes) => {
      const theirs = new ObjectId(bytes);
      const id = ids.fromBytes(bytes);
      const time = theirs.getTimestamp();
      expect([id, ids.toBytes(id), ids.decodeTime(id)]).toEqual([
        theirs.toHexString(),
        bytes,
        time.getTime(),
      ]);
      expect(ids.lowerBound(time)).toBe(ObjectId.createFromTime(time / 1000).toHexString());
      expect(ids.upperBound(time / 1000)).toBe(`${id.slice(0, 8)}ffffffffffffffff`);
    }),
  );
});

it('has a slim form that round-trips, sorts as the hex does, and is base 64', () => {
  fc.assert(
    fc.property(twelveBytes, twelveBytes, (a, b) => {
      expect(ids.fromSlim(ids.toSlim(a))).toBe(ids.fromBytes(a));
      expect(ids.toSlim(a) < ids.toSlim(b)).toBe(ids.fromBytes(a) < ids.fromBytes(b));
      expect(ids.toSlim(a, alphabets.url)).toBe(Buffer.from(a).toString('base64url'));
    }),
  );
  expect(codeOf(() => ids.slimObjectId(0, alphabets.base58))).toBe('INVALID_ALPHABET');
});

it('rejects in every reader what isValid refuses', () => {
  const near = [
    'twelve bytes',
    `${KNOWN}0`,
    `${KNOWN.slice(1)}g`,
    `${KNOWN.slice(1)}İ`,
    `${KNOWN}\n`,
    'J6wUSvnsQCTOFt-!',
  ];
  for (const id of [...NOT_IDS, ...near]) {
    expect(ids.isValid(id)).toBe(false);
    for (const read of [ids.decodeTime, ids.toBytes, ids.fromBytes, ids.toSlim, ids.fromSlim]) {
      expect(codeOf(() => read(id))).toBe('INVALID_ID');
    }
  }
});

it('rejects bad times', () => {
  for (const time of [...BAD_TIMES, 2 ** 32, 1e10 - 1, new Date(2 ** 32 * 1000)]) {
    for (const use of [ids.objectId, ids.lowerBound, ids.upperBound])
      expect(codeOf(() => use(time))).toBe('INVALID_TIME');
  }
});

it('reads a number from 10^10 up as milliseconds', () => {
  const id = '507f1f77bcf86cd799439011';
  expect(ids.lowerBound(ids.decodeTime(id))).toBe('507f1f770000000000000000');
  expect([1e10, 1_350_508_407_999].map((time) => ids.decodeTime(ids.objectId(time)))).toEqual([
    1e10, 1_350_508_407_000,
  ]);
});

it('shows an invalid Date as NaN', () => {
  expect(() => ids.objectId(new Date(Number.NaN))).toThrow(/; got NaN$/);
});
