import { type CompactAlphabet, decodeTime, generateId, isValid } from '@ids/compact';
import { Option } from 'commander';
import { attempt, invalid } from '../failure.js';
import { sizeOption } from '../options.js';
import { type Format, isPlausible, type Match, pictureOf } from './format.js';

interface Flags {
  size?: number;
  preset?: CompactAlphabet;
  alphabet?: CompactAlphabet;
  sequential?: boolean;
  input?: string;
}

const TIME_LENGTHS: Record<CompactAlphabet, number> = { base62: 8, crockford: 9 };
const NAMES = Object.keys(TIME_LENGTHS) as CompactAlphabet[];

function asSequential(id: string, alphabet: CompactAlphabet): Match[] {
  const time = attempt(() => decodeTime(id, alphabet));
  // Nearly any long word decodes to some time, so only a believable one counts as a fit.
  if (time === undefined || !isPlausible(time) || /^\d+$/.test(id)) return [];
  const length = TIME_LENGTHS[alphabet];
  return [
    {
      title: `Sequential compact ID in ${alphabet}`,
      rank: id.length > 16 ? 15 : 55,
      time,
      picture: pictureOf(id, ['time', length], ['counter and random', id.length - length]),
      note: 'only its shape and a believable time suggest this',
    },
  ];
}

export const compact: Format<Flags> = {
  name: 'compact',
  summary: 'short IDs: random, derived from text, or sequential',
  shapeOptions: () => [
    sizeOption('symbols (default: 10, or 16 if sequential; any, to validate)'),
    new Option('--preset <name>', 'the alphabet (default: base62)').choices(NAMES),
    // The library's own name for the option.
    new Option('-a, --alphabet <name>').choices(NAMES).conflicts('preset').hideHelp(),
    new Option('--sequential', 'start with the time'),
  ],
  generate: {
    options: () => [new Option('--input <text>', 'derive the ID from this text')],
    create:
      ({ size, preset, alphabet = preset, sequential, input }) =>
      () =>
        generateId({ length: size, alphabet, sequential, input }),
  },
  validate: {
    create:
      ({ size, preset = 'base62', alphabet = preset, sequential }) =>
      (id) => {
        if (sequential) decodeTime(id, alphabet);
        return isValid(id, alphabet, size)
          ? id
          : invalid(`must be ${size ?? 'only'} ${alphabet} symbols`);
      },
  },
  inspect: {
    read(id) {
      if (!isValid(id, 'base62', 10))
        return NAMES.flatMap((alphabet) => asSequential(id, alphabet));
      const picture = pictureOf(id, ['random, or a hash', 10]);
      return [{ title: 'Compact ID', rank: 25, picture, note: 'any 10 letters and digits fit' }];
    },
  },
};
