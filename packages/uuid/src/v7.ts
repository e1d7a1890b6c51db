// unix_ts_ms (48) | ver (4) | counter (12) | var (2) | counter (20) | random (42)
// This is RFC 9562's method 1 (section 6.2), laid out as the `uuid` package does it.
import {
  checkInteger,
  checkOptions,
  checkSources,
  encodeUuid,
  generation,
  MAX_TIME_48,
  pool,
  type RandomSource,
  type Sources,
  systemClock,
  take,
} from '@ids/core/format';
import { checkBuffer, randomOf } from './bytes.js';
import type { Version7Options } from './types.js';
import { MAX_COUNTER, restartTime } from './v7-state.js';

/** A counter starts at 31 random bits, which leaves at least 2^31 steps before it is spent. */
function seedCounter(random: Uint8Array, at: number): number {
  return (
    ((random[at] & 0x7f) << 24) | (random[at + 1] << 16) | (random[at + 2] << 8) | random[at + 3]
  );
}

function checkTime(time: number): number {
  return checkInteger(time, 'time', 0, MAX_TIME_48, 'INVALID_TIME');
}

/** Writes a UUID from `at`, with six bytes of `random` from `from`. */
function write(
  out: Uint8Array,
  at: number,
  time: number,
  counter: number,
  random: Uint8Array,
  from: number,
): Uint8Array {
  const high = time / 0x1_0000_0000;
  // `out` may be a plain array, where a store keeps all its bits: each value is cut to a byte.
  out[at] = high >>> 8;
  out[at + 1] = high & 255;
  out[at + 2] = time >>> 24;
  out[at + 3] = (time >>> 16) & 255;
  out[at + 4] = (time >>> 8) & 255;
  out[at + 5] = time & 255;
  out[at + 6] = 0x70 | (counter >>> 28);
  out[at + 7] = (counter >>> 20) & 255;
  out[at + 8] = 0x80 | ((counter >>> 14) & 0x3f);
  out[at + 9] = (counter >>> 6) & 255;
  out[at + 10] = ((counter << 2) & 255) | (random[from] & 3);
  for (let i = 1; i < 6; i++) out[at + 10 + i] = random[from + i];
  return out;
}

/** Gives a writer of strictly increasing UUIDs. */
function createWriter(
  now: () => number,
  source?: RandomSource,
): (out: Uint8Array, at: number) => Uint8Array {
  let time = -1;
  let counter = 0;
  let seededIn = 0;
  return (out, at) => {
    const isCloned = !source && seededIn !== generation();
    const restart = restartTime(checkTime(now()), time, counter, isCloned);
    const count = restart < 0 ? 6 : 10;
    const random = source ? source(count) : pool;
    const from = source ? 0 : take(count);
    if (restart < 0) {
      counter++;
    } else {
      time = checkTime(restart);
      counter = seedCounter(random, from);
      seededIn = generation();
    }
    return write(out, at, time, counter, random, from + count - 6);
  };
}

const writeNext = /* @__PURE__ */ createWriter(systemClock);
const scratch = /* @__PURE__ */ new Uint8Array(16);

function writeGiven(out: Uint8Array, at: number, options: Version7Options): Uint8Array {
  const { msecs, seq, random, rng } = checkOptions(options);
  if ((msecs ?? seq ?? random ?? rng) === undefined) return writeNext(out, at);
  const time = checkTime(msecs ?? Date.now());
  // `uuid` keeps its counter as a signed 32-bit integer, so both spellings are in use.
  checkInteger(seq ?? 0, 'seq', -0x8000_0000, MAX_COUNTER);
  const bytes = randomOf(options);
  return write(out, at, time, seq ?? seedCounter(bytes, 6), bytes, 10);
}

/**
 * A time-ordered UUID. Without options, each is greater than the one before, even when the clock
 * goes back. With options, it neither reads nor moves that state.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_TIME`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 * @example v7() // '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
 */
export function v7(options?: Version7Options, buffer?: undefined, offset?: number): string;
export function v7<Buffer extends Uint8Array = Uint8Array>(
  options: Version7Options | undefined,
  buffer: Buffer,
  offset?: number,
): Buffer;
export function v7(
  options?: Version7Options,
  buffer?: Uint8Array,
  offset = 0,
): string | Uint8Array {
  const out = buffer ? checkBuffer(buffer, offset) : scratch;
  const at = buffer ? offset : 0;
  if (options === undefined) writeNext(out, at);
  else writeGiven(out, at, options ?? {});
  return buffer || encodeUuid(out);
}

/**
 * A generator of strictly increasing version 7 UUIDs, with state of its own.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function v7Factory(sources: Sources = {}): () => string {
  const { now, random } = checkSources(sources);
  const writeOwn = createWriter(now, random);
  return () => encodeUuid(writeOwn(scratch, 0));
}
