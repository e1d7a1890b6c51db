// What generators do when a counter or a wait runs out.
import { reseed } from '@ids/core';
import { resetState } from '@ids/core/non-secure';
import { objectIdFactory } from '@ids/objectid';
import { createGenerator } from '@ids/snowflake';
import { v1 } from '@ids/uuid';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const START = 1_800_000_000_000;
const { now } = Date;
let time: number;

beforeEach(() => {
  time = START;
  Date.now = () => time;
  resetState();
});

afterEach(() => {
  Date.now = now;
  vi.restoreAllMocks();
  resetState();
});

it('version 1 with a fixed node does not repeat a millisecond that it has borrowed', () => {
  const options = { node: new Uint8Array(6), clockseq: 0 };
  const ids = Array.from({ length: 10_001 }, () => v1(options));
  time++;
  expect(ids.indexOf(v1(options))).toBe(-1);
});

it('a monotonic ObjectId moves to the next second after a reseed', () => {
  const next = objectIdFactory({ monotonic: true });
  const second = () => Number.parseInt(next().slice(0, 8), 16) - START / 1000;
  expect(second()).toBe(0);
  reseed();
  expect(second()).toBe(1);
});

it('a Snowflake that skips a spent tick allows for the IDs of the next one', () => {
  const config = { machineId: 1, sequenceBits: 2, clockMoveBackAction: 'borrow' } as const;
  const ids = [1, 4, 5].flatMap((count) => {
    time--;
    const generator = createGenerator(config);
    return Array.from({ length: count }, () => generator.nextId());
  });
  expect(new Set(ids).size).toBe(10);
});

it("a Snowflake carries the clock's time when that returns to its generator's last", () => {
  const [first, second] = [1, 1].map((machineId) => createGenerator({ machineId }));
  first.nextId();
  time += 5;
  second.nextId();
  time = START;
  first.nextId();
  expect([first.getLastTimestamp(), first.getSequence()]).toEqual([START, 1]);
});

it('a Snowflake waits for all of maxWaitMs', () => {
  const behind = [0, 5, 4, 3, 2, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => (behind.length < 4 ? 10 : 0));
  const generator = createGenerator({
    machineId: 1,
    clockMoveBackAction: 'wait',
    maxWaitMs: 10,
    now: () => START - (behind.shift() ?? 0),
  });
  expect(generator.nextId() + 1n).toBe(generator.nextId());
});
