// The sequence behind version 7 UUIDs and TypeIDs. It is RFC 9562's method 1 (section 6.2), with the
// layout of the `uuid` package:
//
// unix_ts_ms (48) | ver (4) | counter (12) | var (2) | counter (20) | random (42)
import { type RandomSource, systemClock } from '../arguments/sources.js';
import { MAX_TIME_48, toMilliseconds } from '../arguments/time.js';
import { readWord } from '../codecs/integers.js';
import { generation } from '../host/crypto.js';
import { lazyState } from '../host/realm.js';
import { pool, take } from '../random/pool.js';

const MAX_COUNTER = 0xffff_ffff;

/**
 * Returns the millisecond in which the next UUID starts a new counter, or -1 if the counter goes on.
 * If the clock goes back, the last time is kept. An exhausted counter carries into the time.
 *
 * @param isCloned - Whether another process may have the same counter, after a reseed.
 */
export function restartTime(
  clock: number,
  lastTime: number,
  counter: number,
  isCloned: boolean,
): number {
  if (clock > lastTime) return clock;
  return counter === MAX_COUNTER || isCloned ? lastTime + 1 : -1;
}

const words = /* @__PURE__ */ new Int32Array(4);

/**
 * Returns a version 7 UUID as four big-endian words. The array is reused, so read it at once.
 *
 * @param from - Where six random bytes start in `random`.
 */
function uuidV7Words(time: number, counter: number, random: Uint8Array, from: number): Int32Array {
  words[0] = time / 0x1_0000;
  words[1] = (time << 16) | 0x7000 | (counter >>> 20);
  words[2] =
    (1 << 31) | ((counter & 0xf_ffff) << 10) | ((random[from] & 3) << 8) | random[from + 1];
  words[3] = readWord(random, from + 2);
  return words;
}

/**
 * Returns a version 7 UUID for a time that the caller has checked, as `uuidV7Words` does. It keeps no
 * state.
 *
 * @param counter - Random by default.
 * @param random - Sixteen bytes to use in place of the pool. They are placed as in the `uuid` package.
 */
export function uuidV7At(time: number, counter?: number, random: Uint8Array = pool): Int32Array {
  const from = random === pool ? take(16) : 0;
  return uuidV7Words(time, counter ?? readWord(random, from + 6) & 0x7fff_ffff, random, from + 10);
}

/**
 * Returns a generator of strictly increasing version 7 UUIDs, in the form that `uuidV7Words` returns.
 *
 * @param name - Generators with the same name share their state, even across copies of the core.
 */
export function createUuidV7(
  now: () => number,
  source?: RandomSource,
  name?: string,
): () => Int32Array {
  const getState = lazyState(() => ({ time: -1, counter: 0, seededIn: 0 }), name);
  return () => {
    const state = getState();
    const isCloned = !source && state.seededIn !== generation();
    const restart = restartTime(
      toMilliseconds(now(), MAX_TIME_48),
      state.time,
      state.counter,
      isCloned,
    );
    const count = restart < 0 ? 6 : 10;
    const random = source ? source(count) : pool;
    const from = source ? 0 : take(count);
    if (restart < 0) {
      state.counter++;
    } else {
      state.time = toMilliseconds(restart, MAX_TIME_48);
      // Starting at 31 random bits leaves at least 2^31 steps.
      state.counter = readWord(random, from) & 0x7fff_ffff;
      state.seededIn = source ? 0 : generation();
    }
    return uuidV7Words(state.time, state.counter, random, from + count - 6);
  };
}

/** Returns the next UUID of the sequence that `v7()` and `typeid()` share, as `uuidV7Words` does. */
export const nextUuidV7: () => Int32Array = /* @__PURE__ */ createUuidV7(
  systemClock,
  undefined,
  'uuid v7',
);
