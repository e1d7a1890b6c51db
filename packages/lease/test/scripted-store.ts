import { vi } from 'vitest';
import { memoryStore } from '../src/index.js';
import { toSettings } from '../src/options.js';
import { Claimant } from '../src/protocol/claim.js';
import { decodeLease, encodeLease } from '../src/protocol/records.js';

export const START = 1_800_000_000_000;
export const TTL = 30_000;
/** How far past its clock a bounded store grants, and past a takeover it starts. */
export const HORIZON = 34_000;

/** Lets time pass on the fake timers. */
export const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/**
 * One holder on fake timers, and a store whose answers a test can change. The store enforces no
 * bounds itself. Its one machine ID is 0, and if it is bounded, it last lost writes long ago.
 */
export function scriptedStore(bounded: boolean, options = {}) {
  vi.useFakeTimers({ now: START });
  const memory = memoryStore();
  const status = bounded ? { bounded, lostAt: 0 } : {};
  const calls = [];
  const logged =
    (name, call) =>
    (...args) => {
      calls.push(name);
      return call(...args);
    };
  const read = vi.fn(memory.read);
  const swap = vi.fn(memory.swap);
  const store = {
    read: logged('read', read),
    // The layout's write is not scripted.
    swap: (...args) => (args[1] < 0 ? memory.swap : logged('swap', swap))(...args),
    leaseStatus: logged('status', async () => ({ now: Date.now(), ...status })),
  };
  const onError = vi.fn();
  const settings = toSettings({ store, machineIds: [0, 0], onError, ...options });
  settings.alarms.isStarting = false;
  const claimant = new Claimant(settings, true);
  const recordOf = async (slot = 0) => (await memory.read('default', slot, slot))[0]?.record;
  return {
    store,
    settings,
    status,
    read,
    swap,
    onError,
    recordOf,
    claim: (own?, notBefore = -1) => claimant.claim(notBefore, own),
    stored: async () => decodeLease(await recordOf()),
    /** The names of the store's calls since this was last asked. */
    takeCalls: () => calls.splice(0).join(' '),
    /** Another process's write. */
    async put(lease, slot = 0) {
      const record = encodeLease({ holder: null, revision: 9, ...lease });
      await memory.swap('default', slot, (await recordOf(slot)) ?? null, record, TTL);
    },
    /** The next swap lands, but the holder is told what `reply` gives or throws. */
    landNextSwap(reply) {
      swap.mockImplementationOnce((...args) => memory.swap(...args).then(reply));
    },
    /** The next swap is refused, once `meanwhile` has happened. */
    refuseNextSwap(meanwhile?) {
      swap.mockImplementationOnce(async () => {
        await meanwhile?.();
        return false;
      });
    },
  };
}

export const unavailable = (message: string) => ({ code: 'LEASE_UNAVAILABLE', message });
export const CONTENDED = unavailable('the lease store rejected 256 writes in a row');
