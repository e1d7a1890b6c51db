// Taking a machine ID, with each answer that a store may give.
import { reseed } from '@ids/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { agreeOnLayout } from '../src/protocol/layout.js';
import { CONTENDED, HORIZON, START, scriptedStore, TTL, unavailable } from './scripted-store.js';

const ALL_LEASED = unavailable('every machine ID from 0 to 0 is leased in "default"');
const hangUp = () => Promise.reject(new Error('connection lost'));

afterEach(() => vi.useRealTimers());

describe.each([true, false])('a claim, where bounded is %s,', (bounded) => {
  it('asks for the status once', async () => {
    const { claim, takeCalls } = scriptedStore(bounded);
    const own = await claim();
    takeCalls();
    await claim(own);
    expect(takeCalls()).toBe('status read read swap');
  });

  it('takes back the slot of a claim whose reply was lost', async () => {
    const { claim, landNextSwap, recordOf, stored } = scriptedStore(bounded);
    landNextSwap(hangUp);
    await expect(claim()).rejects.toThrow();
    const grant = await claim();
    expect([grant.record, grant.from]).toEqual([await recordOf(), START]);
    expect((await stored()).revision).toBe(2);
  });

  it('leaves an unconfirmed claim from before reseed(), which a clone may take', async () => {
    const { claim, landNextSwap } = scriptedStore(bounded);
    landNextSwap(hangUp);
    await expect(claim()).rejects.toThrow();
    reseed();
    await expect(claim()).rejects.toMatchObject(ALL_LEASED);
  });

  it.each(['a free', 'its own'])('keeps %s slot if a rejected write has landed', async (whose) => {
    const { claim, landNextSwap, recordOf, swap } = scriptedStore(bounded);
    const own = whose === 'its own' ? await claim() : undefined;
    swap.mockClear();
    landNextSwap(() => false);
    expect((await claim(own)).record).toBe(await recordOf());
    expect(swap).toHaveBeenCalledTimes(1);
  });

  it('yields its own slot to a rival who writes first', async () => {
    const { claim, put, refuseNextSwap, stored, swap } = scriptedStore(bounded);
    const own = await claim();
    refuseNextSwap(() => put({ holder: 'rival', grantedUntil: START + TTL }));
    await expect(claim(own)).rejects.toMatchObject(ALL_LEASED);
    expect((await stored()).holder).toBe('rival');
    expect(swap).toHaveBeenCalledTimes(2);
  });

  it('starts past what another holder has used of its slot meanwhile', async () => {
    const { claim, put } = scriptedStore(bounded);
    const own = await claim();
    await put({ grantedUntil: START + 700 });
    expect(await claim(own)).toMatchObject({ after: START + 700, from: START + 701 });
  });

  it('goes on covering the grant that is in use, if that reaches past a TTL', async () => {
    const { claim, stored } = scriptedStore(bounded);
    await claim({ ...(await claim()), until: START + TTL + 700 });
    expect((await stored()).grantedUntil).toBe(START + TTL + 700);
  });

  it('stops retrying on a store that rejects every write', async () => {
    const { claim, swap } = scriptedStore(bounded);
    swap.mockResolvedValue(false);
    await expect(claim()).rejects.toMatchObject(CONTENDED);
    expect(swap).toHaveBeenCalledTimes(256);
  });
});

describe('a rejected claim of its own slot', () => {
  it('is sent again, past the new floor of a bounded store', async () => {
    const { claim, recordOf, refuseNextSwap, status } = scriptedStore(true);
    const own = await claim();
    refuseNextSwap(() => Object.assign(status, { lostAt: START - 2000 }));
    const grant = await claim(own);
    expect(grant).toMatchObject({ lostAt: START - 2000, record: await recordOf() });
    expect(grant.after).toBeGreaterThanOrEqual(START - 2000 + HORIZON);
  });

  it('is sent again with no search, if a bounded store has lost the record', async () => {
    const { claim, refuseNextSwap, takeCalls } = scriptedStore(true, { machineIds: [0, 1] });
    const own = { ...(await claim()), machineId: 5 };
    takeCalls();
    refuseNextSwap();
    expect((await claim(own)).machineId).toBe(5);
    expect(takeCalls()).toBe('status read read swap status read swap');
  });

  it('is not sent again to a store with no bounds', async () => {
    const { claim, refuseNextSwap, takeCalls } = scriptedStore(false);
    const own = await claim();
    takeCalls();
    refuseNextSwap();
    await expect(claim(own)).rejects.toMatchObject(ALL_LEASED);
    expect(takeCalls()).toBe('status read read swap read read');
  });
});

describe('a claim that must wait for room under the cap', () => {
  /** The time of a last ID that leaves the claim `ms` short of the 500 ms that it needs. */
  const shortBy = (ms) => START + HORIZON - 501 + ms;
  const noRoom = (ms) =>
    unavailable(`the lease store can grant no time past ${shortBy(ms)} for another ${ms} ms`);

  it('waits for up to 5 s', async () => {
    const { claim, swap } = scriptedStore(true);
    const claimed = claim(undefined, shortBy(5000));
    await vi.advanceTimersByTimeAsync(4999);
    expect(swap).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(await claimed).toMatchObject({ after: shortBy(5000), until: shortBy(5000) + 501 });
  });

  it.each([
    ['at once if the wait is longer', 5001, 0],
    ["once its waits add up to more, as when the store's clock stands still", 2000, 4000],
  ])('fails %s', async (_, shortfall, elapsed) => {
    const { claim, status, swap } = scriptedStore(true);
    Object.assign(status, { now: START });
    const failed = vi.fn();
    claim(undefined, shortBy(shortfall)).catch(failed);
    await vi.advanceTimersByTimeAsync(elapsed);
    expect(failed.mock.calls).toMatchObject([[noRoom(shortfall)]]);
    expect(swap).not.toHaveBeenCalled();
  });
});

describe('the search for a free slot', () => {
  it('reads each machine ID of its range once, and no other, wherever it starts', async () => {
    const { claim, put, read } = scriptedStore(false, { machineIds: [100, 229] });
    for (let slot = 100; slot <= 229; slot++) await put({ holder: 'a', grantedUntil: 0 }, slot);
    for (let i = 0; i < 12; i++) {
      read.mockClear();
      await expect(claim()).rejects.toThrow('every machine ID from 100 to 229 is leased');
      const ranges = read.mock.calls.map(([, from, to]) => `${from} ${to}`);
      expect(ranges.sort()).toEqual(['-1 -1', '100 163', '164 227', '228 229']);
    }
  });

  it('prefers a slot whose last grant has just ended', async () => {
    const { claim, put } = scriptedStore(false, { machineIds: [0, 127] });
    for (let slot = 0; slot < 128; slot++) await put({ grantedUntil: START + 1 }, slot);
    await put({ grantedUntil: START }, 70);
    expect((await claim()).machineId).toBe(70);
  });

  it('takes a slot that is granted up to the ceiling, and names one that is past it', async () => {
    const { claim, put } = scriptedStore(false);
    const ceiling = START + 3_600_000 + HORIZON;
    await put({ grantedUntil: ceiling + 1 });
    await expect(claim()).rejects.toThrow('or spoiled as 0 is');
    await put({ grantedUntil: ceiling });
    expect((await claim()).after).toBe(ceiling);
  });
});

it('fails if the store neither takes the layout nor has one', async () => {
  const { settings, store } = scriptedStore(false);
  await expect(
    agreeOnLayout({ ...store, swap: async () => false }, settings),
  ).rejects.toMatchObject(unavailable('a stored record must be of format version 1; got nothing'));
});
