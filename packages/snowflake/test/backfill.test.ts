import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  createBackfill,
  DEFAULT_EPOCH,
  layouts,
  parseSnowflake,
  resolveLayout,
  snowflakeFromTimestamp,
} from '../src/index.js';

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
    for (const time of new Set([epoch, epoch + 2 ** 30 - 1, last])) {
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
