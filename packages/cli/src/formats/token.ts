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
import { type Format, pictureOf } from './format.js';

interface Flags extends AlphabetFlags {
  bits?: number;
  total?: number;
  risk?: number;
  size?: number;
}

/** The shapes of the presets that are long enough to recognise. */
const PRESETS: Flags[] = [
  { bits: 256, preset: 'url' },
  { bits: 128, preset: 'base58' },
  { bits: 128, preset: 'base32' },
  ...[128, 99, 69].map((bits): Flags => ({ bits, preset: 'safe32' })),
];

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

let presetGenerators: EntropyGenerator[] | undefined;

export const token: Format<Flags> = {
  name: 'token',
  summary: 'secrets, sized by entropy',
  shapeOptions: () => [
    new Option('--bits <n>', 'the least entropy (default: 256)').argParser(toAmount),
    ...riskOptions(),
    sizeOption('symbols, in place of --bits'),
    ...alphabetOptions(),
  ],
  generate: { create },
  validate: {
    create(flags) {
      const { isValid, info } = create(flags);
      return (id) =>
        isValid(id) ? id : invalid(`must be ${info.length} symbols of ${info.alphabet}`);
    },
  },
  inspect: {
    read(id) {
      presetGenerators ??= PRESETS.map(create);
      return presetGenerators.flatMap(({ isValid, info }, i) => {
        if (!isValid(id)) return [];
        return {
          title: `Random token in the ${PRESETS[i].preset} alphabet`,
          rank: 50,
          fields: { randomBits: Math.floor(info.bits) },
          picture: pictureOf(id, ['random', id.length]),
          note: `any ${info.length} symbols of that alphabet fit`,
        };
      });
    },
  },
};
