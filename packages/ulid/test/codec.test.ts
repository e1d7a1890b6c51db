import { runInNewContext } from 'node:vm';
import { BAD_TIMES, codeOf, NOT_IDS } from '@ids/testing';
import fc from 'fast-check';
import * as reference from 'ulid';
import { expect, it } from 'vitest';
import * as ids from '../src/index.js';

const KNOWN = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const anyUlid = fc.uint8Array({ minLength: 16, maxLength: 16 }).map(ids.fromBytes);

it('reads the known value in either case', () => {
  for (const id of [KNOWN, KNOWN.toLowerCase()]) {
    expect(ids.decodeTime(id)).toBe(1469922850259);
    expect(ids.ulidToUUID(id)).toBe('01563E3A-B5D3-D676-4C61-EFB99302BD5B');
    expect(ids.fromBytes(ids.toBytes(id))).toBe(KNOWN);
  }
});

it('has every export of ulid, and its constants', () => {
  expect(Object.keys(ids)).toEqual(expect.arrayContaining(Object.keys(reference)));
  expect(Object.keys(ids.ULIDErrorCode)).toEqual(Object.keys(reference.ULIDErrorCode));
  for (const name of ['MIN_ULID', 'MAX_ULID', 'TIME_MAX', 'TIME_LEN'])
    expect(ids[name]).toBe(reference[name]);
  expect(() => ids.decodeTime('x')).toThrow(ids.ULIDError);
});

it('agrees with ulid', () => {
  fc.assert(
    fc.property(anyUlid, fc.string(), (id, text) => {
      const time = reference.decodeTime(id);
      const uuid = reference.ulidToUUID(id);
      expect([ids.decodeTime(id), ids.ulidToUUID(id), ids.uuidToULID(uuid)]).toEqual([
        time,
        uuid,
        id,
      ]);
      expect([ids.encodeTime(time), ids.encodeTime(time, 12)]).toEqual([
        reference.encodeTime(time),
        reference.encodeTime(time, 12),
      ]);
      expect(ids.incrementBase32(id)).toBe(reference.incrementBase32(id));
      expect(ids.fixULIDBase32(text)).toBe(reference.fixULIDBase32(text));
    }),
  );
});

it('rejects in every reader what isValid refuses', () => {
  const near = ['8', 'Z'].map((first) => first + KNOWN.slice(1));
  near.push(...[...'ILOUſ'].map((last) => KNOWN.slice(0, 25) + last), `${KNOWN}0`, KNOWN.slice(1));
  for (const id of [...NOT_IDS, ...near]) {
    expect(ids.isValid(id)).toBe(false);
    for (const read of [
      ids.decodeTime,
      ids.toBytes,
      ids.ulidToUUID,
      ids.uuidToULID,
      ids.fromBytes,
    ]) {
      expect(codeOf(() => read(id))).toBe('INVALID_ID');
    }
  }
  expect(codeOf(() => ids.fromBytes(new Uint8Array(17)))).toBe('INVALID_ID');
  expect(codeOf(() => ids.incrementBase32('ZZ'))).toBe('OVERFLOW');
});

it('bounds each millisecond', () => {
  expect([ids.lowerBound(0), ids.upperBound(ids.TIME_MAX)]).toEqual([ids.MIN_ULID, ids.MAX_ULID]);
  fc.assert(
    fc.property(anyUlid, (id) => {
      const time = ids.decodeTime(id);
      expect(ids.lowerBound(time) <= id && id <= ids.upperBound(new Date(time))).toBe(true);
      if (time > 0)
        expect(ids.incrementBase32(ids.upperBound(time - 1))).toBe(ids.lowerBound(time));
    }),
  );
});

it('rejects a time that does not fit', () => {
  for (const time of [...BAD_TIMES, 2 ** 48]) {
    for (const use of [
      // To a generator, null is now.
      (given) => ids.ulid(given ?? Number.NaN),
      ids.encodeTime,
      ids.lowerBound,
      ids.upperBound,
      (given) => ids.monotonicFactory()(given ?? Number.NaN),
    ]) {
      expect(codeOf(() => use(time))).toBe('INVALID_TIME');
    }
  }
  expect(codeOf(() => ids.encodeTime(32, 1))).toBe('INVALID_TIME');
});

it('takes dates and bytes from another realm', () => {
  expect(ids.encodeTime(runInNewContext('new Date(33)'))).toBe('0000000011');
  expect(ids.fromBytes(runInNewContext('new Uint8Array(16)'))).toBe(ids.MIN_ULID);
});
