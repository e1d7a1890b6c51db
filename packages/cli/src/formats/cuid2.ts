import { init, isCuid, isValid } from '@ids/cuid2';
import { invalid } from '../failure.js';
import { sizeOption } from '../options.js';
import type { Format } from './format.js';

export const cuid2: Format<{ size?: number }> = {
  summary: 'CUID2s: a letter and a hash',
  shapeOptions: (use) => [
    sizeOption(`2 to 32 symbols (default: ${use === 'validate' ? 'any' : 24})`),
  ],
  generate: { create: ({ size }) => init({ length: size }) },
  validate: {
    create({ size }) {
      // Create a generator only to validate the size.
      init({ length: size });
      return (id) =>
        (size === undefined ? isCuid(id) : isValid(id, size))
          ? id
          : invalid(`must be ${size ?? '2 to 32'} of a-z and 0-9, the first a letter`);
    },
  },
};
