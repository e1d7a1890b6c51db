import { resetState } from '@ids/core/non-secure';
import {
  BAD_TIMES,
  clockOf,
  codeOf,
  constantBytes,
  looksUniform,
  NOT_IDS,
  nearMisses,
  times,
} from '@ids/testing';
import fc from 'fast-check';
import Reference from 'ksuid';
import { afterEach, expect, it } from 'vitest';
import * as ids from '../src/index.js';

afterEach(() => resetState());

const KNOWN = '0ujtsYcgvSTl8PAuAdqWYSMnLOv';
const GREATEST = 'aWgEPTl1tmebfsQzFP4bxwgy80V';
const [FIRST, LAST] = [1.4e12, 1.4e12 + 2 ** 32 * 1000 - 1];

it('reads the known values', () => {
  expect(Buffer.from(ids.toBytes(KNOWN)).toString('hex')).toBe(
    '0669f7efb5a1cd34b5f99d1154fb6853345c9735',
  );
  expect(ids.decodeTime(KNOWN)).toBe(Date.parse('2017-10-10T04:00:47Z'));
  expect([ids.lowerBound(FIRST), ids.upperBound(new Date(LAST))]).toEqual([
    '0'.repeat(27),
    GREATEST,
  ]);
});

it('agrees with ksuid, and lies within the bounds of its second', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: FIRST, max: LAST - 999 }),
      fc.uint8Array({ minLength: 16, maxLength: 16 }),
      (time, payload) => {
        const theirs = Reference.fromParts(time, Buffer.from(payload));
        const id = ids.ksuidFactory({ random: () => payload })(time);
        expect([id, ids.fromBytes(theirs.raw), ids.decodeTime(id)]).toEqual([
          theirs.string,
          id,
          theirs.date.getTime(),
        ]);
        expect([...ids.toBytes(id)]).toEqual([...theirs.raw]);
        expect(ids.lowerBound(time) <= id && id <= ids.upperBound(time)).toBe(true);
      },
    ),
  );
});

it('is valid exactly where it parses', () => {
  const texts = [...nearMisses(KNOWN), ...nearMisses(GREATEST), ...NOT_IDS];
  expect(
    texts.filter(
      (id) => codeOf(() => ids.toBytes(id)) !== (ids.isValid(id) ? 'nothing thrown' : 'INVALID_ID'),
    ),
  ).toEqual([]);
  expect([GREATEST, GREATEST.replace(/V$/, 'W')].map(ids.isValid)).toEqual([true, false]);
  expect(codeOf(() => ids.fromBytes(new Uint8Array(16)))).toBe('INVALID_ID');
});

it('follows its clock, back too, and rejects a time outside its range', () => {
  const next = ids.ksuidFactory({ now: clockOf(FIRST + 5999, FIRST), random: constantBytes(0) });
  expect(times(2, next).map(ids.decodeTime)).toEqual([FIRST + 5000, FIRST]);
  for (const time of [...BAD_TIMES, FIRST - 1, LAST + 1, 1_700_000_000]) {
    expect([ids.ksuid, ids.lowerBound].map((use) => codeOf(() => use(time)))).toEqual([
      'INVALID_TIME',
      'INVALID_TIME',
    ]);
  }
});

it('is uniform in each random byte', () => {
  resetState(1);
  const made = times(10_000, () => ids.toBytes(ids.ksuid()));
  for (let at = 4; at < 20; at++)
    expect(
      looksUniform(
        made.map((bytes) => bytes[at]),
        256,
      ),
    ).toBe(true);
});
