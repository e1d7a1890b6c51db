import { alphabets, createGenerator, type EntropyGenerator } from '@ids/entropy';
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

function create(flags: Flags): EntropyGenerator {
  const { total, risk, size } = flags;
  const bits = flags.bits ?? ((total ?? risk ?? size) === undefined ? 256 : undefined);
  return createGenerator({
    bits,
    total,
    risk,
    length: size,
    alphabet: alphabetOf(flags) ?? alphabets.url,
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
      const { isValid, info } = create(flags);
      return (id) =>
        isValid(id) ? id : invalid(`must be ${info.length} symbols of ${info.alphabet}`);
    },
  },
};
