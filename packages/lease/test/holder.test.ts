// When a holder calls the store, what it tells its caller, and when it keeps the process alive.
import { reseed } from '@ids/core';
import { decodeTime } from '@ids/snowflake';
import { codeOf } from '@ids/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { pass, START, scriptedStore, TTL } from './scripted-store.js';

const silence = () => new Promise(() => {});
const ignore = () => {};

/** Gives a function that tells whether a pending timer would keep the process alive. */
function watchTimers() {
  const pending = new Set();
  const { setTimeout, clearTimeout } = globalThis;
  vi.stubGlobal('setTimeout', (callback, ms) => {
    const timer = setTimeout(() => pending.delete(timer) && callback(), ms);
    pending.add(timer);
    return timer;
  });
  vi.stubGlobal('clearTimeout', (timer) => pending.delete(timer) && clearTimeout(timer));
  return () => [...pending].some((timer) => timer.hasRef());
}

async function holding(bounded: boolean, options = {}) {
  const scripted = scriptedStore(bounded);
  const { store, onError, swap } = scripted;
  const holdsProcess = watchTimers();
  const ids = await leaseSnowflake({ store, machineIds: [0, 0], onError, ...options });
  swap.mockClear();
  return { ...scripted, ids, holdsProcess };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('the process is kept alive', () => {
  it('by no renewal or claim in the background', async () => {
    const { holdsProcess, read, swap } = await holding(false);
    const held = [holdsProcess()];
    swap.mockImplementation(silence);
    await pass(TTL / 3);
    held.push(holdsProcess());
    reseed();
    read.mockClear().mockImplementation(silence);
    await pass(6000);
    expect([swap.mock.calls.length, read.mock.calls.length]).toEqual([1, 1]);
    expect([...held, holdsProcess()]).toEqual([false, false, false]);
  });

  it('while nextIdAsync waits, and no longer', async () => {
    const { holdsProcess, ids } = await holding(false);
    vi.setSystemTime(START + TTL + 1);
    const id = ids.nextIdAsync();
    const held = holdsProcess();
    await Promise.all([id, pass(0)]);
    expect([held, holdsProcess()]).toEqual([true, false]);
  });

  it.each([
    ['a renewal', TTL / 3],
    ['its own write', 0],
  ])('while release waits for %s', async (_, elapsed) => {
    const { holdsProcess, ids, swap } = await holding(false);
    swap.mockImplementation(silence);
    await pass(elapsed);
    ids.release().catch(ignore);
    await pass(0);
    expect([swap.mock.calls.length, holdsProcess()]).toEqual([1, true]);
  });
});

describe('a call to the store', () => {
  it('is not made again while a slow one is under way, though a renewal is due', async () => {
    const { swap } = await holding(false, { ttlMs: 300 });
    swap.mockImplementation(silence);
    await pass(1000);
    expect(swap).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['a renewal', ignore],
    ['a claim', reseed],
  ])('is not made for nextIdAsync while %s is under way', async (_, arrange) => {
    const { ids, swap } = await holding(false, { machineIds: [0, 1] });
    swap.mockImplementation(silence);
    arrange();
    await pass(TTL / 3);
    vi.setSystemTime(START + TTL + 1);
    ids.nextIdAsync().catch(ignore);
    await pass(100);
    expect(swap).toHaveBeenCalledTimes(1);
  });

  it('comes 10 ms after an ID past the middle of a capped grant, whatever IDs follow', async () => {
    const { ids, swap } = await holding(true);
    vi.setSystemTime(START + TTL / 2 + 1);
    for (let i = 0; i < 2; i++) {
      expect(swap).not.toHaveBeenCalled();
      ids.nextId();
      await pass(5);
    }
    expect(swap).toHaveBeenCalledTimes(1);
  });

  it('is not put off by each new caller of nextIdAsync', async () => {
    const { ids } = await holding(true);
    vi.setSystemTime(START + TTL + 1);
    const served = vi.fn();
    for (let i = 0; i < 2; i++) {
      ids.nextIdAsync().then(served);
      await pass(5);
    }
    expect(served).toHaveBeenCalledTimes(2);
  });
});

describe('nextIdAsync', () => {
  it('returns an ID within the grant, with no call to the store', async () => {
    const { ids, swap } = await holding(false);
    expect([decodeTime(await ids.nextIdAsync()), swap.mock.calls]).toEqual([START, []]);
  });

  it('rejects at once with an error that no grant would fix', async () => {
    const { ids } = await holding(false);
    ids.nextId();
    vi.setSystemTime(START - 1);
    const failed = vi.fn();
    ids.nextIdAsync().catch(failed);
    await pass(0);
    expect(failed.mock.calls).toMatchObject([[{ code: 'CLOCK_BACKWARDS' }]]);
  });
});

describe('release', () => {
  it('leaves no ID to make under a claim that lands after it', async () => {
    const { ids, landNextSwap } = await holding(false, { machineIds: [0, 1] });
    const before = ids.machineId;
    let released;
    landNextSwap((isSwapped) => {
      released = ids.release();
      return isSwapped;
    });
    reseed();
    await pass(TTL / 3);
    await released;
    expect([ids.machineId, codeOf(ids.nextId)]).toEqual([1 - before, 'LEASE_EXPIRED']);
  });

  it('hands nothing back after a reseed, since a clone may be using the grant', async () => {
    const { ids, stored } = await holding(false);
    const granted = await stored();
    reseed();
    await ids.release();
    expect(await stored()).toEqual(granted);
  });
});

it('says why it makes no ID', async () => {
  const { ids, onError, put } = await holding(false);
  vi.setSystemTime(START + TTL + 1);
  expect(ids.nextId).toThrow('the lease on machine ID 0 has run past its grant');
  await put({ holder: 'rival', grantedUntil: START + 3 * TTL });
  await pass(0);
  expect(ids.nextId).toThrow('the lease on machine ID 0 is no longer held');
  expect(onError.mock.calls[0]).toMatchObject([
    { code: 'LEASE_EXPIRED', message: 'machine ID 0 was lost' },
  ]);
});

it('stamps the true time on a second claim, on a clock that stands at 0', async () => {
  const store = { ...scriptedStore(false).store, leaseStatus: undefined };
  const ids = await leaseSnowflake({ store, epoch: 0, now: () => 0 });
  reseed();
  await pass(TTL / 3);
  expect(decodeTime(ids.nextId(), { epoch: 0 })).toBe(0);
});

it('is given where there is a threat to report, and neither a handler nor a console', async () => {
  const { store, status } = scriptedStore(false);
  vi.stubGlobal('console', undefined);
  const { nextIdAsync } = await leaseSnowflake({ store });
  Object.assign(status, { warnings: ['a threat'] });
  vi.setSystemTime(START + 2 * TTL);
  const [id] = await Promise.all([nextIdAsync(), pass(1)]);
  expect(decodeTime(id)).toBeGreaterThanOrEqual(START + 2 * TTL);
});
