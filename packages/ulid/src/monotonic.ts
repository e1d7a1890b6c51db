import {
  CROCKFORD,
  checkSources,
  createSequence,
  type Sources,
  spellBase32,
  type Time,
  takeView,
  toMilliseconds,
} from '@ids/core/format';
import { TIME_LEN, TIME_MAX } from './codec.js';
import { refuseFloatSource } from './generate.js';

/** A monotonic generator. `time` is now by default. */
export type ULIDFactory = (time?: Time) => string;

/**
 * A generator of strictly increasing ULIDs. Within a millisecond, or when the clock goes back, it
 * holds its last time and adds one to the random part. It throws `OVERFLOW` rather than wrap.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function monotonicFactory(sources: Sources = {}): ULIDFactory {
  refuseFloatSource(sources);
  const { now, random } = checkSources(sources);
  const next = createSequence({
    timeLength: TIME_LEN,
    timeSymbols: CROCKFORD,
    maxTime: TIME_MAX,
    counterLength: 16,
    counterSymbols: CROCKFORD,
    seed: () => spellBase32(0, (random ?? takeView)(10), 0).slice(TIME_LEN),
    pooled: !random,
    whenSpent: 'throw',
  });
  return (time = now()) => next(toMilliseconds(time, TIME_MAX));
}
