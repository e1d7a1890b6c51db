import { decodeTime, fromBytes, isValid, ksuidFactory, lowerBound, upperBound } from '@ids/ksuid';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import type { Format } from './format.js';

export const ksuid: Format<TimeFlags> = {
  summary: 'KSUIDs, ordered by second',
  generate: {
    options: () => [timeOption()],
    create: (flags) => ksuidFactory({ now: clockOf(flags) }),
  },
  validate: {
    create: () => ({
      check(id) {
        decodeTime(id);
        return id;
      },
      test: isValid,
      fromBytes,
    }),
  },
  range: {
    summary: 'KSUIDs, to the second',
    bounds: (from, to) => [lowerBound(from), upperBound(to)],
  },
};
