import { alphabets, createGenerator, type EntropyGenerator } from '@ids/entropy';
import { isValid } from '@ids/nanoid';
import { Option } from 'commander';
import { invalid } from '../failure.js';
import {
  type AlphabetFlags,
  alphabetOf,
  alphabetOptions,
  riskOptions,
  sizeOption,
} from '../options.js';
import { toAmount } from '../values.js';
import type { Format } from './format.js';

interface Flags extends AlphabetFlags {
  bits?: number;
  total?: number;
  risk?: number;
  size?: number;
}

function create(flags: Flags, alphabet = alphabetOf(flags) ?? alphabets.url): EntropyGenerator {
  const { total, risk, size } = flags;
  const bits = flags.bits ?? ((total ?? risk ?? size) === undefined ? 256 : undefined);
  return createGenerator({
    bits,
    total,
    risk,
    length: size,
    alphabet,
  });
}

export const token: Format<Flags> = {
  summary: 'secrets, sized by entropy',
  shapeOptions: () => [
    new Option(
      '--bits <n>',
      'sets the length: the fewest symbols that hold this entropy (default: 256)',
    ).argParser(toAmount),
    ...riskOptions(),
    sizeOption('the length, instead of --bits'),
    ...alphabetOptions(),
  ],
  generate: { create },
  validate: {
    summary: 'tokens: their alphabet, and their exact length',
    create(flags) {
      const alphabet = alphabetOf(flags) ?? alphabets.url;
      // Throws for an invalid alphabet, before any input is read.
      isValid('', alphabet);
      // A generator rejects symbols such as `hex`, but tokens that were made of them must still be
      // read. So any alphabet of the same size provides the length.
      const standIn = [...alphabet].map((_, i) => String.fromCharCode(0x4e00 + i)).join('');
      const { length } = create(flags, standIn).info;
      return (id) =>
        isValid(id, alphabet, length) ? id : invalid(`must be ${length} symbols of ${alphabet}`);
    },
  },
};
