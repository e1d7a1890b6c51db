// Whole histories of a store that enforces the bounds, drawn from a seed.
import { resetState, seededRandom } from '@ids/core/non-secure';
import { afterEach, expect, it, vi } from 'vitest';
import * as real from '../src/index.js';
import { boundedStore } from './bounded-store.js';
import { withoutCap, withoutFloor } from './mutant.js';

/** Ticks are as long as a step, so two holders that share a time are sure to meet. */
const STEP = 250;
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

// A fixed number of steps on a fake clock: a time limit could only measure the machine's load.
vi.setConfig({ testTimeout: 0 });

afterEach(() => {
  vi.useRealTimers();
  resetState();
});

/** Five hosts compete for two machine IDs for ten minutes. */
async function simulate({ leaseSnowflake }, seed, rules) {
  vi.useFakeTimers({ now: 1_800_000_000_000 });
  resetState(seed);
  const bytes = seededRandom(`world ${seed}`);
  const below = (count) => new Uint32Array(bytes(4).buffer)[0] % count;
  const pick = (...choices) => choices[below(choices.length)];
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const store = boundedStore(rules);

  function createHost() {
    const host = {
      skew: pick(0, 0, 3000, -3000, 20_000, -90_000, 90_000),
      burst: pick(1, 1, 1, 6),
      cutUntil: 0,
      pausedUntil: 0,
    };
    const call =
      (method) =>
      async (...args) => {
        const fate = below(40);
        if (fate > 30) await sleep(below(400));
        if (fate === 0 || Date.now() < host.cutUntil) throw new Error('request lost');
        const reply = await store[method](...args);
        if (fate === 1) throw new Error('reply lost');
        if (fate === 2) sleep(below(20_000)).then(() => store[method](...args));
        if (Date.now() < host.pausedUntil) await sleep(host.pausedUntil - Date.now());
        return reply;
      };
    leaseSnowflake({
      store: { read: call('read'), swap: call('swap'), leaseStatus: call('leaseStatus') },
      ttlMs: pick(3000, 3000, 3000, 10_000, 30_000),
      machineIds: [0, 1],
      timeUnitMs: STEP,
      // A burst spends three ticks in one step, and so borrows.
      sequenceBits: 1,
      clockMoveBackAction: 'borrow',
      now: () => Date.now() + host.skew,
      onError() {},
    }).then(
      (lease) => Object.assign(host, { lease }),
      () => Object.assign(host, { isGone: true }),
    );
    return host;
  }

  function disturb(host) {
    const event = below(600);
    if (event > 585) host.cutUntil = Date.now() + below(20_000);
    if (event === 5) host.pausedUntil = Date.now() + below(20_000);
    if (event === 6) host.skew += below(80_000) - 40_000;
    if (event === 7) Object.assign(host, { isGone: true, cutUntil: Number.POSITIVE_INFINITY });
    if (event === 8) {
      host.isGone = true;
      host.lease.release().catch(() => {});
    }
  }

  const hosts = Array.from({ length: 5 }, createHost);
  const made = [];
  let losses = 0;
  let disorders = 0;
  for (let step = 0, lastLoss = 0; step < 2400; step++) {
    await vi.advanceTimersByTimeAsync(STEP);
    // One loss makes another likely.
    if (below(step - lastLoss < 20 ? 40 : 150) === 0) {
      if (below(5) === 0) store.flush();
      else store.replace(pick(0, 1000, below(20_000), below(20_000), Number.POSITIVE_INFINITY));
      // A partition often ends with a failover.
      for (const host of hosts) if (!host.isGone && below(2) === 0) host.cutUntil = 0;
      losses++;
      lastLoss = step;
    }
    for (const [i, host] of hosts.entries()) {
      if (host.isGone && below(4) === 0) hosts[i] = createHost();
      if (!host.lease || host.isGone || Date.now() < host.pausedUntil) continue;
      disturb(host);
      try {
        for (let count = 0; count < host.burst; count++) {
          const id = host.lease.nextId();
          if (id <= host.last) disorders++;
          made.push(id);
          host.last = id;
        }
      } catch (error) {
        if (error.code !== 'LEASE_EXPIRED') throw error;
      }
    }
  }
  vi.clearAllTimers();
  return { made: made.length, losses, disorders, repeats: made.length - new Set(made).size };
}

it.each(SEEDS)('repeats no ID with seed %i', async (seed) => {
  const { made, losses, disorders, repeats } = await simulate(real, seed);
  expect({ repeats, disorders }).toEqual({ repeats: 0, disorders: 0 });
  expect(made).toBeGreaterThan(2000);
  expect(losses).toBeGreaterThan(8);
});

it.each([
  ['the cap is removed', () => import(withoutCap().href), { cap: false }],
  ['the floor is removed', () => import(withoutFloor().href), { floor: false }],
  ['renewals are let off the floor', () => real, { renewals: false }],
])('finds repeats once %s', async (_, load, rules) => {
  const module = await load();
  let repeats = 0;
  for (const seed of SEEDS) repeats ||= (await simulate(module, seed, rules)).repeats;
  expect(repeats).toBeGreaterThan(0);
});
