// Every way to make an ID from the pool. `randomness.test.ts` tests each row, and `formats.test.ts`
// fails for a format that has none.
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import { generateId } from '@ids/compact';
import { alphabets, randomBytes, randomString } from '@ids/core';
import * as cuid2 from '@ids/cuid2';
import * as entropy from '@ids/entropy';
import { ksuid, ksuidFactory } from '@ids/ksuid';
import { createIdSync } from '@ids/legid';
import { customAlphabet, distributedId, generateMany, nanoid, shortId, slugId } from '@ids/nanoid';
import { objectId, objectIdFactory, slimObjectId } from '@ids/objectid';
import { defineOpaqueId } from '@ids/opaque';
import { snowflake } from '@ids/snowflake';
import { Sqids } from '@ids/sqids';
import { defineId, typeid } from '@ids/typed';
import * as ulid from '@ids/ulid';
import * as uuid from '@ids/uuid';

export interface Generator {
  make(): string;
  /**
   * A random value that is meant to be used in more than one ID. A `counter` lasts for a
   * millisecond. An `identity`, such as a node or a fingerprint, lasts until a reseed.
   */
  keeps?: 'counter' | 'identity';
  /** Whether each ID is greater than the one before. */
  isOrdered?: boolean;
  /** Returns the ID without the counter that is allowed to survive a reseed, to keep the order. */
  uncounted?(id: string): string;
}

const counter = { keeps: 'counter', isOrdered: true } as const;
const afterTimeSteps = (id: string) => id.slice(19);
const keys = defineApiKey('acme');
const float = ulid.detectPrng();

export const GENERATORS: Record<string, Generator> = {
  randomBytes: { make: () => randomBytes(9).join() },
  'randomString, beyond ASCII': { make: () => randomString(12, 'αβγδεζηθικλ') },
  code: { make: defineCode({ length: 16 }).generate },
  // Symbols are made in pairs from 16 bits, so an odd size would split a pair between two IDs.
  compact: { make: () => generateId({ length: 12 }) },
  'compact, sequential': { make: () => generateId({ sequential: true, length: 20 }), ...counter },
  cuid2: { make: cuid2.createId, keeps: 'identity' },
  'cuid2, a new generator each time': { make: () => cuid2.init({ fingerprint: 'host' })() },
  ksuid: { make: () => ksuid() },
  ksuidFactory: { make: ksuidFactory() },
  legid: { make: () => createIdSync({ approximateLength: 20 }) },
  nanoid: { make: () => nanoid() },
  customAlphabet: { make: customAlphabet(alphabets.alphanumeric, 22) },
  slugId: { make: () => slugId() },
  shortId: { make: () => shortId() },
  generateMany: { make: () => generateMany(2, 12).join() },
  distributedId: { make: () => distributedId(), keeps: 'identity' },
  objectId: { make: () => objectId(), keeps: 'identity' },
  'objectId, a new generator each time': { make: () => objectIdFactory()() },
  'objectId, monotonic': {
    make: objectIdFactory({ monotonic: true }),
    keeps: 'identity',
    isOrdered: true,
  },
  slimObjectId: { make: () => slimObjectId(), keeps: 'identity' },
  defineId: { make: defineId('user').generate },
  typeid: { make: () => typeid('user'), ...counter },
  ulid: { make: () => ulid.ulid() },
  'ulid, detectPrng': { make: () => `${float()}` },
  'ulid, monotonic': { make: ulid.monotonicFactory(), ...counter },
  sortableId: { make: () => ulid.sortableId(), ...counter },
  v1: { make: () => uuid.v1(), keeps: 'identity', uncounted: afterTimeSteps },
  'v1 with a time': { make: () => uuid.v1({ msecs: 0 }) },
  v4: { make: () => uuid.v4() },
  'v4 into a buffer': { make: () => uuid.v4(undefined, new Uint8Array(16)).join() },
  v6: { make: () => uuid.v6(), isOrdered: true, uncounted: afterTimeSteps },
  v7: { make: () => uuid.v7(), ...counter },
  'v7 with a time': { make: () => uuid.v7({ msecs: 0 }) },
  v7Factory: { make: uuid.v7Factory(), ...counter },
};

/** The generators that must not use the pool. */
export const SECRETS: Record<string, () => string> = {
  'API key': () => keys.generate().key,
  entropy: entropy.createGenerator({ alphabet: alphabets.base58, length: 2000 }),
  token: () => entropy.token(),
};

/** The formats that must use no randomness. */
export const ENCODERS: Record<string, () => string> = {
  opaque: () =>
    defineOpaqueId('user', { secret: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2' }).encode(1),
  snowflake: () => snowflake({ machineId: 1 }),
  sqids: () => new Sqids().encode([1]),
};
