import { customAlphabet, isValid, urlAlphabet } from '@ids/nanoid';
import { Option } from 'commander';
import { invalid } from '../failure.js';
import {
  type AlphabetFlags,
  alphabetOf,
  alphabetOptions,
  anyLengthOptions,
  requiredLength,
  type SizeFlags,
  sizeOption,
} from '../options.js';
import type { Format } from './format.js';

interface Flags extends AlphabetFlags, SizeFlags {
  prefix?: string;
}

function leadOf({ prefix }: Flags): string {
  return prefix ? `${prefix}_` : '';
}

function create(flags: Flags): () => string {
  const generate = customAlphabet(alphabetOf(flags) ?? urlAlphabet, flags.size);
  const lead = leadOf(flags);
  return () => lead + generate();
}

export const nanoid: Format<Flags> = {
  summary: 'random, URL-safe Nano IDs',
  shapeOptions: () => [
    sizeOption('symbols in the random part (default: 21)'),
    ...alphabetOptions(),
    new Option('--prefix <text>', 'a prefix, joined to the ID with _'),
  ],
  generate: { create },
  validate: {
    summary: 'Nano IDs: their alphabet and their length',
    options: anyLengthOptions,
    create(flags) {
      const alphabet = alphabetOf(flags) ?? urlAlphabet;
      const lead = leadOf(flags);
      const size = requiredLength(flags, 21);
      // Throws for an invalid alphabet or size, before any input is read.
      isValid('', alphabet, size);
      return (id) => {
        if (!id.startsWith(lead)) invalid(`must start with ${lead}`);
        const body = id.slice(lead.length);
        if (isValid(body, alphabet, size)) return id;
        const foreign = [...body].find((symbol) => !isValid(symbol, alphabet));
        if (foreign) invalid(`${JSON.stringify(foreign)} is not in the alphabet`);
        return invalid(`must have ${size ?? 'one or more'} symbols; got ${[...body].length}`);
      };
    },
  },
};
