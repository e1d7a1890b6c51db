import {
  checkInteger,
  fromByteArray,
  generation,
  isBytes,
  lazyState,
  pool,
  readWord,
  take,
  throwInvalid,
} from '@ids/core/format';
import {
  checkTarget,
  checkTimedOptions,
  givenRandom,
  type Target,
  timeOf,
  write,
} from './bytes.js';
import { FIRST_TIME, type Gregorian, LAST_TIME, STEPS_PER_MS, timeWords } from './gregorian.js';
import type { UUIDGenerator, Version1Options } from './types.js';

/**
 * The multicast bit distinguishes a random node from a real MAC address (RFC 9562, section 6.10).
 */
const MULTICAST = 0x100;
const MAX_CLOCK_SEQUENCE = 0x3fff;

const getState = /* @__PURE__ */ lazyState(
  () => ({
    time: 0,
    step: 0,
    /**
     * The latest time and step used so far. They are ahead of `time` and `step` if the clock has
     * gone back.
     */
    latestTime: FIRST_TIME,
    latestStep: 0,
    /** Version 1's clock sequence and node, as the last two words of a UUID. */
    third: 0,
    fourth: 0,
    drawnIn: -1,
  }),
  'uuid v1',
);
type State = ReturnType<typeof getState>;

/** Reads the clock, and advances the count of 100 ns steps within its millisecond. */
function tick(): State {
  const time = timeOf(undefined, LAST_TIME, FIRST_TIME);
  const state = getState();
  const step = time === state.time ? (state.step + 1) % STEPS_PER_MS : 0;
  const isStale = state.drawnIn !== generation();
  // If this time may have been used before, the node and the clock sequence must change (RFC 9562,
  // section 5.1).
  if (isStale || (time <= state.time && step === 0)) {
    const at = take(8);
    const drawn = readWord(pool, at) | MULTICAST;
    // The clock sequence counts up instead of being random, because if the user sets the node,
    // nothing else changes.
    state.third = isStale ? drawn : ((state.third + 0x1_0000) & ~0xffff) | (drawn & 0xffff);
    state.fourth = readWord(pool, at + 4);
    state.drawnIn = generation();
  }
  state.time = time;
  state.step = step;
  if (time > state.latestTime) {
    state.latestTime = time;
    state.latestStep = 0;
  } else if (++state.latestStep === STEPS_PER_MS) {
    state.latestTime++;
    state.latestStep = 0;
  }
  return state;
}

function writeFields(
  out: Target,
  at: number,
  version: Gregorian,
  time: number,
  step: number,
  third: number,
  fourth: number,
): string | Uint8Array {
  const words = timeWords(time, step, version);
  return write(out, at, words[0], words[1], (third & 0x3fff_ffff) | (1 << 31), fourth);
}

function fromClock(out: Target, at: number, version: Gregorian): string | Uint8Array {
  const from = version === 6 ? take(8) : 0;
  let third = readWord(pool, from) | MULTICAST;
  let fourth = readWord(pool, from + 4);
  const state = tick();
  if (version === 1) ({ third, fourth } = state);
  return writeFields(out, at, version, state.time, state.step, third, fourth);
}

/** `uuid` keeps the low 14 bits, and programs pass it small negative numbers. */
function checkClockSequence(clockseq: number): number {
  // `uuid` also accepts a value that includes the variant's bit, and writes the same UUID.
  const value = clockseq >> 14 === 0b10 ? clockseq - 0x8000 : clockseq;
  return checkInteger(value, 'clockseq', -0x4000, MAX_CLOCK_SEQUENCE) & MAX_CLOCK_SEQUENCE;
}

function checkNode(node: ArrayLike<number>): Uint8Array {
  const bytes = fromByteArray(node);
  return isBytes(bytes) && bytes.length >= 6
    ? bytes
    : throwInvalid('INVALID_OPTION', 'node', '6 bytes', node);
}

const KEYS = ['msecs', 'nsecs', 'clockseq', 'node', 'random', 'rng'];

function fromOptions(
  out: Target,
  at: number,
  version: Gregorian,
  options: Version1Options,
): string | Uint8Array {
  checkTimedOptions(options, KEYS, version === 1 ? 'v1' : 'v6');
  const { msecs, nsecs, clockseq } = options;
  const sequence = clockseq == null ? undefined : checkClockSequence(clockseq);
  const node = options.node ? checkNode(options.node) : undefined;
  const isTimed = (msecs ?? nsecs) != null;
  let time = isTimed ? timeOf(msecs, LAST_TIME, FIRST_TIME) : 0;
  let step = checkInteger(nsecs ?? 0, 'nsecs', 0, STEPS_PER_MS - 1);
  const given = givenRandom(options);
  const from = given ? 8 : take(8);
  let third = readWord(given ?? pool, from) | MULTICAST;
  let fourth = readWord(given ?? pool, from + 4);
  if (!isTimed) {
    const state = tick();
    // If the user sets both, nothing would distinguish a repeated time, so the time never goes
    // back.
    const isPinned = node && sequence !== undefined;
    time = isPinned ? state.latestTime : state.time;
    step = isPinned ? state.latestStep : state.step;
    if (!given && (version === 1 || node)) ({ third, fourth } = state);
  }
  if (sequence !== undefined) third = (sequence << 16) | (third & 0xffff);
  if (node) {
    third = (third & ~0xffff) | (node[0] << 8) | node[1];
    fourth = readWord(node, 2);
  }
  return writeFields(out, at, version, time, step, third, fourth);
}

function gregorian(version: Gregorian): UUIDGenerator<Version1Options> {
  return ((options?: Version1Options, buffer?: Uint8Array, offset?: number) => {
    const at = checkTarget(buffer, offset);
    return options ? fromOptions(buffer, at, version, options) : fromClock(buffer, at, version);
  }) as UUIDGenerator<Version1Options>;
}

/**
 * Returns a version 1 UUID: the time, and a random node that changes only if the clock goes back.
 * UUIDs in the same millisecond get successive 100 ns steps, unless `msecs` or `nsecs` is set.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_TIME`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 */
export const v1: UUIDGenerator<Version1Options> = /* @__PURE__ */ gregorian(1);

/**
 * Returns a version 6 UUID. It is like `v1`, but sorts by time, and has a new random node each
 * time.
 */
export const v6: UUIDGenerator<Version1Options> = /* @__PURE__ */ gregorian(6);
