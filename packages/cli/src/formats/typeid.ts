import { defineTypeId, isValidTypeId, parseTypeId, typeIdFromUuid } from '@ids/typed';
import { decodeTime, isValid, lowerBound, upperBound, v7Factory } from '@ids/uuid';
import { Option } from 'commander';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import { type Format, pictureOf } from './format.js';
import { spellingsOf } from './uuid-forms.js';

interface Flags extends TimeFlags {
  prefix?: string;
}

function prefixOptions(): Option[] {
  return [new Option('--prefix <text>', 'the type: up to 63 of a-z and _')];
}

export const typeid: Format<Flags> = {
  name: 'typeid',
  summary: 'TypeIDs: a prefix and a time-ordered UUID',
  shapeOptions: prefixOptions,
  generate: {
    options: () => [timeOption()],
    create({ prefix = '', time }) {
      if (time === undefined) return defineTypeId(prefix).generate;
      const next = v7Factory({ now: clockOf({ time }) });
      return () => typeIdFromUuid(prefix, next());
    },
  },
  validate: {
    create({ prefix }) {
      // Defining the type refuses a bad prefix.
      defineTypeId(prefix ?? '');
      return (id) => {
        if (!isValidTypeId(id, prefix)) parseTypeId(id, prefix);
        return id;
      };
    },
  },
  inspect: {
    read(id) {
      if (!isValidTypeId(id)) return [];
      const { prefix, uuid } = parseTypeId(id);
      const isV7 = isValid(uuid, 7);
      const suffix: [string, number][] = isV7
        ? [
            ['time', 10],
            ['version, counter and random', 16],
          ]
        : [['128 bits', 26]];
      return [
        {
          title: prefix ? 'TypeID' : 'TypeID with no prefix',
          rank: prefix ? 100 : isV7 ? 92 : 30,
          time: isV7 ? decodeTime(uuid) : undefined,
          fields: prefix ? { prefix } : undefined,
          spellings: spellingsOf(uuid),
          picture: pictureOf(id, ['prefix', prefix.length], ['', prefix ? 1 : 0], ...suffix),
          note: isV7 ? undefined : 'its UUID is not of version 7, as that of a new TypeID is',
        },
      ];
    },
  },
  range: {
    options: prefixOptions,
    bounds: (from, to, { prefix = '' }) => [
      typeIdFromUuid(prefix, lowerBound(from)),
      typeIdFromUuid(prefix, upperBound(to)),
    ],
  },
  forms: [
    {
      name: 'typeid',
      family: 'uuid',
      fits: (length) => length >= 26,
      read: (text) => parseTypeId(text).uuid,
      write: (uuid, { prefix = '' }) => typeIdFromUuid(prefix, uuid),
    },
  ],
};
