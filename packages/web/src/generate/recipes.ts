// Each format that the page can generate: its options, its generator, and the equivalent code to
// show.
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import { type CompactAlphabet, generateId } from '@ids/compact';
import { type AlphabetName, alphabets } from '@ids/core';
import { init } from '@ids/cuid2';
import { createGenerator as createTokens, token } from '@ids/entropy';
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
import { quoted, readInteger } from '../words.js';

export interface Option {
  label: string;
  /** The value to start with, or a function that generates it. */
  initial: string | (() => string);
  choices?: readonly string[];
  isNumeric?: boolean;
  /** The option's name in its package's errors, if that is not the label. */
  name?: string;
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
const MIN_SEQUENTIAL_LENGTH = 16;

const text = (label: string, initial: Option['initial']): Option => ({ label, initial });
const number = (label: string, initial: number, name?: string): Option => ({
  label,
  name,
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

/** Reads an option whose package has its own limits, and names them in its error. */
const integer = (value: string): number => readInteger(value) as number;

/** Reads a size for which the page's limit is lower than the package's. */
function bounded(value: string, name = 'length', least = 1): number {
  const size = integer(value);
  if (Number.isInteger(size) && size >= least && size <= MAX_LENGTH) return size;
  throw new RangeError(
    `${name} must be an integer from ${least} to ${MAX_LENGTH} on this page; got ${size}`,
  );
}

function literalOf(value: number | bigint): string {
  return typeof value === 'bigint' ? `${value}n` : `${value}`;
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
      number('Machine ID', 0, 'machineId'),
      choice('Encoding', ['decimal', 'TSID']),
    ],
    plan(name, machine, form) {
      const machineId = integer(machine);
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
      next: init({ length: integer(size) }),
      code: code(
        'cuid2',
        'init',
        `const createId = init({ length: ${integer(size)} });\ncreateId()`,
      ),
    }),
  },
  Token: {
    options: [number('Bits', 256), alphabet()],
    plan: (bits, name) => ({
      next: createTokens({
        bits: bounded(bits, 'bits'),
        alphabet: alphabets[name as AlphabetName],
      }),
      code: code(
        'entropy',
        'alphabets, createGenerator',
        `const token = createGenerator({ bits: ${bounded(bits, 'bits')}, alphabet: alphabets.${name} });\ntoken()`,
      ),
    }),
  },
  'API key': {
    options: [text('Prefix', 'acme_live'), number('Length', 30)],
    plan(prefix, size) {
      const { generate } = defineApiKey(prefix, { length: integer(size) });
      return {
        next: () => generate().key,
        code: code(
          'apikey',
          'defineApiKey',
          `defineApiKey(${quoted(prefix)}, { length: ${integer(size)} }).generate().key`,
        ),
      };
    },
  },
  'Opaque ID': {
    options: [text('Prefix', 'user'), number('Key', 1), text('Secret', () => token())],
    plan(prefix, digits, secret) {
      const key = readInteger(digits);
      const isNumber = typeof key === 'number';
      if (isNumber ? !Number.isSafeInteger(key) || key < 0 : BigInt.asUintN(64, key) !== key)
        throw new RangeError(
          `key must be a whole number in digits, from 0 to ${2n ** 64n - 1n}; got ${digits.trim() || 'no number'}`,
        );
      const options = `{ secret: process.env.IDS_SECRET${isNumber ? '' : ", type: 'bigint'"} }`;
      return {
        next: () =>
          isNumber
            ? defineOpaqueId(prefix, { secret }).encode(key)
            : defineOpaqueId(prefix, { secret, type: 'bigint' }).encode(key),
        code: code(
          'opaque',
          'defineOpaqueId',
          `// First set the environment variable IDS_SECRET to the secret above.\ndefineOpaqueId(${quoted(prefix)}, ${options}).encode(${literalOf(key)})`,
        ),
        isFixed: true,
      };
    },
  },
  'Code to type': {
    options: [number('Length', 12), choice('Alphabet', ['crockford', 'digits'])],
    plan(size, name) {
      const length = integer(size);
      const { generate, format } = defineCode({ length, alphabet: name as 'digits' });
      const definition = `const codes = defineCode({ length: ${length}, alphabet: '${name}' });`;
      return {
        next: () => format(generate()),
        code: code('code', 'defineCode', `${definition}\ncodes.format(codes.generate())`),
      };
    },
  },
  Sqids: {
    options: [text('Numbers', '1 2 3'), number('Minimum length', 0, 'minLength')],
    plan(list, least) {
      const numbers = list
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(readInteger);
      const minLength = integer(least);
      return {
        next: () => new Sqids({ minLength }).encode(numbers),
        code: code(
          'sqids',
          'Sqids',
          `new Sqids({ minLength: ${minLength} }).encode([${numbers.map(literalOf).join(', ')}])`,
        ),
        isFixed: true,
      };
    },
  },
  legid: {
    options: [number('Length', 24, 'approximateLength'), text('Salt', 'legid:')],
    plan: (size, salt) => ({
      next: () => createIdSync({ approximateLength: integer(size), salt }),
      code: code(
        'legid',
        'createIdSync',
        `createIdSync({ approximateLength: ${integer(size)}, salt: ${quoted(salt)} })`,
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
        length: bounded(size, 'length', order === 'sequential' ? MIN_SEQUENTIAL_LENGTH : 1),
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

export function initialValues({ options }: Recipe): string[] {
  return options.map(({ initial }) => (typeof initial === 'string' ? initial : initial()));
}

/** Returns an error's message in the page's terms, with a field's label in place of its name in code. */
export function explain({ options }: Recipe, { message }: Error): string {
  const { label } = options.find(({ name }) => name && message.startsWith(`${name} `)) ?? {};
  return (label ? message.replace(/^\w+/, label) : message).replace('got NaN', 'got no number');
}
