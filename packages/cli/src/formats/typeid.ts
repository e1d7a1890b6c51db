import { defineTypeId, isValidTypeId, parseTypeId, typeIdFromUuid } from '@ids/typed';
import { lowerBound, upperBound, v7Factory } from '@ids/uuid';
import { Option } from 'commander';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import type { Format } from './format.js';

interface Flags extends TimeFlags {
  prefix?: string;
}

function prefixOptions(): Option[] {
  return [new Option('--prefix <text>', 'the type: up to 63 of a-z and _')];
}

export const typeid: Format<Flags> = {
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
    summary: 'TypeIDs: any prefix unless --prefix is given, and any 128 bits',
    create({ prefix }) {
      const { fromBytes } = defineTypeId(prefix ?? '');
      const check = (id: string): string => {
        parseTypeId(id, prefix);
        return id;
      };
      return { check, test: (id) => isValidTypeId(id, prefix), fromBytes };
    },
  },
  range: {
    summary: 'TypeIDs that hold a version 7 UUID',
    options: prefixOptions,
    bounds: (from, to, { prefix = '' }) => [
      typeIdFromUuid(prefix, lowerBound(from)),
      typeIdFromUuid(prefix, upperBound(to)),
    ],
  },
};
