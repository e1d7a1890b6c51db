import { defineOpaqueId, type OpaqueIdDefinition, type OpaqueType } from '@ids/opaque';
import { type Command, Option } from 'commander';
import { invalid, WrongCall } from '../failure.js';
import { forEachId, type InputFlags, inputOptions } from '../input/index.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { addCommand } from '../program.js';
import type { Format } from './format.js';

interface Flags extends InputFlags {
  prefix?: string;
  type?: OpaqueType;
  secretEnv: string;
  oldSecretEnv?: string[];
  allowWeakSecret?: boolean;
  json?: boolean;
}

const TYPES: OpaqueType[] = ['number', 'bigint', 'uuid', 'ulid', 'objectid'];

function shapeOptions(): Option[] {
  return [
    new Option('--prefix <text>', 'the type: up to 63 of a-z and _'),
    new Option('--type <name>', 'the type of the database key (default: number)').choices(TYPES),
    new Option('--secret-env <name>', 'the environment variable that holds the secret').default(
      'IDS_SECRET',
    ),
    new Option(
      '--old-secret-env <name>',
      'a variable that holds an earlier secret; may be repeated',
    ).argParser((name, names: string[] = []) => [...names, name]),
    new Option(
      '--allow-weak-secret',
      'accept a secret that does not look random, for IDs that were made with it',
    ),
    // Declared only to reject it. The error for an unknown option would print the secret.
    new Option('--secret <text>').hideHelp().argParser(() => {
      throw new WrongCall('other users can see an argument: put the secret in IDS_SECRET');
    }),
  ];
}

function secretIn(name: string): string {
  const secret = process.env[name];
  if (secret) return secret;
  // If the text does not look like a variable name, it may be the secret itself, so do not print
  // it.
  const shown = /^[A-Z_][A-Z\d_]{0,30}$/.test(name) ? name : 'that you named';
  throw new WrongCall(`the environment variable ${shown} must hold the secret`);
}

function definitionOf({
  prefix = '',
  type,
  secretEnv,
  oldSecretEnv = [],
  allowWeakSecret,
}: Flags): OpaqueIdDefinition<string, OpaqueType> {
  return defineOpaqueId(prefix, {
    type,
    secret: secretIn(secretEnv),
    allowWeakSecret,
    oldSecrets: oldSecretEnv.map(secretIn),
  });
}

function createDecoder(flags: Flags): (id: string) => string {
  const { decode } = definitionOf(flags);
  return (id) => String(decode(id) ?? invalid('is not an ID of this prefix, type and secret'));
}

function extend(parent: Command): void {
  const options = (): Option[] => [...shapeOptions(), jsonOption(), ...inputOptions()];
  addCommand(parent, 'encode [key...]', 'print the public ID of each key', options()).action(
    async (keys: string[], flags: Flags) => {
      const { encode } = definitionOf(flags);
      const print = (value: string): string => {
        const id = encode(value);
        return flags.json ? toJson({ id, value }) : id;
      };
      await forEachId(keys, flags, print, { keepsLines: !flags.json, readsNumbers: true });
    },
  );
  addCommand(parent, 'decode [id...]', 'print the key in each public ID', options()).action(
    async (ids: string[], flags: Flags) => {
      const decode = createDecoder(flags);
      const print = (id: string): string =>
        flags.json ? toJson({ id, value: decode(id) }) : decode(id);
      await forEachId(ids, flags, print, { keepsLines: !flags.json });
    },
  );
}

export const opaque: Format<Flags> = {
  summary: 'public IDs that hide a database key',
  shapeOptions,
  validate: { create: createDecoder },
  extend,
};
