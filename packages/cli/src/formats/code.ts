import { type CodeDefinition, type CodeOptions, defineCode } from '@ids/code';
import { Option } from 'commander';
import { invalid } from '../failure.js';
import { sizeOption } from '../options.js';
import { toCount } from '../values.js';
import type { Format } from './format.js';

interface Flags extends Pick<CodeOptions, 'check' | 'group'> {
  size?: number;
  digits?: boolean;
}

function definitionOf({ size, digits, check, group = 0 }: Flags): CodeDefinition {
  return defineCode({ length: size, alphabet: digits ? 'digits' : 'crockford', check, group });
}

export const code: Format<Flags> = {
  summary: 'codes that people read out and type, with a check symbol',
  shapeOptions: () => [
    sizeOption('the length, including the check symbol (default: 12)'),
    new Option('--digits', 'use only digits'),
    new Option('--no-check', 'the code has no check symbol'),
  ],
  generate: {
    options: () => [
      new Option('--group <n>', 'insert a hyphen after every n symbols').argParser(toCount),
    ],
    create(flags) {
      const { generate, format } = definitionOf(flags);
      return flags.group ? () => format(generate()) : generate;
    },
  },
  validate: {
    create(flags) {
      const { normalize } = definitionOf(flags);
      const symbols = `${flags.size ?? 12} ${flags.digits ? 'digits' : 'of 0-9 and A-Z less U'}`;
      return (typed) =>
        normalize(typed) ??
        invalid(`must be ${symbols}${flags.check ? ' that end in their check' : ''}`);
    },
  },
};
