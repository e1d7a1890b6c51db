import { clockOf, codeOf, isIncreasing, times } from '@ids/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as ids from '../src/index.js';

afterEach(() => {
  vi.useRealTimers();
});

/** Two IDs a tick, from time 0 to 255. */
const TINY = { epoch: 0, timestampBits: 8, machineIdBits: 0, sequenceBits: 1 };

/** The outcome of each call, as `time.sequence` or an error code. */
function outcomes(count, config) {
  const generator = ids.createGenerator({ ...TINY, ...config });
  return times(count, () => {
    try {
      const { timestampMs, sequence } = ids.parseSnowflake(generator.nextId(), TINY);
      return `${timestampMs}.${sequence}`;
    } catch (error) {
      return error.code;
    }
  }).join(' ');
}

describe('the clock', () => {
  it.each([
    ['throw', [0, 0, 0, 0, 1], '0.0 0.1 1.0'],
    ['throw', [5, 4, 5, 4, 5, 6], '5.0 CLOCK_BACKWARDS 5.1 CLOCK_BACKWARDS 6.0'],
    ['throw', [5, 5, 5, 3, 5, 7], '5.0 5.1 CLOCK_BACKWARDS 7.0'],
    [
      'throw',
      [5, 256, -1, 5.5, Number.NaN, 5],
      '5.0 INVALID_TIME INVALID_TIME INVALID_TIME INVALID_TIME 5.1',
    ],
    ['throw', [255, 255, 255, 256], '255.0 255.1 INVALID_TIME'],
    ['wait', [5, 2, 3, 4, 5, 4, 5, 6], '5.0 5.1 6.0'],
    ['wait', [200, 1, 200], '200.0 CLOCK_BACKWARDS 200.1'],
    ['borrow', [5, 2, 2, 2, 2, 9], '5.0 5.1 6.0 6.1 7.0 9.0'],
    ['borrow', [255], '255.0 255.1 INVALID_TIME INVALID_TIME'],
  ])('under %s, reading %j', (clockMoveBackAction, clock, expected) => {
    const config = { clockMoveBackAction, maxWaitMs: 100, now: clockOf(...clock) };
    expect(outcomes(expected.split(' ').length, config)).toBe(expected);
  });

  it('ends a wait under a frozen clock, and then carries on', () => {
    let time = 5;
    const generator = ids.createGenerator({ ...TINY, now: () => time });
    times(2, () => generator.nextId());
    expect(codeOf(() => generator.nextId())).toBe('CLOCK_STALLED');
    expect([generator.getLastTimestamp(), generator.getSequence()]).toEqual([5, 1]);
    time = 6;
    expect(generator.nextId()).toBe(12n);
  });

  it.each([
    ['frozen too', () => vi.useFakeTimers()],
    ['missing', () => vi.stubGlobal('performance', undefined)],
  ])('ends a wait where the timer is %s', (_, arrange) => {
    arrange();
    const config = { clockMoveBackAction: 'wait', maxWaitMs: 1e9, now: clockOf(9, 5) };
    const result = outcomes(2, config);
    vi.unstubAllGlobals();
    expect(result).toBe('9.0 CLOCK_STALLED');
  });

  it('returns up after maxWaitMs on a clock that only creeps', () => {
    let timer = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => {
      timer += 10;
      return timer;
    });
    const now = clockOf(50, ...Array(50).keys());
    expect(outcomes(2, { clockMoveBackAction: 'wait', maxWaitMs: 60, now })).toBe(
      '50.0 CLOCK_BACKWARDS',
    );
  });

  it('never repeats an ID, in either encoding, whatever the clock does', () => {
    const step = fc.record({ move: fc.integer({ min: -3, max: 2 }), isText: fc.boolean() });
    fc.assert(
      fc.property(
        fc.array(step, { minLength: 50 }),
        fc.constantFrom('throw', 'wait', 'borrow'),
        fc.boolean(),
        (steps, clockMoveBackAction, sequenceFirst) => {
          let time = 1000;
          let readings = 0;
          const now = () => (++readings % 5 === 0 ? ++time : time);
          const generator = ids.createGenerator({
            ...TINY,
            timestampBits: 20,
            machineIdBits: 2,
            machineId: 3,
            sequenceFirst,
            clockMoveBackAction,
            now,
          });
          const made = [];
          for (const { move, isText } of steps) {
            time += move;
            const code = codeOf(() =>
              made.push(isText ? BigInt(generator.nextIdString()) : generator.nextId()),
            );
            expect(['nothing thrown', 'CLOCK_BACKWARDS']).toContain(code);
          }
          expect(isIncreasing(made)).toBe(true);
        },
      ),
    );
  });
});

describe('a generator', () => {
  it.each([
    { epoch: 0, machineId: 0 },
    { epoch: 0, machineId: 1023 },
    { ...ids.layouts.sonyflake, epoch: 0, machineId: 9 },
  ])('encodes in %j what nextId returns', (layout) => {
    const [plain, text] = times(2, () =>
      ids.createGenerator({ ...layout, now: () => 0, clockMoveBackAction: 'borrow' }),
    );
    const expected = times(20_000, () => String(plain.nextId()));
    expect(
      expected.map((_, i) => (i % 1001 === 500 ? String(text.nextId()) : text.nextIdString())),
    ).toEqual(expected);
  });

  it('increases on the real clock through many spent sequences', () => {
    const generator = new ids.SnowflakeGenerator({
      machineId: 7,
      sequenceBits: 4,
      clockMoveBackAction: 'wait',
    });
    expect(isIncreasing(times(2000, () => generator.nextId()))).toBe(true);
    expect([generator.getMachineId(), generator.getEpoch()]).toEqual([7, ids.DEFAULT_EPOCH]);
  });

  it('reads no clock until the first ID, which rejects a future epoch', () => {
    const now = vi.fn(() => 0);
    const generator = ids.createGenerator({ machineId: 1, now });
    expect([now.mock.calls.length, codeOf(() => generator.nextId())]).toEqual([0, 'INVALID_TIME']);
  });

  it.each([
    ...[undefined, 1024, -1, 1.5, '', ' 1', '1024', 1n, null].map((machineId) => ({ machineId })),
    { machineIdBits: 0, machineId: 1 },
    { machineIdBits: 40, sequenceBits: 23 },
    { timeUnitMs: 0 },
    { epoch: '2020-01-01' },
    { sequenceFirst: 1 },
    { clockMoveBackAction: 'ignore' },
    { maxWaitMs: -1 },
    { now: 5 },
  ])('rejects config %#', (config) => {
    expect(codeOf(() => ids.createGenerator({ machineId: 1, ...config }))).toBe('INVALID_OPTION');
  });
});

it('backfills distinct IDs in any order, and rejects the future and a spent tick', () => {
  const backfill = ids.createBackfill({ ...TINY, now: () => 100 });
  expect([7, 0, new Date(7), 100].map(backfill)).toEqual([14n, 0n, 15n, 200n]);
  expect([7, 101].map((time) => codeOf(() => backfill(time)))).toEqual([
    'OVERFLOW',
    'INVALID_TIME',
  ]);
});

describe('machine IDs', () => {
  it('come from the environment, or are an error', () => {
    vi.stubEnv('MACHINE_ID', '42');
    expect(ids.machineIdFromEnv()).toBe(42);
    for (const text of [undefined, '', ' ', '4x', '-1', '1e2']) {
      vi.stubEnv('WORKER', text);
      expect(codeOf(() => ids.machineIdFromEnv('WORKER'))).toBe('INVALID_OPTION');
    }
  });

  it("come from a host name's ordinal, or are an error", () => {
    vi.stubEnv('HOSTNAME', 'db-0');
    expect(
      ['web-3', 'api-2-17.api.svc', undefined].map((name) => ids.machineIdFromHostname(name)),
    ).toEqual([3, 17, 0]);
    for (const name of [
      'web',
      '',
      '3f9a81c07712',
      'web.zone-1',
      7,
      'ip-10-0-1-23',
      'ip-10-0-1-23.ec2.internal',
      'ec2-54-1-2-3',
      '10-0-1-23.pod',
      'ip-2001-db8--17',
      '2001-db8-0-0-0-0-0-17',
    ]) {
      expect(codeOf(() => ids.machineIdFromHostname(name))).toBe('INVALID_OPTION');
    }
  });
});
