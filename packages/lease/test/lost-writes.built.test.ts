// The seeded simulation, on a store that crashes again and again, and loses any part of its writes.
import { resetState, seededRandom } from '@ids/core/non-secure';
import { afterEach, expect, it, vi } from 'vitest';
import * as real from '../src/index.js';
import { lossyStore } from './lossy-store.js';
import { withoutSkip } from './mutant.js';

const TTL = 3000;
const STEP = 50;

// A fixed number of steps on a fake clock: a time limit could only measure the machine's load.
vi.setConfig({ testTimeout: 0 });

afterEach(() => {
  vi.useRealTimers();
  resetState();
});

/** Six hosts compete for four machine IDs, with clocks up to 3 s out, partitions and crashes. */
async function simulate({ leaseSnowflake }, seed) {
  vi.useFakeTimers({ now: 1_800_000_000_000 });
  resetState(seed);
  const bytes = seededRandom(`world ${seed}`);
  const below = (count) => new Uint16Array(bytes(2).buffer)[0] % count;
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const store = lossyStore();

  function createHost() {
    const host = { skew: below(6001) - 3000, cutUntil: 0 };
    const call =
      (method) =>
      async (...args) => {
        const fate = below(40);
        await sleep(below(20));
        if (fate === 0 || Date.now() < host.cutUntil) throw new Error('request lost');
        const reply = await store[method](...args);
        if (fate === 1) throw new Error('reply lost');
        await sleep(below(20));
        return reply;
      };
    leaseSnowflake({
      store: { read: call('read'), swap: call('swap'), leaseStatus: call('leaseStatus') },
      ttlMs: TTL,
      machineIds: [0, 3],
      // Ticks are as long as a step, so two holders that share a time are sure to meet.
      timeUnitMs: STEP,
      now: () => Date.now() + host.skew,
      onError() {},
    }).then(
      (lease) => Object.assign(host, { lease }),
      () => Object.assign(host, { isGone: true }),
    );
    return host;
  }

  const hosts = Array.from({ length: 6 }, createHost);
  const made = [];
  let losses = 0;
  for (let step = 0, quietUntil = 0; step < 2000; step++) {
    await vi.advanceTimersByTimeAsync(STEP);
    if (step > quietUntil && below(120) === 0) {
      store.lose([1, 4, 30, undefined][below(4)]);
      losses++;
      quietUntil = step + 10;
    }
    for (const [i, host] of hosts.entries()) {
      if (host.isGone && below(10) === 0) hosts[i] = createHost();
      if (!host.lease || host.isGone) continue;
      const event = below(500);
      if (event < 3) host.cutUntil = Date.now() + below(3 * TTL);
      if (event === 3) Object.assign(host, { isGone: true, cutUntil: Number.POSITIVE_INFINITY });
      if (event === 4) {
        host.isGone = true;
        host.lease.release().catch(() => {});
      }
      try {
        made.push(host.lease.nextId());
      } catch (error) {
        if (error.code !== 'LEASE_EXPIRED') throw error;
      }
    }
  }
  vi.clearAllTimers();
  return { made: made.length, losses, repeats: made.length - new Set(made).size };
}

it.each([1, 2, 3, 4, 5, 6])('repeats no ID with seed %i', async (seed) => {
  const { made, losses, repeats } = await simulate(real, seed);
  expect(repeats).toBe(0);
  expect(made).toBeGreaterThan(4000);
  expect(losses).toBeGreaterThan(5);
});

it('finds repeats once a claim in doubt no longer skips', async () => {
  expect((await simulate(await import(withoutSkip().href), 1)).repeats).toBeGreaterThan(0);
});
