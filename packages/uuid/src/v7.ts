// unix_ts_ms (48) | ver (4) | counter (12) | var (2) | counter (20) | random (42)
// This is RFC 9562's method 1 (section 6.2), laid out as the `uuid` package does it.
import {
  checkInteger,
  checkOptions,
  checkSources,
  generation,
  MAX_TIME_48,
  pool,
  type RandomSource,
  readWord,
  type Sources,
  spellUuid,
  systemClock,
  take,
} from '@ids/core/format';
import { checkBuffer, randomOf } from './bytes.js';
import type { Version7Options } from './types.js';
import { MAX_COUNTER, restartTime } from './v7-state.js';

/** A counter starts at 31 random bits, which leaves at least 2^31 steps before it is spent. */
function seedCounter(random: Uint8Array, at: number): number {
  return readWord(random, at) & 0x7fff_ffff;
}

function checkTime(time: number): number {
  return checkInteger(time, 'time', 0, MAX_TIME_48, 'INVALID_TIME');
}

/** Where a UUID goes: into a buffer from `at`, or, with none, into a string. */
type Target = Uint8Array | undefined;

/** `out` may be a plain array, where a store keeps all its bits, so each value is cut to a byte. */
function writeWord(out: Uint8Array, at: number, word: number): void {
  out[at] = word >>> 24;
  out[at + 1] = (word >> 16) & 255;
  out[at + 2] = (word >> 8) & 255;
  out[at + 3] = word & 255;
}

/** Lays the fields out, with six bytes of `random` from `from`. */
function write(
  out: Target,
  at: number,
  time: number,
  counter: number,
  random: Uint8Array,
  from: number,
): string | Uint8Array {
  const first = (time / 0x1_0000) | 0;
  const second = (time << 16) | 0x7000 | (counter >>> 20);
  const third =
    (1 << 31) | ((counter & 0xf_ffff) << 10) | ((random[from] & 3) << 8) | random[from + 1];
  const fourth = readWord(random, from + 2);
  if (!out) return spellUuid(first, second, third, fourth);
  writeWord(out, at, first);
  writeWord(out, at + 4, second);
  writeWord(out, at + 8, third);
  writeWord(out, at + 12, fourth);
  return out;
}

/** Gives a writer of strictly increasing UUIDs. */
function createWriter(
  now: () => number,
  source?: RandomSource,
): (out: Target, at: number) => string | Uint8Array {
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

function writeGiven(out: Target, at: number, options: Version7Options): string | Uint8Array {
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
  if (buffer) checkBuffer(buffer, offset);
  return options === undefined
    ? writeNext(buffer, offset)
    : writeGiven(buffer, offset, options ?? {});
}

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
