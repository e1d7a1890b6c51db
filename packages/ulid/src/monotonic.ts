import {
  CROCKFORD,
  checkSources,
  createSequence,
  formatBase32,
  type Sources,
  type Time,
  takeView,
} from '@ids/core/format';
import { TIME_LEN, TIME_MAX } from './codec.js';
import { type PRNG, RANDOM_LEN, randomPart } from './floats.js';
import { timeOr } from './generate.js';

/** A monotonic generator. `time` is now by default. */
export type ULIDFactory = {
  // A method's parameters are compared loosely, so a function that takes only a number, like
  // `ulid`'s own type, is assignable.
  generate(time?: Time | null): string;
}['generate'];

/** `fromCodes` for the length of a ULID. Unrolled into one call, it takes a quarter less time. */
function from26Codes(c: number[]): string {
  // biome-ignore format: the time, then the counter
  return String.fromCharCode(
    c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9],
    c[10], c[11], c[12], c[13], c[14], c[15], c[16], c[17],
    c[18], c[19], c[20], c[21], c[22], c[23], c[24], c[25],
  );
}

/**
 * Returns a generator of strictly increasing ULIDs. Within a millisecond, or if the clock goes
 * back, it keeps the last time and adds one to the random part. It throws `OVERFLOW` instead of
 * wrapping around.
 *
 * @param sources - `{ now, random }`; or, as in `ulid`, a source of floats.
 * @throws {IdError} `INVALID_OPTION`.
 */
export function monotonicFactory(sources?: Sources | PRNG | null): ULIDFactory {
  const prng = typeof sources === 'function' ? sources : undefined;
  const { now, random } = checkSources(prng || !sources ? {} : (sources as Sources));
  const next = createSequence({
    timeLength: TIME_LEN,
    timeSymbols: CROCKFORD,
    maxTime: TIME_MAX,
    counterLength: RANDOM_LEN,
    counterSymbols: CROCKFORD,
    seed: prng
      ? () => randomPart(prng)
      : () => formatBase32(0, (random ?? takeView)(10), 0).slice(TIME_LEN),
    pooled: !random && !prng,
    whenSpent: 'throw',
  });
  return (time) => from26Codes(next(timeOr(time, now)));
}
