import { type CompactAlphabet, decodeTime, generateId, isValid } from '@ids/compact';
import { Option } from 'commander';
import { invalid } from '../failure.js';
import { anyLengthOptions, requiredLength, type SizeFlags, sizeOption } from '../options.js';
import type { Format } from './format.js';

interface Flags extends SizeFlags {
  preset?: CompactAlphabet;
  alphabet?: CompactAlphabet;
  sequential?: boolean;
  input?: string;
}

const NAMES: CompactAlphabet[] = ['base62', 'crockford'];

export const compact: Format<Flags> = {
  summary: 'short IDs: random, derived from text, or sequential',
  shapeOptions: () => [
    sizeOption('symbols (default: 10, or 16 if sequential)'),
    new Option('--preset <name>', 'the alphabet (default: base62)').choices(NAMES),
    // A hidden alias for `--preset`, because the library calls this option `alphabet`.
    new Option('-a, --alphabet <name>').choices(NAMES).conflicts('preset').hideHelp(),
    new Option('--sequential', 'the ID starts with the time'),
  ],
  generate: {
    options: () => [new Option('--input <text>', 'derive the ID from this text')],
    create:
      ({ size, preset, alphabet = preset, sequential, input }) =>
      () =>
        generateId({ length: size, alphabet, sequential, input }),
  },
  validate: {
    summary: 'compact IDs: their alphabet and their length',
    options: anyLengthOptions,
    create(flags) {
      const { preset = 'base62', alphabet = preset, sequential } = flags;
      const size = requiredLength(flags, sequential ? 16 : 10);
      return (id) => {
        if (sequential) decodeTime(id, alphabet);
        return isValid(id, alphabet, size)
          ? id
          : invalid(`must be ${size ?? 'only'} ${alphabet} symbols`);
      };
    },
  },
};
