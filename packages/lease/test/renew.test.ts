// Keeping a machine ID and giving it back, with each answer that a store may give.
import { afterEach, describe, expect, it, vi } from 'vitest';
import { release, renew } from '../src/protocol/renew.js';
import { CONTENDED, HORIZON, START, scriptedStore, TTL } from './scripted-store.js';

async function holding(bounded: boolean, options = {}) {
  const scripted = scriptedStore(bounded, options);
  const { store, settings } = scripted;
  const grant = await scripted.claim();
  scripted.takeCalls();
  scripted.swap.mockClear();
  return {
    ...scripted,
    grant,
    renew: () => renew(store, settings, grant, -1),
    release: () => release(store, settings, grant, START),
  };
}

afterEach(() => vi.useRealTimers());

describe('a renewal', () => {
  it.each([
    [true, 0, TTL, 'swap'],
    [true, -1, TTL, 'status swap'],
    [true, TTL - 1, TTL, 'swap'],
    [true, TTL, TTL, 'status swap'],
    [true, 0, HORIZON, 'swap'],
    [true, 0, HORIZON + 1, 'status swap'],
    [false, -1, TTL, 'swap'],
    [false, TTL - 1, TTL, 'swap'],
    [false, TTL, TTL, 'status swap'],
  ])('bounded %s, %i ms into a grant of %i, calls: %s', async (bounded, elapsed, span, calls) => {
    const { grant, renew, takeCalls } = await holding(bounded);
    grant.until = START + span;
    vi.setSystemTime(START + elapsed);
    expect([await renew(), takeCalls()]).toEqual(['held', calls]);
  });

  it("writes nothing once the host's clock has leapt, and reports the clock", async () => {
    let lead = 0;
    const { renew, settings, takeCalls } = await holding(true, { now: () => Date.now() + lead });
    const raise = vi.spyOn(settings.alarms, 'raise');
    lead = 60_000;
    expect([await renew(), takeCalls()]).toEqual(['doubtful', 'status']);
    expect(raise.mock.calls).toEqual([[expect.stringContaining('60000 ms ahead'), 'fast clock']]);
  });

  it.each([
    [true, 0, 'held', 'swap read status swap'],
    [true, START, 'doubtful', 'swap read status'],
    [false, 0, 'held', 'swap read swap'],
  ])('that is rejected, bounded %s, last loss at %i, is %s', async (bounded, lostAt, is, calls) => {
    const { grant, refuseNextSwap, renew, status, takeCalls } = await holding(bounded);
    vi.setSystemTime(START + 10);
    refuseNextSwap(() => Object.assign(status, bounded && { lostAt }));
    expect([await renew(), takeCalls()]).toEqual([is, calls]);
    expect(grant.until).toBe(START + TTL + (is === 'held' ? 10 : 0));
  });
});

it.each(['renew', 'release'])(
  '%s stops retrying on a store that rejects every write',
  async (step) => {
    const holder = await holding(false);
    holder.swap.mockResolvedValue(false);
    await expect(holder[step]()).rejects.toMatchObject(CONTENDED);
    expect(holder.swap).toHaveBeenCalledTimes(256);
  },
);

it("a release leaves a clone's record alone, and names the machine ID", async () => {
  const { grant, onError, put, release, stored } = await holding(false);
  const clone = { holder: grant.holder, grantedUntil: START + 2 * TTL };
  await put(clone);
  await release();
  expect(await stored()).toMatchObject(clone);
  expect(onError.mock.calls).toMatchObject([
    [{ code: 'LEASE_UNSAFE', message: expect.stringContaining('machine ID 0 of "default"') }],
  ]);
});
