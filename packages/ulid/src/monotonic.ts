import {
  CROCKFORD,
  checkSources,
  createSequence,
  type Sources,
  spellBase32,
  type Time,
  takeView,
} from '@ids/core/format';
import { TIME_LEN, TIME_MAX } from './codec.js';
import { type PRNG, RANDOM_LEN, randomPart } from './floats.js';
import { timeOr } from './generate.js';

/** A monotonic generator. `time` is now by default. */
export type ULIDFactory = {
  // As a method's type, it also fits `ulid`'s own, whose argument is only a number.
  generate(time?: Time | null): string;
}['generate'];

/**
 * A generator of strictly increasing ULIDs. Within a millisecond, or when the clock goes back, it
 * holds its last time and adds one to the random part. It throws `OVERFLOW` rather than wrap.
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
      : () => spellBase32(0, (random ?? takeView)(10), 0).slice(TIME_LEN),
    pooled: !random && !prng,
    whenSpent: 'throw',
  });
  return (time) => next(timeOr(time, now));
}
