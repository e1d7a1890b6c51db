import {
  decodeTime,
  fromSlim,
  isValid,
  lowerBound,
  objectIdFactory,
  toSlim,
  upperBound,
} from '@ids/objectid';
import { Option } from 'commander';
import { attempt } from '../failure.js';
import { type TimeFlags, timeOption } from '../options.js';
import { type Format, isPlausible, pictureOf } from './format.js';

interface Flags extends TimeFlags {
  slim?: boolean;
}

function toHex(id: string): string {
  decodeTime(id);
  return id.toLowerCase();
}

export const objectid: Format<Flags> = {
  name: 'objectid',
  summary: 'MongoDB ObjectIds',
  shapeOptions: () => [new Option('--slim', 'the 16-symbol form')],
  generate: {
    options: () => [timeOption('seconds')],
    create({ time, slim }) {
      const next = objectIdFactory({ monotonic: true });
      return slim ? () => toSlim(next(time)) : () => next(time);
    },
  },
  validate: { create: ({ slim }) => (slim ? (id) => fromSlim(id) : toHex) },
  inspect: {
    read(id) {
      const isHex = isValid(id);
      const hex = isHex ? toHex(id) : id.length === 16 && attempt(() => fromSlim(id));
      if (!hex) return [];
      const time = decodeTime(hex);
      return [
        {
          title: isHex ? 'ObjectId' : 'ObjectId, in the slim form',
          rank: (isHex ? 90 : 40) / (isPlausible(time) ? 1 : 3),
          time,
          fields: { process: hex.slice(8, 18), counter: Number.parseInt(hex.slice(18), 16) },
          spellings: { hex, slim: toSlim(hex) },
          picture: pictureOf(hex, ['time', 8], ['process', 10], ['counter', 6]),
          note: isHex ? undefined : 'any 16 URL-safe symbols fit',
        },
      ];
    },
  },
  range: { bounds: (from, to) => [lowerBound(from), upperBound(to)] },
  forms: [
    {
      name: 'hex',
      family: 'objectid',
      fits: (length) => length === 24,
      read: toHex,
      write: (hex) => hex,
    },
    {
      name: 'slim',
      family: 'objectid',
      fits: (length) => length === 16,
      read: (text) => fromSlim(text),
      write: (hex) => toSlim(hex),
    },
  ],
};
