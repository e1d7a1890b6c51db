import { setRandomSource } from '@ids/core';
import { seededRandom } from '@ids/core/non-secure';
import { afterEach, expect, it, vi } from 'vitest';
import * as real from '../src/index.js';
import { withoutGrantCheck } from './mutant.js';

const TTL = 60;

// A fixed number of steps on a fake clock: a time limit could only measure the machine's load.
vi.setConfig({ testTimeout: 0 });

afterEach(() => {
  vi.useRealTimers();
  setRandomSource(undefined);
});

/** Six hosts compete for two machine IDs, with pauses, skew, crashes and a bad network. */
async function simulate({ leaseSnowflake, memoryStore }, seed) {
  vi.useFakeTimers({ now: 1_800_000_000_000 });
  setRandomSource(seededRandom(seed));
  const bytes = seededRandom(`world ${seed}`);
  const below = (count) => new Uint16Array(bytes(2).buffer)[0] % count;
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const store = memoryStore();

  function createHost() {
    const host = { skew: (below(5) - 2) * TTL, pausedUntil: 0, cutUntil: 0, readings: 0 };
    const call =
      (method) =>
      async (...args) => {
        const fate = below(20);
        await sleep(fate === 0 ? below(3 * TTL) : below(3));
        if (fate === 1 || Date.now() < host.cutUntil) throw new Error('request lost');
        const reply = await store[method](...args);
        // A driver that reconnects sends a command again, perhaps much later.
        if (fate === 2) sleep(below(5 * TTL)).then(() => store[method](...args));
        if (fate === 3) throw new Error('reply lost');
        await sleep(Math.max(below(3), host.pausedUntil - Date.now()));
        return reply;
      };
    leaseSnowflake({
      store: { read: call('read'), swap: call('swap') },
      ttlMs: TTL,
      machineIds: [0, 1],
      sequenceBits: 2,
      timeUnitMs: seed % 2 ? 1 : 10,
      clockMoveBackAction: ['throw', 'wait', 'borrow'][below(3)],
      // Fake time stands still during a busy wait, so a clock that is read often creeps on.
      now: () => Date.now() + host.skew + (++host.readings >> 5),
    }).then(
      (lease) => Object.assign(host, { lease }),
      () => Object.assign(host, { isGone: true }),
    );
    return host;
  }

  const hosts = Array.from({ length: 6 }, createHost);
  const made = [];
  const makers = new Set();
  for (let ms = 0; ms < 2500; ms++) {
    await vi.advanceTimersByTimeAsync(1);
    for (const [i, host] of hosts.entries()) {
      if (host.isGone && below(20) === 0) hosts[i] = createHost();
      if (!host.lease || host.isGone || Date.now() < host.pausedUntil) continue;
      const event = below(600);
      if (event === 0) host.pausedUntil = Date.now() + below(4 * TTL);
      if (event <= 2) host.cutUntil = Date.now() + below(4 * TTL);
      if (event === 3) host.skew += below(4 * TTL) - 2 * TTL;
      if (event === 4) Object.assign(host, { isGone: true, cutUntil: Number.POSITIVE_INFINITY });
      if (event === 5 || event === 6)
        host.lease
          .release()
          .catch(() => {})
          .then(() => Object.assign(host, { isGone: true }));
      try {
        made.push(host.lease.nextId());
        makers.add(host);
      } catch (error) {
        if (!/^(?:LEASE_EXPIRED|CLOCK_BACKWARDS)$/.test(error.code)) throw error;
      }
    }
  }
  vi.clearAllTimers();
  return { made: made.length, makers: makers.size, repeats: made.length - new Set(made).size };
}

it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('repeats no ID with seed %i', async (seed) => {
  const { made, makers, repeats } = await simulate(real, seed);
  expect(repeats).toBe(0);
  expect(made).toBeGreaterThan(1500);
  expect(makers).toBeGreaterThan(5);
});

it('finds repeats once the grant check is removed', async () => {
  const mutant = await import(withoutGrantCheck().href);
  expect((await simulate(mutant, 1)).repeats).toBeGreaterThan(0);
});
