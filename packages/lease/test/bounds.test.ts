// What the cap and the floor mean for one holder.
import { resetState } from '@ids/core/non-secure';
import { decodeTime, isValidSnowflake, layouts } from '@ids/snowflake';
import { codeOf, isIncreasing, times } from '@ids/testing';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { leaseSnowflake, memoryStore } from '../src/index.js';
import { postgresStore } from '../src/stores/postgres.js';
import { checkStore } from '../src/testing.js';
import { boundedStore } from './bounded-store.js';
import { pass } from './scripted-store.js';

const TIME = 1_800_000_000_000;
const H = 34_000;
let store;
let heard;

const stamp = (ids) => decodeTime(ids.nextId()) - TIME;

/** Lets time pass until the promise settles. */
async function settled(promise) {
  let isDone = false;
  const outcome = Promise.allSettled([promise]).then(() => {
    isDone = true;
  });
  await pass(0);
  while (!isDone) await pass(1);
  await outcome;
  return promise;
}

const lease = (options) =>
  settled(leaseSnowflake({ store, onError: ({ message }) => heard.push(message), ...options }));

async function settle() {
  await store.leaseStatus();
  await pass(80_000);
}

beforeEach(() => {
  vi.useFakeTimers({ now: TIME });
  store = boundedStore();
  heard = [];
});
afterEach(() => {
  vi.useRealTimers();
  resetState();
});

it('starts past the floor within a second, and has true times after 68 s', async () => {
  const ids = await lease();
  expect([Date.now() - TIME, stamp(ids)]).toEqual([501, H + 1]);
  await pass(68_000);
  expect([stamp(ids), stamp(await lease()), heard]).toEqual([68_501, 68_501, []]);
});

it('sorts runs that follow each other by 10 ms, during the skip and past its end', async () => {
  const made = [];
  for (const wait of [0, 67_000]) {
    await pass(wait);
    for (let run = 0; run < 60; run++) {
      const ids = await lease();
      made.push(...times(3, ids.nextId));
      await ids.release();
      await pass(10);
    }
  }
  expect(isIncreasing(made)).toBe(true);
});

it('keeps its renewals ahead of a load that spends every tick', async () => {
  const ids = await lease({ sequenceBits: 1 });
  const made = [];
  for (let ms = 0; ms < 5000; ms++) made.push(...(await pass(1).then(() => times(2, ids.nextId))));
  expect([made.length, isIncreasing(made)]).toEqual([10_000, true]);
});

it('makes IDs that pass isValidSnowflake throughout the skip', async () => {
  const ids = await lease();
  for (let second = 0; second < 70; second++) {
    expect(isValidSnowflake(ids.nextId())).toBe(true);
    await pass(1000);
  }
});

/** How many ticks a loop that never yields gets through. One ID spends a tick, and takes its time. */
async function loop(layout, waitMs, limitMs) {
  let spent = 0;
  const ids = await lease({ ...layout, sequenceBits: 0, now: () => Date.now() + spent });
  await pass(waitMs);
  while (spent < limitMs && codeOf(ids.nextId) === 'nothing thrown') spent += layout.timeUnitMs;
  return spent;
}

it.each(Object.keys(layouts))('allows a loop as many %s IDs as the README says', async (name) => {
  // The time since the takeover, and how long a loop must then run.
  for (const [waitMs, leastMs] of [
    [0, 500],
    [8000, 8000 / 3],
    [30_000, 10_000],
    [79_999, 20_000],
  ]) {
    store = boundedStore();
    expect(await loop(layouts[name], waitMs, leastMs)).toBeGreaterThanOrEqual(leastMs);
  }
});

it('keeps its grant, and raises no alarm, when a newcomer takes its slot after a flush', async () => {
  await settle();
  const ids = await lease({ machineIds: [0, 0] });
  store.flush();
  const newcomer = await lease({ machineIds: [0, 0] });
  await pass(25_000);
  expect(stamp(ids)).toBe(Date.now() - TIME);
  expect(heard.filter((message) => !message.includes('is leased'))).toEqual([
    'machine ID 0 was lost',
  ]);
  await pass(5000);
  expect(codeOf(ids.nextId)).toBe('LEASE_EXPIRED');
  const last = newcomer.nextId();
  await newcomer.release();
  expect(await settled(ids.nextIdAsync())).toBeGreaterThan(last);
});

it('makes one call for a renewal, and none for an ID', async () => {
  await settle();
  const ids = await lease();
  const spies = ['read', 'swap', 'leaseStatus'].map((name) => vi.spyOn(store, name));
  for (let second = 0; second < 300; second++) await pass(1000).then(ids.nextId);
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 30, 0]);
});

it('skips at a renewal after a takeover, though its record is intact, and keeps generating IDs', async () => {
  await settle();
  const ids = await lease();
  const { machineId } = ids;
  store.replace(0);
  const stamps = [];
  for (let second = 0; second < 12; second++) stamps.push(await pass(1000).then(() => stamp(ids)));
  expect([stamps.slice(9), ids.machineId]).toEqual([[90_000, 90_001 + H, 90_001 + H], machineId]);
});

it("stamps by the store's time while its clock is past the cap, and says so", async () => {
  await settle();
  let skew = 600_000;
  const ids = await lease({ now: () => Date.now() + skew });
  await pass(60_000);
  expect([stamp(ids), heard]).toEqual([140_000, [expect.stringContaining('600000 ms ahead')]]);
  for (skew of [0, 900_000]) {
    await pass(11_000);
    expect(stamp(ids)).toBe(Date.now() - TIME);
  }
});

it('never fails to generate an ID with a clock that is just short of the cap', async () => {
  await settle();
  const ids = await lease({ now: () => Date.now() + 29_000 });
  for (const wait of [4900, 9000, 20_000]) {
    await pass(wait);
    expect(stamp(ids)).toBe(Date.now() + 29_000 - TIME);
  }
});

it('cannot borrow past the cap, where the async calls wait', async () => {
  await settle();
  const layout = { sequenceBits: 0, clockMoveBackAction: 'borrow' };
  const ids = await lease(layout);
  let last;
  for (let round = 0; round < 3; round++) {
    codeOf(() => {
      for (;;) last = ids.nextId();
    });
    if (round < 2) await pass(20);
  }
  expect(codeOf(ids.nextId)).toBe('LEASE_EXPIRED');
  expect(Date.now() + H - decodeTime(last, layout)).toBeLessThanOrEqual(20);
  expect(Date.now() + H - decodeTime(last, layout)).toBeGreaterThanOrEqual(0);
  expect(await settled(ids.nextIdAsync())).toBeGreaterThan(last);
});

it('settles nextIdAsync at the deadline, while a slow claim goes on', async () => {
  const inner = memoryStore();
  let delay = 0;
  const slow =
    (method) =>
    (...args) =>
      new Promise((resolve) => setTimeout(resolve, delay)).then(() => inner[method](...args));
  const options = { ttlMs: 3000, machineIds: [0, 1] };
  const ids = await lease({ ...options, store: { read: slow('read'), swap: slow('swap') } });
  const lost = ids.machineId;
  vi.setSystemTime(Date.now() + 100_000);
  await lease({ ...options, store: inner, machineIds: [lost, lost] });
  delay = 900;
  const asked = Date.now();
  await expect(settled(ids.nextIdAsync())).rejects.toMatchObject({ code: 'LEASE_UNAVAILABLE' });
  expect(Date.now() - asked).toBe(1000);
  await pass(4000);
  expect([ids.machineId, codeOf(ids.nextId)]).toEqual([1 - lost, 'nothing thrown']);
});

it('draws another token and tag under the same seed', async () => {
  const records = [];
  for (let worker = 0; worker < 2; worker++) {
    resetState(1);
    const own = memoryStore();
    await lease({ store: own, machineIds: [0, 0] });
    await pass(10_000);
    records.push(JSON.parse((await own.read('default', 0, 0))[0].record));
  }
  expect(new Set(records.flatMap(({ holder, tag }) => [holder, tag])).size).toBe(4);
});

it('is named by checkStore where a store claims the bounds and has none', async () => {
  vi.useRealTimers();
  const leaseStatus = async () => ({ now: Date.now(), lostAt: 0, bounded: true });
  await expect(checkStore({ ...memoryStore(), leaseStatus })).rejects.toThrow('the cap and');
});

it.each([[{}], [{ a: null }], [{ a: '[5]' }], [{ a: '[5, "", "p"]', b: 1 }]])(
  'takes the row %j for an error, and not for a finding',
  async (row) => {
    const pool = { query: async () => ({ rows: [row] }) };
    await expect(postgresStore(pool).leaseStatus('any')).rejects.toThrow("the driver's reply");
  },
);
