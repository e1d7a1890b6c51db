import { resetState } from '@ids/core/non-secure';
import { codeOf, times } from '@ids/testing';
import fc from 'fast-check';
import { beforeEach, expect, it, vi } from 'vitest';
import {
  createBackfill,
  createGenerator,
  DEFAULT_EPOCH,
  layouts,
  parseSnowflake,
  resolveLayout,
  snowflakeFromTimestamp,
} from '../src/index.js';

beforeEach(() => resetState());

it('counts each tick from 0, whatever the order of the times', () => {
  const rising = Array.from({ length: 9000 }, (_, i) => 2 * i);
  const make = createBackfill({ machineId: 5 });
  const counts = new Map();
  const ticks = [...rising, ...fc.sample(fc.nat(20_000), 20_000), ...rising, 30_000, 30_000];
  const wrong = ticks.filter((tick) => {
    const { timestampMs, machineId, sequence } = parseSnowflake(make(DEFAULT_EPOCH + tick));
    const expected = counts.get(tick) ?? 0;
    counts.set(tick, expected + 1);
    return timestampMs !== DEFAULT_EPOCH + tick || machineId !== 5 || sequence !== expected;
  });
  expect(wrong).toEqual([]);
});

it.each([...Object.values(layouts), { machineIdBits: 21 }, { timestampBits: 50 }])(
  'packs the fields as snowflakeFromTimestamp does, in %j',
  (layout) => {
    const { epoch, machineIdBits, timestampBits, timeUnitMs } = resolveLayout(layout);
    const machineId = 2 ** machineIdBits - 1;
    const make = createBackfill({ ...layout, machineId, now: () => 2 ** 52 });
    const last = epoch + (2 ** timestampBits - 1) * timeUnitMs;
    for (const time of new Set([epoch, epoch + 2 ** 29 - 1, last])) {
      expect([make(time), make(new Date(time))]).toEqual(
        [0, 1].map((sequence) => snowflakeFromTimestamp(time, machineId, sequence, layout)),
      );
    }
  },
);

it('says how many IDs a time has had, once they are spent', () => {
  const make = createBackfill({ epoch: 0, machineId: 0, sequenceBits: 2 });
  for (let i = 0; i < 4; i++) make(7);
  expect(() => make(new Date(7))).toThrow('all 4 IDs of time 7 are used');
});

it('shares its counts with every backfill of its layout and machine ID', () => {
  const date = new Date('2025-03-01');
  const sequenceOf = (machineId) => parseSnowflake(createBackfill({ machineId })(date)).sequence;
  expect([5, 5, 6, '5'].map(sequenceOf)).toEqual([0, 1, 0, 2]);
});

it('never repeats a generator, or is repeated by one, whatever the clock does', () => {
  const config = { epoch: 0, machineId: 1, sequenceBits: 3, clockMoveBackAction: 'borrow' };
  const step = fc.record({
    move: fc.integer({ min: -2, max: 2 }),
    age: fc.option(fc.nat(3)),
    count: fc.nat(4),
  });
  const clock = vi.spyOn(Date, 'now');
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      resetState();
      let time = 100;
      const ids = [];
      for (const { move, age, count } of steps) {
        time += move;
        clock.mockReturnValue(time);
        const [generator, backfill] = [createGenerator(config), createBackfill(config)];
        const make = () =>
          ids.push(age === null || age === 3 ? generator.nextId() : backfill(time - age));
        for (const code of times(count, () => codeOf(make)))
          expect(code).toMatch(/nothing|OVERFLOW/);
      }
      expect(new Set(ids).size).toBe(ids.length);
    }),
    { numRuns: 1000 },
  );
});
