import { reseed } from '@ids/core';
import { decodeTime, layouts } from '@ids/snowflake';
import { codeOf, isIncreasing, times } from '@ids/testing';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { leaseSnowflake, memoryStore } from '../src/index.js';
import { storeContract } from './contract.js';

const TIME = 1_800_000_000_000;

describe('memoryStore', () => {
  const store = memoryStore();
  storeContract(() => store);
});

/** One holder's link to a store. Its `state` is `up`, `down`, `silent`, or `deaf`, which loses replies. */
function link(store) {
  const through =
    (method) =>
    async (...args) => {
      line.calls++;
      if (line.state === 'silent') return new Promise(() => {});
      const reply = line.state === 'down' ? undefined : await store[method](...args);
      if (line.state !== 'up') throw new Error('connection reset');
      return reply;
    };
  const line = { state: 'up', calls: 0, read: through('read'), swap: through('swap') };
  return line;
}

describe('a holder', () => {
  let shared;
  let store;
  const lease = (options) => leaseSnowflake({ store, machineIds: [0, 0], ...options });

  beforeEach(() => {
    vi.useFakeTimers({ now: TIME });
    shared = memoryStore();
    store = link(shared);
  });
  afterEach(() => vi.useRealTimers());

  it('renews with one write each third of a TTL', async () => {
    const { nextId } = await lease();
    store.calls = 0;
    await vi.advanceTimersByTimeAsync(300_000);
    expect([decodeTime(nextId()), store.calls]).toEqual([TIME + 300_000, 30]);
  });

  it.each(['down', 'silent', 'deaf'])(
    'stops at the end of its grant while the store is %s, then recovers',
    async (state) => {
      const onError = vi.fn(() => Promise.reject(new Error('the handler fails too')));
      const ids = await lease({ onError });
      store.state = state;
      await vi.advanceTimersByTimeAsync(30_000);
      expect(decodeTime(ids.nextId())).toBe(TIME + 30_000);
      await vi.advanceTimersByTimeAsync(1);
      expect([codeOf(ids.nextId), codeOf(ids.nextIdString)]).toEqual([
        'LEASE_EXPIRED',
        'LEASE_EXPIRED',
      ]);
      expect(onError.mock.calls[0][0].code).toBe('LEASE_UNAVAILABLE');
      store.state = 'up';
      await vi.advanceTimersByTimeAsync(6000);
      expect(decodeTime(ids.nextIdString())).toBe(Date.now());
    },
  );

  it('takes another machine ID when its own has gone to someone else', async () => {
    const ids = await lease({ machineIds: [0, 1] });
    const lost = ids.machineId;
    store.state = 'down';
    await vi.advanceTimersByTimeAsync(31_000);
    await lease({ store: shared, machineIds: [lost, lost] });
    store.state = 'up';
    await vi.advanceTimersByTimeAsync(1000);
    expect([ids.machineId, codeOf(ids.nextId)]).toEqual([1 - lost, 'nothing thrown']);
  });

  it('keeps its IDs in order through two lost leases with no ID in between', async () => {
    let skew = 3_600_000;
    const ids = await lease({ machineIds: [0, 2], now: () => Date.now() + skew });
    const last = ids.nextId();
    skew = 0;
    const held = [ids.machineId];
    for (let loss = 0; loss < 2; loss++) {
      reseed();
      await vi.advanceTimersByTimeAsync(10_000);
      held.push(ids.machineId);
    }
    expect([new Set(held).size, decodeTime(ids.nextId())]).toEqual([3, decodeTime(last) + 1]);
  });

  it('cannot borrow past its grant', async () => {
    const ids = await lease({ ttlMs: 3, sequenceBits: 1, clockMoveBackAction: 'borrow' });
    expect(times(10, () => codeOf(ids.nextId))).toEqual([
      ...Array(8).fill('nothing thrown'),
      'LEASE_EXPIRED',
      'LEASE_EXPIRED',
    ]);
  });

  it('renews at once when its clock jumps past the grant', async () => {
    let skew = 0;
    const ids = await lease({ now: () => Date.now() + skew });
    skew = 100_000;
    expect(codeOf(ids.nextId)).toBe('LEASE_EXPIRED');
    await vi.advanceTimersByTimeAsync(1);
    expect(codeOf(ids.nextId)).toBe('nothing thrown');
  });

  it('runs no further ahead than it started, while its clock catches up', async () => {
    const layout = { ...layouts.sonyflake, sequenceBits: 1 };
    const first = await lease({ ...layout, now: () => TIME + 5000 });
    const made = [first.nextId()];
    await first.release();
    let clock = TIME;
    const second = await lease({ ...layout, now: () => clock++ });
    made.push(...times(200, second.nextId));
    expect(isIncreasing(made)).toBe(true);
    expect(decodeTime(made[200], layout)).toBe(TIME + 6000);
    expect(decodeTime(made[200], layout) - clock).toBeLessThanOrEqual(5010);
  });

  it('prefers a machine ID that a fast clock has not used', async () => {
    for (let machineId = 0; machineId < 200; machineId++) {
      const ahead = await lease({ machineIds: [machineId, machineId], now: () => TIME + 1e9 });
      ahead.nextId();
      await ahead.release();
    }
    expect((await lease({ machineIds: [0, 200] })).machineId).toBe(200);
  });

  it('makes no ID once release is called, even with a renewal under way', async () => {
    const ids = await lease();
    ids.nextId();
    vi.advanceTimersByTime(10_000);
    const released = ids.release();
    expect(codeOf(ids.nextId)).toBe('LEASE_EXPIRED');
    await Promise.all([released, ids.release()]);
    expect([
      vi.getTimerCount(),
      JSON.parse((await shared.read('default', 0, 0))[0].record),
    ]).toMatchObject([0, { holder: null, grantedUntil: TIME }]);
  });

  it('gives up its grant at a reseed, since a clone would share it', async () => {
    const ids = await lease({ machineIds: [0, 1] });
    const before = ids.machineId;
    reseed();
    expect(codeOf(ids.nextId)).toBe('LEASE_EXPIRED');
    await vi.advanceTimersByTimeAsync(1);
    expect([ids.machineId, codeOf(ids.nextId)]).toEqual([1 - before, 'nothing thrown']);
  });

  it.each([
    "READONLY You can't write against a read only replica.",
    'cannot execute pg_current_xact_id() during recovery',
  ])('says to use the primary for the error %j', async (message) => {
    const replica = { ...memoryStore(), swap: () => Promise.reject(new Error(message)) };
    await expect(lease({ store: replica })).rejects.toThrow('connect to the primary');
  });

  it('gets an error from a store that never answers', async () => {
    const ids = await lease();
    store.state = 'silent';
    const results = Promise.allSettled([lease(), ids.release()]);
    await vi.advanceTimersByTimeAsync(5000);
    expect((await results).map(({ reason }) => reason.message)).toEqual(
      Array(2).fill('the lease store failed: no answer in 5000 ms'),
    );
  });

  it('gets an error from a store that refuses every write', async () => {
    await (await lease()).release();
    await expect(lease({ store: { read: shared.read, swap: async () => false } })).rejects.toThrow(
      'writes in a row',
    );
  });

  it.each([
    { store: undefined },
    { machineId: 1 },
    { layout: layouts.discord },
    { machineIds: [5, 4] },
    { machineIds: [0, 1024] },
    { machineIds: 3 },
    { namespace: '' },
    { namespace: 'a\0' },
    { namespace: '\ud800' },
    { ttlMs: 0 },
    { onError: 'log' },
    { clockMoveBackAction: 'never' },
  ])('is refused %j before the store is touched', async (options) => {
    await expect(lease(options)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    expect(store.calls).toBe(0);
  });
});
