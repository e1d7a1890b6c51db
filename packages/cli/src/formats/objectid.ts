import {
  decodeTime,
  fromBytes,
  fromSlim,
  isValid,
  lowerBound,
  objectIdFactory,
  toSlim,
  upperBound,
} from '@ids/objectid';
import { Option } from 'commander';
import { type TimeFlags, timeOption } from '../options.js';
import type { Format } from './format.js';

interface Flags extends TimeFlags {
  slim?: boolean;
}

function toHex(id: string): string {
  decodeTime(id);
  return id.toLowerCase();
}

export const objectid: Format<Flags> = {
  summary: 'MongoDB ObjectIds',
  timeUnit: 'seconds',
  shapeOptions: () => [new Option('--slim', 'the 16-symbol form')],
  generate: {
    options: () => [timeOption('seconds')],
    create({ time, slim }) {
      const next = objectIdFactory({ monotonic: true });
      return slim ? () => toSlim(next(time)) : () => next(time);
    },
  },
  validate: {
    create: ({ slim }) =>
      slim ? (id) => fromSlim(id) : { check: toHex, test: isValid, fromBytes },
  },
  range: {
    summary: 'ObjectIds in hex, to the second',
    bounds: (from, to) => [lowerBound(from), upperBound(to)],
  },
};
