import {
  decodeTime,
  isValid,
  lowerBound,
  monotonicFactory,
  ulidToUUID,
  upperBound,
  uuidToULID,
} from '@ids/ulid';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import { type Format, isPlausible, pictureOf } from './format.js';
import { spellingsOf } from './uuid-forms.js';

function toUuid(id: string): string {
  return ulidToUUID(id).toLowerCase();
}

export const ulid: Format<TimeFlags> = {
  name: 'ulid',
  summary: 'time-ordered ULIDs',
  generate: {
    options: () => [timeOption()],
    create: (flags) => monotonicFactory({ now: clockOf(flags) }),
  },
  validate: {
    create: () => (id) => {
      decodeTime(id);
      return id.toUpperCase();
    },
  },
  inspect: {
    read(id) {
      if (!isValid(id)) return [];
      const time = decodeTime(id);
      return [
        {
          title: 'ULID',
          rank: isPlausible(time) ? 90 : 45,
          time,
          spellings: spellingsOf(toUuid(id)),
          picture: pictureOf(id.toUpperCase(), ['time', 10], ['random', 16]),
        },
      ];
    },
  },
  range: { bounds: (from, to) => [lowerBound(from), upperBound(to)] },
  forms: [
    {
      name: 'ulid',
      family: 'uuid',
      fits: (length) => length === 26,
      read: toUuid,
      write: uuidToULID,
    },
  ],
};
