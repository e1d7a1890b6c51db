import {
  type Bytes,
  checkBoolean,
  checkSources,
  generation,
  lazyState,
  type RandomSource,
  type Sources,
  systemClock,
  takeView,
} from '@ids/core/format';
import { type Seconds, secondOf, toSeconds } from './codec.js';
import { type Encoder, fieldsToBytes, fieldsToHex } from './fields.js';

/** The clock, the random source and the order of a generator from `objectIdFactory`. */
export interface ObjectIdOptions extends Sources {
  /**
   * Makes IDs strictly increasing, unless a time is passed. The counter starts at 0, so it does not
   * wrap early, and the last time is kept if the clock goes back.
   */
  monotonic?: boolean;
}

/** A generator of ObjectIds. `time` is now by default. */
export type ObjectIdFactory = (time?: Seconds) => string;

const COUNTER_VALUES = 0x100_0000;

interface State {
  /** Twelve bytes, which have the process value in its place in an ID. */
  bytes: Uint8Array;
  heldSeconds: number;
  firstCount: number;
  issued: number;
  seededIn: number;
}

function createState(): State {
  return { bytes: new Uint8Array(12), heldSeconds: 0, firstCount: 0, issued: 0, seededIn: -1 };
}

/**
 * Adds one to the process value once the counter has used all its values. Otherwise an ID for an
 * earlier second could repeat.
 */
function stepProcessValue(state: State): void {
  for (let i = 8; i >= 4; i--) {
    if (++state.bytes[i] < 256) break;
  }
  state.issued = 0;
}

/** Returns the next ID, in the form that `encode` makes. */
type Stream = <Id>(encode: Encoder<Id>, time?: Seconds) => Id;

/**
 * @param draw - Returns five bytes for the process value, and three for the counter's start.
 * @param isPooled - Whether `draw` uses the pool, so that a reseed must replace the process value.
 */
function createStream(
  now: () => number,
  draw: RandomSource,
  isPooled: boolean,
  getState: () => State,
): Stream {
  let lastClock = 0;
  let lastSecond = 0;
  return (encode, time) => {
    const clock = time === undefined ? now() : lastClock;
    // The clock is read for each ID, but only a new reading is checked and divided.
    if (clock !== lastClock) {
      lastSecond = secondOf(clock);
      lastClock = +clock;
    }
    const seconds = time === undefined ? lastSecond : toSeconds(time);
    const state = getState();
    if (state.seededIn !== (isPooled ? generation() : 0)) {
      const random = draw(8);
      state.bytes.set(random.subarray(0, 5), 4);
      state.firstCount = (random[5] << 16) | (random[6] << 8) | random[7];
      state.issued = 0;
      state.seededIn = isPooled ? generation() : 0;
    }
    if (state.issued === COUNTER_VALUES) stepProcessValue(state);
    return encode(seconds, state.bytes, state.firstCount + state.issued++);
  };
}

/**
 * Like `createStream`, but the counter starts at 0, and the time never goes back with the clock.
 */
function createMonotonicStream(now: () => number, random: RandomSource): Stream {
  const getState = lazyState(createState);
  function draw(): Uint8Array {
    const bytes = new Uint8Array(8);
    bytes.set(random(5).subarray(0, 5));
    // The new process value may be smaller, so the order is kept by moving to the next second.
    if (getState().seededIn >= 0) getState().heldSeconds++;
    return bytes;
  }
  const stream = createStream(now, draw, random === takeView, getState);
  return (encode, time) => {
    if (time !== undefined) return stream(encode, time);
    return stream((seconds, bytes, count) => {
      const state = getState();
      state.heldSeconds = toSeconds(Math.max(seconds, state.heldSeconds));
      return encode(state.heldSeconds, bytes, count);
    });
  };
}

/**
 * Returns a generator with its own process value and counter. `now` returns milliseconds.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function objectIdFactory(options: ObjectIdOptions = {}): ObjectIdFactory {
  const { now, random = takeView } = checkSources(options, ['now', 'random', 'monotonic']);
  const { monotonic = false } = options;
  const stream = checkBoolean(monotonic, 'monotonic')
    ? createMonotonicStream(now, random)
    : createStream(now, random, random === takeView, lazyState(createState));
  return (time) => stream(fieldsToHex, time);
}

/** The default generator. All copies of this package share its state. */
export const nextId: Stream = /* @__PURE__ */ createStream(
  systemClock,
  takeView,
  true,
  /* @__PURE__ */ lazyState(createState, 'objectid'),
);

/**
 * Returns a new ObjectId, as 24 lower-case hex digits. As a callback, write `() => objectId()`.
 *
 * @param time - A `Date`, Unix seconds, or from 10^10 up Unix milliseconds; now by default. 0 means 1970.
 * @throws {IdError} `INVALID_TIME`, `NO_SECURE_RANDOM`.
 * @example objectId() // '507f1f77bcf86cd799439011'
 */
export function objectId(time?: Seconds): string {
  return nextId(fieldsToHex, time);
}

/** Returns a new ObjectId, as 12 bytes. */
export function objectIdBytes(time?: Seconds): Bytes {
  return nextId(fieldsToBytes, time).slice();
}
