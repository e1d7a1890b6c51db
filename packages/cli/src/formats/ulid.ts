import {
  decodeTime,
  fromBytes,
  isValid,
  lowerBound,
  monotonicFactory,
  upperBound,
} from '@ids/ulid';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import type { Format } from './format.js';

export const ulid: Format<TimeFlags> = {
  summary: 'time-ordered ULIDs',
  generate: {
    options: () => [timeOption()],
    create: (flags) => monotonicFactory({ now: clockOf(flags) }),
  },
  validate: {
    create: () => ({
      check(id) {
        decodeTime(id);
        return id.toUpperCase();
      },
      test: isValid,
      fromBytes,
    }),
  },
  range: {
    summary: 'ULIDs',
    bounds: (from, to) => [lowerBound(from), upperBound(to)],
  },
};
