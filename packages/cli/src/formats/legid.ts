import { createIdSync, type LegidOptions, verifyIdSync } from '@ids/legid';
import { Option } from 'commander';
import { invalid } from '../failure.js';
import { sizeOption } from '../options.js';
import { toCount } from '../values.js';
import type { Format } from './format.js';

interface Flags {
  size?: number;
  salt?: string;
  step?: number;
}

function optionsOf({ size, salt, step }: Flags): LegidOptions {
  return { approximateLength: size, salt, step };
}

export const legid: Format<Flags> = {
  summary: 'IDs that carry check digits',
  shapeOptions: (use) => [
    sizeOption(`the approximate length (default: ${use === 'validate' ? '10 or more' : 24})`),
    new Option('--salt <text>', 'text that is added to the hash (default: "legid:")'),
    new Option('--step <n>', 'every nth hex digit is a check digit (default: 2)').argParser(
      toCount,
    ),
  ],
  generate: { create: (flags) => () => createIdSync(optionsOf(flags)) },
  validate: {
    create(flags) {
      const options = optionsOf(flags);
      // Verify an empty ID only to validate the options.
      verifyIdSync('', options);
      return (id) =>
        verifyIdSync(id, options)
          ? id
          : invalid('its symbols, length or check digits are wrong for this salt and step');
    },
  },
};
