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

/**
 * Makes a version 7 UUID from its fields. It must read the random bytes at once.
 *
 * @param from - Where six random bytes start in `random`.
 */
export type V7Encoder<Uuid> = (
  time: number,
  counter: number,
  random: Uint8Array,
  from: number,
) => Uuid;

const bytes = /* @__PURE__ */ new Uint8Array(16);

/** Encodes the fields as sixteen bytes. The array is reused, so read it at once. */
export const uuidV7Bytes: V7Encoder<Uint8Array> = (time, counter, random, from) => {
  // A `Uint8Array` keeps only the low byte of each value.
  const out = bytes;
  out[0] = time / 2 ** 40;
  out[1] = time / 2 ** 32;
  out[2] = time >> 24;
  out[3] = time >> 16;
  out[4] = time >> 8;
  out[5] = time;
  out[6] = 0x70 | (counter >>> 28);
  out[7] = counter >> 20;
  out[8] = 0x80 | ((counter >> 14) & 63);
  out[9] = counter >> 6;
  out[10] = (counter << 2) | (random[from] & 3);
  for (let i = 1; i < 6; i++) out[10 + i] = random[from + i];
  return out;
};

/**
 * Returns the bytes of a version 7 UUID, for a time that the caller has checked. It keeps no state.
 *
 * @param counter - Random by default.
 * @param random - Sixteen bytes to use in place of the pool. They are placed as in the `uuid` package.
 */
export function uuidV7At(time: number, counter?: number, random: Uint8Array = pool): Uint8Array {
  const from = random === pool ? take(16) : 0;
  return uuidV7Bytes(time, counter ?? readWord(random, from + 6) & 0x7fff_ffff, random, from + 10);
}

/** A generator of strictly increasing version 7 UUIDs. */
export type V7Sequence = <Uuid>(encode: V7Encoder<Uuid>) => Uuid;

/** Creates a sequence. Those with the same `name` share their state, even across copies of the core. */
export function createUuidV7(now: () => number, source?: RandomSource, name?: string): V7Sequence {
  const getState = lazyState(() => ({ time: -1, counter: 0, seededIn: 0 }), name);
  return (encode) => {
    const state = getState();
    const clock = now();
    const { time } = state;
    const isCloned = !source && state.seededIn !== generation();
    // A stored time was checked already.
    const checked = clock === time && time > 0 ? time : toMilliseconds(clock, MAX_TIME_48);
    const restart = restartTime(checked, time, state.counter, isCloned);
    const count = restart < 0 ? 6 : 10;
    const random = source ? source(count) : pool;
    const from = source ? 0 : take(count);
    if (restart < 0) return encode(time, ++state.counter, random, from);
    state.time = toMilliseconds(restart, MAX_TIME_48);
    // Starting at 31 random bits leaves at least 2^31 steps.
    state.counter = readWord(random, from) & 0x7fff_ffff;
    state.seededIn = source ? 0 : generation();
    return encode(restart, state.counter, random, from + 4);
  };
}

/** The sequence that `v7()` and `typeid()` share. */
export const nextUuidV7: V7Sequence = /* @__PURE__ */ createUuidV7(
  systemClock,
  undefined,
  'uuid v7',
);
