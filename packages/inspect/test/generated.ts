// Seeded IDs of every format, and a scorer, for the generated URLs and columns.
// The tests should pass with any seed. Set CORPUS_SEED to try another, CORPUS_ROUNDS for more
// cases, and CORPUS_REPORT to print the shares.
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import { generateId } from '@ids/compact';
import { alphabets, randomString } from '@ids/core';
import { resetState, seededRandom } from '@ids/core/non-secure';
import { createId } from '@ids/cuid2';
import * as entropy from '@ids/entropy';
import { ksuid } from '@ids/ksuid';
import { createIdSync } from '@ids/legid';
import { nanoid } from '@ids/nanoid';
import { objectId, slimObjectId, toXid } from '@ids/objectid';
import { defineOpaqueId } from '@ids/opaque';
import { layouts, resolveLayout, snowflakeFromTimestamp, toTsid } from '@ids/snowflake';
import { Sqids } from '@ids/sqids';
import { inBase } from '@ids/testing';
import { typeid } from '@ids/typed';
import { sortableId, ulid, ulidToUUID } from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { afterEach, beforeEach, expect } from 'vitest';
import { convert, LAYOUT_NAMES } from '../src/index.js';

export const NOW = Date.UTC(2026, 11, 1);
export const ROUNDS = Number(process.env.CORPUS_ROUNDS ?? 1);
const BASE36 = '0123456789abcdefghijklmnopqrstuvwxyz';
const PUSH = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const realNow = Date.now;
const secret = { secret: 's'.repeat(32), allowWeakSecret: true };
const [sqids, codes, keys] = [new Sqids(), defineCode(), defineApiKey('acme_live')];
const opaque = defineOpaqueId('user', secret);
let bytes;

beforeEach(({ task }) => {
  bytes = seededRandom(`${process.env.CORPUS_SEED} ${task.name}`);
});
afterEach(() => {
  Date.now = realNow;
  resetState();
});

export const below = (count) => Math.floor((new Uint32Array(bytes(4).buffer)[0] / 2 ** 32) * count);
export const pick = (list) => list[below(list.length)];

/** Returns the ID of each time, as one process would generate them. */
export function generateAt(times, make) {
  resetState(below(2 ** 32));
  return times
    .toSorted((a, b) => a - b)
    .map((time) => {
      Date.now = () => time;
      return make();
    });
}

function flake(layout) {
  const { machineIdBits, sequenceBits } = resolveLayout(layout);
  const fields = [below(2 ** machineIdBits), below(2 ** sequenceBits)];
  return snowflakeFromTimestamp(Date.now(), ...fields, layout);
}

/**
 * Each row has a name, the format that should be reported, a generator, and the earliest time. A row
 * with no format is random text of a size or an alphabet that the inspector does not know.
 */
export const FORMATS = [
  ...['v1', 'v4', 'v6', 'v7'].map((name) => [`UUID ${name}`, 'uuid', uuid[name]]),
  ['UUID v5', 'uuid', () => uuid.v5(nanoid(), uuid.v5.DNS)],
  ...['hex', 'base58', 'base64url', 'base64'].flatMap((to) =>
    ['v4', 'v7'].map((name) => [
      `UUID ${name} in ${to}`,
      'uuid',
      () => convert(uuid[name](), { to }),
    ]),
  ),
  ['ULID', 'ulid', ulid],
  ['ULID with a prefix', 'ulid', () => `evt_${ulid()}`],
  ['ULID as a UUID', 'ulid', () => ulidToUUID(ulid()).toLowerCase()],
  ['sortable ID', 'ulid', sortableId],
  ['TypeID', 'typeid', () => typeid('user')],
  ['ObjectId', 'objectid', objectId],
  ['slim ObjectId', 'objectid', slimObjectId],
  ['XID', 'xid', () => toXid(objectId())],
  ['KSUID', 'ksuid', ksuid],
  ['CUID', 'cuid', () => `c${Date.now().toString(36)}${randomString(16, BASE36)}`],
  ['CUID2', 'cuid2', createId],
  ['push ID', 'pushid', () => inBase(Date.now(), PUSH, 8) + randomString(12, PUSH)],
  [
    'TID',
    'tid',
    () => inBase((BigInt(Date.now()) * 1000n) << 10n, '234567abcdefghijklmnopqrstuvwxyz', 13),
  ],
  ['Nano ID', 'nanoid', nanoid],
  ['Nano ID with a prefix', 'nanoid', () => `key_${nanoid()}`],
  ['compact ID', 'compact', generateId],
  ['sequential compact ID', 'compact', () => generateId({ sequential: true })],
  ['legid', 'legid', createIdSync],
  ['API key', 'apikey', () => keys.generate().key],
  ['Sqids ID', 'sqids', () => sqids.encode([below(1e9)])],
  ['opaque ID', 'opaque', () => opaque.encode(below(1e9))],
  ['token', 'token', entropy.token],
  ['session ID', 'token', entropy.sessionId],
  ['code', 'code', codes.generate],
  ['MD5', 'digest', () => randomString(32, alphabets.hexLower)],
  ['SHA-1', 'digest', () => randomString(40, alphabets.hexLower)],
  ['global ID', 'globalid', () => btoa(`User:${below(1e6)}`)],
  ['TSID', 'tsid', () => toTsid(flake(layouts.tsid)), layouts.tsid.epoch],
  ...LAYOUT_NAMES.map((name) => {
    const layout = resolveLayout(layouts[name]);
    return [name, 'snowflake', () => `${flake(layout)}`, Math.max(layout.epoch, Date.UTC(2012, 0))];
  }),
  ...[10, 12, 13, 16, 20, 22, 24].map((size) => [
    `Nano ID of ${size}`,
    undefined,
    () => nanoid(size),
  ]),
  ['16 hex digits', undefined, () => randomString(16, alphabets.hexLower)],
  ['20 lower-case symbols', undefined, () => randomString(20, BASE36)],
  ["Stripe's style", undefined, () => `cus_${randomString(14, alphabets.alphanumeric)}`],
].map(([name, format, make, from = Date.UTC(2015, 0)]) => ({
  name,
  format,
  make: () => make(),
  from,
}));

/**
 * Checks the shares of outcomes. Each is `[verdict, case]`, where the verdict is `right`, `unsure`,
 * or `wrong` for a wrong answer that is not marked as a guess.
 */
export function expectShares(outcomes, { right, wrong }) {
  const casesOf = (wanted) =>
    outcomes.filter(([verdict]) => verdict === wanted).map(([, each]) => each);
  const [unsure, wrongs] = [casesOf('unsure'), casesOf('wrong')];
  if (process.env.CORPUS_REPORT)
    console.log(
      [
        `${outcomes.length} cases, ${unsure.length} unsure, ${wrongs.length} confidently wrong`,
        ...wrongs.map((each) => `wrong: ${each}`),
        ...unsure.map((each) => `unsure: ${each}`),
      ].join('\n'),
    );
  expect(wrongs.length, wrongs.join('\n')).toBeLessThanOrEqual(wrong * outcomes.length);
  expect(casesOf('right').length, unsure.join('\n')).toBeGreaterThanOrEqual(
    right * outcomes.length,
  );
}
