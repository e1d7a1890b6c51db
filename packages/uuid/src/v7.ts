// unix_ts_ms (48) | ver (4) | counter (12) | var (2) | counter (20) | random (42)
// This is RFC 9562's method 1 (section 6.2), laid out as the `uuid` package does it.
import {
  checkInteger,
  checkSources,
  generation,
  heldState,
  MAX_TIME_48,
  pool,
  type RandomSource,
  readWord,
  type Sources,
  systemClock,
  take,
  toMilliseconds,
} from '@ids/core/format';
import { checkTarget, givenRandom, type Target, timeOf, write } from './bytes.js';
import type { UUIDGenerator, Version7Options } from './types.js';
import { MAX_COUNTER, restartTime } from './v7-state.js';

/** A counter starts at 31 random bits, which leaves at least 2^31 steps before it is spent. */
function seedCounter(random: Uint8Array, at: number): number {
  return readWord(random, at) & 0x7fff_ffff;
}

/** Lays the fields out, with six bytes of `random` from `from`. */
function lay(
  out: Target,
  at: number,
  time: number,
  counter: number,
  random: Uint8Array,
  from: number,
): string | Uint8Array {
  const second = (time << 16) | 0x7000 | (counter >>> 20);
  const third =
    (1 << 31) | ((counter & 0xf_ffff) << 10) | ((random[from] & 3) << 8) | random[from + 1];
  return write(out, at, (time / 0x1_0000) | 0, second, third, readWord(random, from + 2));
}

/** Gives a writer of strictly increasing UUIDs. Writers of one `name` in the realm are one. */
function createWriter(
  now: () => number,
  source?: RandomSource,
  name?: string,
): (out: Target, at: number) => string | Uint8Array {
  const getState = heldState(() => ({ time: -1, counter: 0, seededIn: 0 }), name);
  return (out, at) => {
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
      state.counter = seedCounter(random, from);
      state.seededIn = source ? 0 : generation();
    }
    return lay(out, at, state.time, state.counter, random, from + count - 6);
  };
}

const writeNext = /* @__PURE__ */ createWriter(systemClock, undefined, 'uuid v7');

function writeGiven(out: Target, at: number, options: Version7Options): string | Uint8Array {
  const { msecs, seq, random, rng } = options;
  if ((msecs ?? seq ?? random ?? rng) == null) return writeNext(out, at);
  const time = timeOf(msecs, MAX_TIME_48);
  // `uuid` keeps its counter as a signed 32-bit integer, so both spellings are in use.
  checkInteger(seq ?? 0, 'seq', -0x8000_0000, MAX_COUNTER);
  const bytes = givenRandom(options) ?? pool;
  const from = bytes === pool ? take(16) : 0;
  return lay(out, at, time, seq ?? seedCounter(bytes, from + 6), bytes, from + 10);
}

/**
 * A time-ordered UUID. Without options, each is greater than the one before, even when the clock
 * goes back. Given `msecs`, `seq`, `random` or `rng`, it keeps no order.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_TIME`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 * @example v7() // '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
 */
export const v7 = ((options?: Version7Options, buffer?: Uint8Array, offset?: number) => {
  const at = checkTarget(buffer, offset);
  return options ? writeGiven(buffer, at, options) : writeNext(buffer, at);
}) as UUIDGenerator<Version7Options>;

/**
 * A generator of strictly increasing version 7 UUIDs, with state of its own.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function v7Factory(sources: Sources = {}): () => string {
  const { now, random } = checkSources(sources);
  const writeOwn = createWriter(now, random);
  return () => writeOwn(undefined, 0) as string;
}
