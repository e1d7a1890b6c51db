import { init, isCuid, isValid } from '@ids/cuid2';
import { invalid } from '../failure.js';
import { anyLengthOptions, requiredLength, type SizeFlags, sizeOption } from '../options.js';
import type { Format } from './format.js';

export const cuid2: Format<SizeFlags> = {
  summary: 'CUID2s: a letter and a hash',
  shapeOptions: () => [sizeOption('2 to 32 symbols (default: 24)')],
  generate: { create: ({ size }) => init({ length: size }) },
  validate: {
    options: anyLengthOptions,
    create(flags) {
      // Create a generator only to validate the size.
      init({ length: flags.size });
      const size = requiredLength(flags, 24);
      return (id) =>
        (size === undefined ? isCuid(id) : isValid(id, size))
          ? id
          : invalid(`must be ${size ?? '2 to 32'} of a-z and 0-9, the first a letter`);
    },
  },
};
