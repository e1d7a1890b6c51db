import { type ApiKeyDefinition, defineApiKey } from '@ids/apikey';
import { Option } from 'commander';
import { sizeOption } from '../options.js';
import type { Format } from './format.js';

interface Flags {
  prefix: string;
  size?: number;
}

function definitionOf({ prefix, size }: Flags): ApiKeyDefinition {
  return defineApiKey(prefix, { length: size });
}

export const apikey: Format<Flags> = {
  summary: 'API keys with a prefix and a checksum; --json adds the hash to store',
  isSecret: true,
  shapeOptions: () => [
    new Option('--prefix <text>', 'required; such as acme_live').makeOptionMandatory(),
    sizeOption('random symbols (default: 30)'),
  ],
  generate: {
    create(flags) {
      const { generate } = definitionOf(flags);
      return () => generate().key;
    },
    fields(key, flags) {
      const { hash, hint } = definitionOf(flags);
      return { key, hash: hash(key), hint: hint(key) };
    },
  },
  validate: {
    summary: 'API keys: their prefix, length and checksum',
    create: (flags) => definitionOf(flags).hash,
  },
};
