// Each format that the page can generate: its options, its generator, and the equivalent code to
// show.
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import { type CompactAlphabet, generateId } from '@ids/compact';
import { type AlphabetName, alphabets } from '@ids/core';
import { init } from '@ids/cuid2';
import { createGenerator as createTokens } from '@ids/entropy';
import { LAYOUT_NAMES, type LayoutName } from '@ids/inspect';
import { ksuid } from '@ids/ksuid';
import { createIdSync } from '@ids/legid';
import { customAlphabet } from '@ids/nanoid';
import { objectId, toSlim, toXid } from '@ids/objectid';
import { defineOpaqueId } from '@ids/opaque';
import { createGenerator, layouts, toTsid } from '@ids/snowflake';
import { Sqids } from '@ids/sqids';
import { typeid } from '@ids/typed';
import { monotonicFactory, ulid } from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { quoted, readAmount } from '../words.js';

export interface Option {
  label: string;
  initial: string;
  choices?: readonly string[];
  isNumeric?: boolean;
}

export interface Plan {
  next(): string;
  /** The code to show: the imports, a blank line, and the call. */
  code: string;
  /** Whether the options determine the ID, so that only one ID is shown. */
  isFixed?: boolean;
}

export interface Recipe {
  options: Option[];
  /**
   * Takes the options' values in order. For a bad value, either this or `next` throws an `IdError`.
   */
  plan(...values: string[]): Plan;
}

/** The longest ID that the page shows. */
const MAX_LENGTH = 1000;

const text = (label: string, initial: string): Option => ({ label, initial });
const number = (label: string, initial: number): Option => ({
  label,
  initial: `${initial}`,
  isNumeric: true,
});
const choice = (label: string, choices: readonly string[], initial = choices[0]): Option => ({
  label,
  initial,
  choices,
});
const alphabet = (): Option => choice('Alphabet', Object.keys(alphabets));

function code(from: string, names: string, call: string): string {
  return `import { ${names} } from '@ids/${from}';\n\n${call};`;
}

function bounded(value: string): number {
  const amount = readAmount(value);
  if (amount > MAX_LENGTH)
    throw new RangeError(`this page takes a size of up to ${MAX_LENGTH}; got ${value}`);
  return amount;
}

/**
 * Returns the code that generates random IDs of this size, from a named alphabet or from `symbols`.
 */
export function nanoidCode(name: string, size: number, symbols = ''): string {
  if (name === 'url') return code('nanoid', 'nanoid', `nanoid(${size === 21 ? '' : size})`);
  const isNamed = name in alphabets;
  const call = `const id = customAlphabet(${isNamed ? `alphabets.${name}` : quoted(symbols)}, ${size});\nid()`;
  return (
    (isNamed ? "import { alphabets } from '@ids/core';\n" : '') +
    code('nanoid', 'customAlphabet', call)
  );
}

export const RECIPES: Record<string, Recipe> = {
  UUID: {
    options: [choice('Version', ['v7', 'v4', 'v1', 'v6'])],
    plan: (version) => ({
      next: { v1: uuid.v1, v4: uuid.v4, v6: uuid.v6 }[version] ?? uuid.v7,
      code: code('uuid', version, `${version}()`),
    }),
  },
  'UUID of a name': {
    options: [
      choice('Version', ['v5', 'v3', 'v8From']),
      text('Name', 'www.example.com'),
      choice('Namespace', Object.keys(uuid.namespaces)),
    ],
    plan: (version, name, space) => ({
      next: () =>
        (({ v3: uuid.v3, v8From: uuid.v8From })[version] ?? uuid.v5)(
          name,
          uuid.namespaces[space as 'DNS'],
        ),
      code: code(
        'uuid',
        `namespaces, ${version}`,
        `${version}(${quoted(name)}, namespaces.${space})`,
      ),
      isFixed: true,
    }),
  },
  ULID: {
    options: [choice('Order', ['by millisecond', 'strict'])],
    plan: (order) =>
      order === 'strict'
        ? {
            next: monotonicFactory(),
            code: code('ulid', 'monotonicFactory', 'const ulid = monotonicFactory();\nulid()'),
          }
        : { next: ulid, code: code('ulid', 'ulid', 'ulid()') },
  },
  'Nano ID': {
    options: [number('Length', 21), alphabet()],
    plan: (size, name) => ({
      next: customAlphabet(alphabets[name as AlphabetName], bounded(size)),
      code: nanoidCode(name, bounded(size)),
    }),
  },
  TypeID: {
    options: [text('Prefix', 'user')],
    plan: (prefix) => ({
      next: () => typeid(prefix),
      code: code('typed', 'typeid', `typeid(${quoted(prefix)})`),
    }),
  },
  Snowflake: {
    options: [
      choice('Layout', LAYOUT_NAMES, 'default'),
      number('Machine ID', 0),
      choice('Encoding', ['decimal', 'TSID']),
    ],
    plan(name, machine, form) {
      const machineId = readAmount(machine);
      const layout =
        name === 'default' ? undefined : layouts[name as Exclude<LayoutName, 'default'>];
      const { nextId, nextIdString } = createGenerator({ ...layout, machineId });
      const isTsid = form === 'TSID';
      const config = `{ ${layout ? `...layouts.${name}, ` : ''}machineId: ${machineId} }`;
      const names = `createGenerator${layout ? ', layouts' : ''}${isTsid ? ', toTsid' : ''}`;
      const call = `const ids = createGenerator(${config});\n${isTsid ? 'toTsid(ids.nextId())' : 'ids.nextIdString()'}`;
      return {
        next: isTsid ? () => toTsid(nextId()) : nextIdString,
        code: code('snowflake', names, call),
      };
    },
  },
  ObjectId: {
    options: [choice('Encoding', ['hex', 'slim', 'XID'])],
    plan(form) {
      if (form === 'hex')
        return { next: objectId, code: code('objectid', 'objectId', 'objectId()') };
      const [name, encode] =
        form === 'slim' ? (['toSlim', toSlim] as const) : (['toXid', toXid] as const);
      return {
        next: () => encode(objectId()),
        code: code('objectid', `objectId, ${name}`, `${name}(objectId())`),
      };
    },
  },
  KSUID: { options: [], plan: () => ({ next: ksuid, code: code('ksuid', 'ksuid', 'ksuid()') }) },
  CUID2: {
    options: [number('Length', 24)],
    plan: (size) => ({
      next: init({ length: bounded(size) }),
      code: code(
        'cuid2',
        'init',
        `const createId = init({ length: ${bounded(size)} });\ncreateId()`,
      ),
    }),
  },
  Token: {
    options: [number('Bits', 256), alphabet()],
    plan: (bits, name) => ({
      next: createTokens({ bits: bounded(bits), alphabet: alphabets[name as AlphabetName] }),
      code: code(
        'entropy',
        'alphabets, createGenerator',
        `const token = createGenerator({ bits: ${bounded(bits)}, alphabet: alphabets.${name} });\ntoken()`,
      ),
    }),
  },
  'API key': {
    options: [text('Prefix', 'acme_live'), number('Length', 30)],
    plan(prefix, size) {
      const { generate } = defineApiKey(prefix, { length: bounded(size) });
      return {
        next: () => generate().key,
        code: code(
          'apikey',
          'defineApiKey',
          `defineApiKey(${quoted(prefix)}, { length: ${bounded(size)} }).generate().key`,
        ),
      };
    },
  },
  'Opaque ID': {
    options: [
      text('Prefix', 'user'),
      number('Key', 1),
      text('Secret', 'correct horse battery staple 0123456789'),
    ],
    plan: (prefix, key, secret) => ({
      next: () => defineOpaqueId(prefix, { secret }).encode(readAmount(key)),
      code: code(
        'opaque',
        'defineOpaqueId',
        `// First set the environment variable IDS_SECRET to the secret above.\n// For real IDs, use a secret of your own, such as one from \`ids token\`.\ndefineOpaqueId(${quoted(prefix)}, { secret: process.env.IDS_SECRET }).encode(${readAmount(key)})`,
      ),
      isFixed: true,
    }),
  },
  'Code to type': {
    options: [number('Length', 12), choice('Alphabet', ['crockford', 'digits'])],
    plan(size, name) {
      const length = readAmount(size);
      const { generate, format } = defineCode({ length, alphabet: name as 'digits' });
      const definition = `const codes = defineCode({ length: ${length}, alphabet: '${name}' });`;
      return {
        next: () => format(generate()),
        code: code('code', 'defineCode', `${definition}\ncodes.format(codes.generate())`),
      };
    },
  },
  Sqids: {
    options: [text('Numbers', '1 2 3'), number('Minimum length', 0)],
    plan(list, least) {
      const numbers = list
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(readAmount);
      const minLength = readAmount(least);
      return {
        next: () => new Sqids({ minLength }).encode(numbers),
        code: code(
          'sqids',
          'Sqids',
          `new Sqids({ minLength: ${minLength} }).encode([${numbers.join(', ')}])`,
        ),
        isFixed: true,
      };
    },
  },
  legid: {
    options: [number('Length', 10), text('Salt', 'legid:')],
    plan: (size, salt) => ({
      next: () => createIdSync({ approximateLength: bounded(size), salt }),
      code: code(
        'legid',
        'createIdSync',
        `createIdSync({ approximateLength: ${bounded(size)}, salt: ${quoted(salt)} })`,
      ),
    }),
  },
  Compact: {
    options: [
      number('Length', 16),
      choice('Alphabet', ['base62', 'crockford']),
      choice('Order', ['none', 'sequential']),
    ],
    plan(size, name, order) {
      const options = {
        length: bounded(size),
        alphabet: name as CompactAlphabet,
        sequential: order === 'sequential',
      };
      const literal = `{ length: ${options.length}, alphabet: '${name}', sequential: ${options.sequential} }`;
      return {
        next: () => generateId(options),
        code: code('compact', 'generateId', `generateId(${literal})`),
      };
    },
  },
};
