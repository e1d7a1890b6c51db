// A generator at the first and the last of its ticks and sequences.
import { resetState } from '@ids/core/non-secure';
import { clockOf, codeOf, times } from '@ids/testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { createGenerator, parseSnowflake, snowflake } from '../src/index.js';

const LAYOUT = { epoch: new Date(1000), machineIdBits: 0, sequenceBits: 2, timeUnitMs: 10 };

beforeEach(() => resetState());

it('has no last time until its first ID, which may be at the epoch', () => {
  const ids = createGenerator({ ...LAYOUT, now: clockOf(1000, 1035) });
  const seen = times(2, () => [ids.getLastTimestamp(), ids.nextId()]);
  expect([...seen, ids.getLastTimestamp()]).toEqual([[-1, 0n], [1000, 12n], 1030]);
});

it('borrows no tick past the last of its layout', () => {
  const config = { ...LAYOUT, timestampBits: 4, clockMoveBackAction: 'borrow', now: () => 1150 };
  const { nextId } = createGenerator(config);
  expect([times(4, nextId), codeOf(nextId)]).toEqual([[60n, 61n, 62n, 63n], 'INVALID_TIME']);
});

it('says how far the clock is behind', () => {
  const { nextId } = createGenerator({ ...LAYOUT, now: clockOf(1050, 1020) });
  nextId();
  expect(nextId).toThrow('the clock is 30 ms behind the last ID');
});

it.each([
  [30, 'CLOCK_STALLED'],
  [29, 'CLOCK_BACKWARDS'],
])('waits %i ms for a clock that stands 30 ms behind, and throws %s', (maxWaitMs, code) => {
  const config = { ...LAYOUT, clockMoveBackAction: 'wait', maxWaitMs, now: clockOf(1050, 1020) };
  const { nextId } = createGenerator(config);
  nextId();
  let elapsed = 0;
  vi.stubGlobal('performance', { now: () => elapsed++ });
  expect(codeOf(nextId)).toBe(code);
});

it.each([
  ['a second, by a timer that moves', 1, 1002],
  ['a second, however many readings that takes', 2 ** -9, 512_002],
  ['500,000 readings, where the timer stands too', 0, 500_001],
])('waits at a spent tick for %s', (_, step, expected) => {
  let readings = 0;
  const now = () => {
    readings++;
    return 1000;
  };
  const { nextId } = createGenerator({ ...LAYOUT, now });
  times(4, nextId);
  readings = 0;
  let laps = 0;
  vi.stubGlobal('performance', { now: () => step * laps++ });
  expect(nextId).toThrow("the clock stands at 1000: clockMoveBackAction 'borrow' never waits");
  expect(readings).toBe(expected);
});

it('shares its count with others on Date.now, and takes the last sequence of a used tick', () => {
  const clock = vi.spyOn(Date, 'now');
  const placeAt = (time) => {
    clock.mockReturnValue(time);
    const id = createGenerator({ ...LAYOUT, now: Date.now }).nextId();
    const { timestampMs, sequence } = parseSnowflake(id, LAYOUT);
    return `${timestampMs} ${sequence}`;
  };
  expect([1000, 1000, 1000, 1010, 1000].map(placeAt)).toEqual([
    '1000 0',
    '1000 1',
    '1000 2',
    '1010 0',
    '1000 3',
  ]);
});

it('encodes the IDs of one tick where the sequence is above the machine ID', () => {
  const config = { ...LAYOUT, machineIdBits: 3, machineId: 1, sequenceFirst: true };
  const { nextIdString } = createGenerator({ ...config, now: () => 1000 });
  expect(times(3, nextIdString)).toEqual(['1', '9', '17']);
});

it('remembers the clock between calls of snowflake()', () => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(1_800_000_000_000);
  snowflake({ machineId: 1 });
  clock.mockReturnValue(1_799_999_999_000);
  expect(codeOf(() => snowflake({ machineId: '1' }))).toBe('CLOCK_BACKWARDS');
});
