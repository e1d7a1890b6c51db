// Generators of one layout and machine ID, on the system clock.
import { resetState } from '@ids/core/non-secure';
import { codeOf, times } from '@ids/testing';
import fc from 'fast-check';
import { beforeEach, expect, it, vi } from 'vitest';
import { createGenerator, decodeTime, parseSnowflake } from '../src/index.js';

const SMALL = { epoch: 0, machineIdBits: 1, sequenceBits: 2 };
let time;

beforeEach(() => {
  resetState();
  vi.spyOn(Date, 'now').mockImplementation(() => time);
});

function stamp(at, generator = createGenerator({ ...SMALL, machineId: 1 })) {
  time = at;
  const { timestampMs, sequence } = parseSnowflake(generator.nextId(), SMALL);
  return `${timestampMs}.${sequence}`;
}

it.each([
  ['count together', [5, 5, 5, 6], '5.0 5.1 5.2 6.0'],
  ['follow a clock that is set back', [900, 5, 5, 901], '900.0 5.0 5.1 901.0'],
  ['pass over the sequences that a time has had', [5, 5, 9, 5, 9, 10], '5.0 5.1 9.0 5.2 9.2 10.0'],
  ['pass over a time that has none left', [5, 5, 5, 5, 6, 5, 5], '5.0 5.1 5.2 5.3 6.0 7.0 7.1'],
])('new generators %s', (_, clock, expected) => {
  expect(clock.map((at) => stamp(at)).join(' ')).toBe(expected);
});

it('holds each generator to its own last time', () => {
  const visitor = createGenerator({ ...SMALL, machineId: 1 });
  expect([stamp(900, visitor), stamp(5), codeOf(visitor.nextId)]).toEqual([
    '900.0',
    '5.0',
    'CLOCK_BACKWARDS',
  ]);
  resetState();
  expect(stamp(5, visitor)).toBe('5.0');
});

it('keeps apart those with another machine ID, or a clock of their own', () => {
  const others = [{ machineId: 0 }, { machineId: 1, now: () => time }];
  expect([
    stamp(5),
    ...others.map((config) => stamp(5, createGenerator({ ...SMALL, ...config }))),
  ]).toEqual(['5.0', '5.0', '5.0']);
});

it('repeats no ID and keeps each generator in order, whatever the clock does', () => {
  const step = fc.record({
    move: fc.integer({ min: -3, max: 3 }),
    who: fc.nat(3),
    isNew: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 100, maxLength: 200 }), (steps) => {
      resetState();
      time = 1000;
      const generators = [];
      const made = [];
      for (const { move, who, isNew } of steps) {
        time += move;
        if (isNew || !generators[who]) {
          generators[who] = {
            last: -1n,
            ...createGenerator({ ...SMALL, machineId: 1, clockMoveBackAction: 'borrow' }),
          };
        }
        const id = BigInt(generators[who].nextIdString());
        expect(id > generators[who].last && decodeTime(id, SMALL) >= time).toBe(true);
        generators[who].last = id;
        made.push(id);
      }
      expect(new Set(made).size).toBe(made.length);
    }),
  );
});

it('has methods that need no this, and that a subclass or a spy still overrides', () => {
  time = 5;
  const generator = createGenerator({ ...SMALL, machineId: 1 });
  const { nextId, nextIdString, getMachineId, getEpoch, getSequence, getLastTimestamp } = generator;
  expect(
    [nextId, nextIdString, getMachineId, getEpoch, getSequence, getLastTimestamp].map((call) =>
      call(),
    ),
  ).toEqual([44n, '45', 1, 0, 1, 5]);
  vi.spyOn(generator.constructor.prototype, 'nextId').mockReturnValue(0n);
  expect(times(1, nextId)).toEqual([0n]);
});
