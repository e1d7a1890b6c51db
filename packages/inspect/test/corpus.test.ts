// A seeded corpus of every format, with times from 2015 to now.
// It should pass with any seed. To try another, set CORPUS_SEED.
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import { generateId } from '@ids/compact';
import { randomString } from '@ids/core';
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
import { inBase as encode } from '@ids/testing';
import { typeid } from '@ids/typed';
import { sortableId, ulid, ulidToUUID } from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { convert, inspect, LAYOUT_NAMES } from '../src/index.js';

const [FROM, NOW] = [Date.UTC(2015, 0, 3), Date.UTC(2026, 11, 1)];
const COUNT = 500;
let bytes;
const below = (count) => Math.floor((new Uint32Array(bytes(4).buffer)[0] / 2 ** 32) * count);
const BASE36 = '0123456789abcdefghijklmnopqrstuvwxyz';
const PUSH = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const opaque = (type) =>
  defineOpaqueId('user', { secret: 's'.repeat(32), allowWeakSecret: true, type }).encode;
const sqids = new Sqids();

function flake(layout) {
  const { machineIdBits, sequenceBits } = resolveLayout(layout);
  return snowflakeFromTimestamp(
    Date.now(),
    below(2 ** machineIdBits),
    below(2 ** sequenceBits),
    layout,
  );
}

/** The ID that `make` shows at each of many times, and its readings. */
function sample(make, from = FROM) {
  const clock = vi.spyOn(Date, 'now');
  return Array.from({ length: COUNT }, () => {
    const time = from + below(NOW - from);
    clock.mockReturnValue(time);
    clock.mockClear();
    resetState(below(2 ** 32));
    const id = make();
    return { id, time, readings: inspect(id, { now: NOW }) };
  });
}

const isRight = (reading, format, time) =>
  reading?.format === format &&
  (reading.time === undefined || (time - reading.time >= 0 && time - reading.time < 1000));

// Each test has its own stream, so that a new row changes no other row's cases.
beforeEach(() => {
  bytes = seededRandom(process.env.CORPUS_SEED ?? 'corpus');
});
afterEach(() => resetState());

const hasVersion = (version) => (id) => uuid.isValid(convert(id, { to: 'uuid' }), version);
const isPlausible = (time) => time >= Date.UTC(2005, 0) && time <= NOW + 86_400_000;
const anyOf =
  (...tests) =>
  (id) =>
    tests.some((test) => test(id));
const toBytes = (id) => uuid.toBytes(convert(id, { to: 'uuid' }));
/** Whether the first 48 bits are a plausible time, as a ULID's are. */
const startsWithTime = (id) => isPlausible(Buffer.from(toBytes(id)).readUIntBE(0, 6));
/** Whether the bytes are a UUID with a plausible time in a byte order other than `ownOrder`. */
const hasTimeUnless = (ownOrder) => (id) =>
  ['hex', 'dotnet', 'mysql', 'java']
    .filter((order) => order !== ownOrder)
    .map((order) =>
      order === 'hex' ? uuid.fromBytes(toBytes(id)) : uuid.fromVendorBytes(toBytes(id), order),
    )
    .some(
      (text) =>
        [1, 6, 7].some((version) => uuid.isValid(text, version)) &&
        isPlausible(uuid.decodeTime(text)),
    );

// A row's last item selects the IDs that are ambiguous, as the README lists them. Of the others, fewer
// than 1 in 2,000 is misread, so the limit of 1% is exceeded by chance in about one run in a million.
it.each([
  ['uuid', uuid.v1],
  ['uuid', uuid.v4],
  ['uuid', uuid.v6],
  ['uuid', uuid.v7],
  ['uuid', () => uuid.v5(nanoid(), uuid.v5.DNS), startsWithTime],
  ...['base58', 'base64url', 'decimal'].flatMap((to) =>
    [uuid.v4, uuid.v7].map((make) => ['uuid', () => convert(make(), { to })]),
  ),
  ...['hex', 'base64'].flatMap((to) =>
    [uuid.v4, uuid.v7].map((make) => ['uuid', () => convert(make(), { to }), hasTimeUnless('hex')]),
  ),
  ...['dotnet', 'java'].flatMap((to) =>
    [uuid.v4, uuid.v7].map((make) => [
      'uuid',
      () => convert(make(), { to }),
      anyOf(hasTimeUnless(to), startsWithTime),
    ]),
  ),
  ['uuid', () => convert(uuid.v1(), { to: 'mysql' }), hasTimeUnless('mysql')],
  ['ulid', ulid],
  ['ulid', sortableId],
  ['ulid', () => `evt_${ulid()}`],
  ['ulid', () => ulidToUUID(ulid()).toLowerCase(), anyOf(hasVersion(4), hasTimeUnless())],
  ['ulid', () => ulid().toLowerCase(), hasVersion(7)],
  ['typeid', typeid],
  ['typeid', () => typeid('user_account')],
  ['objectid', objectId],
  ['xid', () => toXid(objectId())],
  ['ksuid', ksuid],
  ['ksuid', () => `cus_${ksuid()}`],
  ['cuid2', createId],
  ['nanoid', nanoid],
  ['nanoid', () => `key_${nanoid()}`],
  ['cuid', () => `c${Date.now().toString(36)}${randomString(16, BASE36)}`],
  ['pushid', () => encode(Date.now(), PUSH, 8) + randomString(12, PUSH)],
  [
    'tid',
    () =>
      encode(
        ((BigInt(Date.now()) * 1000n + BigInt(below(1000))) << 10n) + BigInt(below(1024)),
        '234567abcdefghijklmnopqrstuvwxyz',
        13,
      ),
  ],
  ['compact', generateId],
  ['compact', () => generateId({ sequential: true }), (id) => !/[A-Z]/.test(id)],
  [
    'compact',
    () => generateId({ sequential: true, alphabet: 'crockford' }),
    (id) => !/[G-Z]/.test(id),
  ],
  ['legid', createIdSync],
  ['apikey', () => defineApiKey('acme_live').generate().key],
  ['sqids', () => sqids.encode([below(1e9)])],
  ['sqids', () => sqids.encode([below(1e3), below(1e3)])],
  [
    'opaque',
    () => opaque('number')(below(1e9)),
    anyOf(hasVersion(4), hasVersion(7), startsWithTime),
  ],
  ['opaque', () => opaque('uuid')(uuid.v4())],
  ...['token', 'sessionId', 'largeId', 'mediumId', 'text'].map((name) => [
    'token',
    () => entropy[name](),
  ]),
  ['code', defineCode().generate],
])('puts %s first in 99%% of cases: row %#', (format, make, cannotTell = () => false) => {
  const cases = sample(() => make());
  expect(
    cases.filter(
      ({ time, readings }) => !readings.some((reading) => isRight(reading, format, time)),
    ),
  ).toEqual([]);
  const wrong = cases.filter(
    ({ id, time, readings }) => !isRight(readings[0], format, time) && !cannotTell(id),
  );
  expect(
    wrong.length,
    wrong.map(({ id, readings }) => `${id} ${readings[0].description}`).join('\n'),
  ).toBeLessThanOrEqual(COUNT / 100);
});

it('offers a slim ObjectId only as a guess, and never first', () => {
  for (const { time, readings } of sample(() => slimObjectId())) {
    const at = readings.findIndex((reading) => isRight(reading, 'objectid', time));
    expect([at > 0, readings[at].isGuess]).toEqual([true, true]);
  }
});

it('puts a TSID first', () => {
  const cases = sample(() => toTsid(flake(layouts.tsid)), Date.UTC(2020, 0, 3));
  expect(cases.filter(({ time, readings }) => !isRight(readings[0], 'tsid', time))).toEqual([]);
});

it.each(LAYOUT_NAMES)(
  'has the Snowflake layout %s among the plausible ones, which come first',
  (name) => {
    const layout = resolveLayout(layouts[name]);
    for (const { time, readings } of sample(
      () => `${flake(layout)}`,
      Math.max(FROM, layout.epoch + 2 * 86_400_000),
    )) {
      const plausible = readings.filter(
        ({ format, isPlausible }) => format === 'snowflake' && isPlausible,
      );
      expect(readings.slice(0, plausible.length)).toEqual(plausible);
      expect(
        isRight(
          plausible.find(({ fields }) => fields.layout === name),
          'snowflake',
          time,
        ),
      ).toBe(true);
    }
  },
);
