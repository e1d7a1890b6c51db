import {
  type Bytes,
  checkBoolean,
  checkSources,
  generation,
  heldState,
  type RandomSource,
  type Sources,
  systemClock,
  takeView,
} from '@ids/core/format';
import { type Seconds, secondOf, spell, toSeconds, writeSeconds } from './codec.js';

/** The clock, the random source and the order of a generator from `objectIdFactory`. */
export interface ObjectIdOptions extends Sources {
  /**
   * Makes IDs from the clock strictly increasing: the counter starts at 0, so it does not wrap
   * early, and the time is held when the clock goes back.
   */
  monotonic?: boolean;
}

/** A generator of ObjectIds. `time` is now by default. */
export type ObjectIdFactory = (time?: Seconds) => string;

const COUNTER_VALUES = 0x100_0000;

interface State {
  /** The last ID. */
  bytes: Uint8Array;
  heldSeconds: number;
  firstCount: number;
  issued: number;
  seededIn: number;
}

function createState(): State {
  return { bytes: new Uint8Array(12), heldSeconds: 0, firstCount: 0, issued: 0, seededIn: -1 };
}

/** The counter is back at its start, and a second that was used before would repeat an ID. */
function stepProcessValue(state: State): void {
  for (let i = 8; i >= 4; i--) {
    if (++state.bytes[i] < 256) break;
  }
  state.issued = 0;
}

/** Gives the bytes of each next ID, to be read at once. Streams of one `name` in the realm are one. */
function createStream(
  now: () => number,
  draw: RandomSource,
  monotonic?: boolean,
  name?: string,
): (time?: Seconds) => Uint8Array {
  const getState = heldState(createState, name);
  const isPooled = draw === takeView;

  function seed(state: State): void {
    const random = draw(monotonic ? 5 : 8);
    state.bytes.set(random.subarray(0, 5), 4);
    state.firstCount = monotonic ? 0 : (random[5] << 16) | (random[6] << 8) | random[7];
    state.issued = 0;
    // A new process value may be the lesser, so the order holds only from the next second.
    if (monotonic && state.seededIn >= 0) state.heldSeconds++;
    state.seededIn = isPooled ? generation() : 0;
  }

  return (time) => {
    let seconds = time === undefined ? secondOf(now()) : toSeconds(time);
    const state = getState();
    if (state.seededIn !== (isPooled ? generation() : 0)) seed(state);
    if (monotonic && time === undefined) {
      seconds = toSeconds(Math.max(seconds, state.heldSeconds));
      state.heldSeconds = seconds;
    }
    if (state.issued === COUNTER_VALUES) stepProcessValue(state);
    // Each store keeps the low byte, so the counter wraps from 0xFFFFFF to 0.
    const count = state.firstCount + state.issued++;
    const bytes = writeSeconds(state.bytes, seconds);
    bytes[9] = count >> 16;
    bytes[10] = count >> 8;
    bytes[11] = count;
    return bytes;
  };
}

/**
 * A generator with a process value and a counter of its own. `now` gives milliseconds.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function objectIdFactory(options: ObjectIdOptions = {}): ObjectIdFactory {
  const { now, random = takeView } = checkSources(options);
  const { monotonic = false } = options;
  const stream = createStream(now, random, checkBoolean(monotonic, 'monotonic'));
  return (time) => spell(stream(time));
}

export const nextBytes = /* @__PURE__ */ createStream(systemClock, takeView, false, 'objectid');

/**
 * An ObjectId, as 24 lower-case hex digits. As a callback, write `() => objectId()`.
 *
 * @param time - A `Date`, or Unix seconds; now by default. 0 means 1970.
 * @throws {IdError} `INVALID_TIME`, `NO_SECURE_RANDOM`.
 * @example objectId() // '507f1f77bcf86cd799439011'
 */
export function objectId(time?: Seconds): string {
  return spell(nextBytes(time));
}

/** An ObjectId, as 12 bytes. */
export function objectIdBytes(time?: Seconds): Bytes {
  return nextBytes(time).slice();
}
