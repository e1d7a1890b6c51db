// Lost writes, clones, wrong clocks and frozen processes, one at a time.
import { resetState } from '@ids/core/non-secure';
import { decodeTime } from '@ids/snowflake';
import { codeOf, isIncreasing } from '@ids/testing';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { leaseSnowflake, memoryStore } from '../src/index.js';
import { boundedStore } from './bounded-store.js';
import { pass } from './scripted-store.js';

const TIME = 1_800_000_000_000;
const YEAR = 365 * 86_400_000;
let store;
let heard;

const onError = ({ code, message }) => heard.push(`${code}: ${message}`);
const lease = (options) => leaseSnowflake({ store, machineIds: [0, 0], onError, ...options });
const stamp = (ids) => decodeTime(ids.nextId()) - TIME;
const recordOf = async (slot) => (await store.read('default', slot, slot))[0]?.record;

/** The store behind a link that fails while `isDown`. */
function link() {
  const through =
    (method) =>
    (...args) =>
      line.isDown ? Promise.reject(new Error('down')) : store[method](...args);
  const line = {
    isDown: false,
    read: through('read'),
    swap: through('swap'),
    leaseStatus: through('leaseStatus'),
  };
  return line;
}

beforeEach(() => {
  vi.useFakeTimers({ now: TIME });
  store = memoryStore({ now: () => Date.now() });
  heard = [];
});
afterEach(() => vi.useRealTimers());

describe('a store that has lost writes', () => {
  beforeEach(() => {
    store = boundedStore();
  });

  it.each([(lossy) => lossy.replace(6000), (lossy) => lossy.flush()])(
    'gets its record back in place, and keeps generating IDs: %s',
    async (lose) => {
      const ids = await Promise.all([lease({ machineIds: [0, 1023] }), pass(1000)]).then(
        ([first]) => first,
      );
      const { machineId } = ids;
      await pass(100_000);
      lose(store);
      const made = [];
      for (let i = 0; i < 60; i++) made.push(await pass(1000).then(ids.nextId));
      expect([ids.machineId, isIncreasing(made)]).toEqual([machineId, true]);
      expect(heard).toEqual([expect.stringMatching(/^LEASE_UNSAFE: .*lost a confirmed write/)]);
    },
  );

  it('is put on the console once where there is no handler', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const leases = [0, 1, 2].map((i) => lease({ onError: undefined, machineIds: [i, i] }));
    await Promise.all([...leases, pass(1000)]);
    for (let loss = 0; loss < 2; loss++) {
      store.flush();
      await pass(20_000);
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining('lost a confirmed write')]]);
  });
});

it('stops a holder one TTL after its last write, though its grant goes on', async () => {
  const ahead = { version: 1, holder: null, revision: 1, grantedUntil: TIME + 60_000 };
  await store.swap('default', 0, null, JSON.stringify(ahead), 0);
  const line = link();
  const ids = await lease({ store: line });
  line.isDown = true;
  await pass(30_001);
  expect(codeOf(ids.nextId)).toBe('LEASE_EXPIRED');
});

it("keeps a lease through resetState, as in the manual's recipe for tests", async () => {
  const ids = await lease();
  const runs = [1, 1].map((seed) => {
    resetState(seed);
    return [ids.nextId(), ids.nextId()];
  });
  resetState();
  await pass(40_000);
  expect([runs[0], stamp(ids), heard]).toEqual([runs[1], 40_000, []]);
});

it("notices a clone's renewal at its own, and moves", async () => {
  const ids = await lease({ machineIds: [0, 1] });
  const shared = ids.machineId;
  await pass(15_000);
  const record = await recordOf(shared);
  const clones = JSON.stringify({ ...JSON.parse(record), revision: 3, tag: 'another' });
  await store.swap('default', shared, record, clones, 30_000);
  await pass(5000);
  expect([ids.machineId, await recordOf(shared), heard[0]]).toEqual([
    1 - shared,
    clones,
    expect.stringMatching(/^LEASE_UNSAFE: a clone/),
  ]);
});

it('takes a swap that its driver sent twice for its own', async () => {
  const swap = (...args) => store.swap(...args).then(() => store.swap(...args));
  const once = vi.fn(store.swap).mockImplementationOnce(swap).mockImplementationOnce(swap);
  const ids = await lease({ store: { ...store, swap: once } });
  once.mockImplementationOnce(swap);
  await pass(40_000);
  expect([stamp(ids), heard]).toEqual([40_000, []]);
});

describe('a clock that is years ahead', () => {
  it('is rejected before it writes, in a claim and in a renewal', async () => {
    let skew = 3 * YEAR;
    const now = () => Date.now() + skew;
    await expect(lease({ now })).rejects.toThrow('at most an hour ahead');
    await expect(lease({ now, store: memoryStore({ now: Date.now }) })).rejects.toThrow('an hour');
    expect(await store.read('default', -1, 0)).toEqual([]);
    skew = 0;
    const ids = await lease({ now });
    const record = await recordOf(0);
    skew = 3 * YEAR;
    await pass(20_000);
    expect([codeOf(ids.nextId), await recordOf(0)]).toEqual(['LEASE_EXPIRED', record]);
    skew = 0;
    await pass(20_000);
    expect(stamp(ids)).toBe(40_000);
  });

  it('leaves a spoiled slot that no one takes', async () => {
    const spoiled = { version: 1, holder: 'gone', revision: 1, grantedUntil: TIME + YEAR };
    await store.swap('default', 0, null, JSON.stringify(spoiled), 0);
    expect((await lease({ machineIds: [0, 1] })).machineId).toBe(1);
    await expect(lease({ machineIds: [0, 1] })).rejects.toThrow('spoiled as 0 is');
  });

  it('is forgotten at resetState', async () => {
    const ids = await lease({ machineIds: [0, 1], store: memoryStore() });
    vi.setSystemTime(TIME + YEAR);
    await Promise.all([ids.nextIdAsync(), pass(1)]);
    vi.setSystemTime(TIME);
    resetState();
    const [id] = await Promise.all([ids.nextIdAsync(), pass(0)]);
    expect(decodeTime(id)).toBe(TIME);
  });
});

describe('nextIdAsync', () => {
  it('serves each request in order after a freeze, on a new claim too', async () => {
    const ids = await lease({ machineIds: [0, 1] });
    const first = ids.machineId;
    for (const isTaken of [false, true]) {
      vi.setSystemTime(Date.now() + 100_000);
      if (isTaken) await lease({ machineIds: [first, first] });
      const made = Promise.all([
        ids.nextIdAsync(),
        ids.nextIdStringAsync().then(BigInt),
        ids.nextIdAsync(),
      ]);
      await pass(1);
      expect([isIncreasing(await made), ids.machineId]).toEqual([
        true,
        isTaken ? 1 - first : first,
      ]);
    }
  });

  it("outlasts a failure, and rejects at the store's deadline or a release", async () => {
    const line = link();
    const ids = await lease({ store: line });
    const outcome = () =>
      ids.nextIdAsync().then(
        () => 'an ID',
        ({ code }) => code,
      );
    const outcomes = [];
    for (const downMs of [4000, 6000]) {
      vi.setSystemTime(Date.now() + 100_000);
      line.isDown = true;
      outcomes.push(outcome());
      await pass(downMs);
      line.isDown = false;
      await pass(1000);
    }
    vi.setSystemTime(Date.now() + 100_000);
    outcomes.push(outcome());
    await ids.release();
    expect([await Promise.all(outcomes), vi.getTimerCount()]).toEqual([
      ['an ID', 'LEASE_UNAVAILABLE', 'LEASE_EXPIRED'],
      0,
    ]);
  });
});
