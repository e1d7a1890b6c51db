import { type CompactAlphabet, decodeTime, generateId, isValid } from '@ids/compact';
import { Option } from 'commander';
import { invalid } from '../failure.js';
import { sizeOption } from '../options.js';
import type { Format } from './format.js';

interface Flags {
  size?: number;
  preset?: CompactAlphabet;
  alphabet?: CompactAlphabet;
  sequential?: boolean;
  input?: string;
}

const NAMES: CompactAlphabet[] = ['base62', 'crockford'];

export const compact: Format<Flags> = {
  summary: 'short IDs: random, derived from text, or sequential',
  shapeOptions: (use) => [
    sizeOption(`symbols (default: ${use === 'validate' ? 'any' : '10, or 16 if sequential'})`),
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
    summary: 'compact IDs: their alphabet, and their length if --size is given',
    create:
      ({ size, preset = 'base62', alphabet = preset, sequential }) =>
      (id) => {
        if (sequential) decodeTime(id, alphabet);
        return isValid(id, alphabet, size)
          ? id
          : invalid(`must be ${size ?? 'only'} ${alphabet} symbols`);
      },
  },
};
