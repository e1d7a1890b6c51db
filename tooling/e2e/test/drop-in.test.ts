// Calls that real programs make to each major version of the original libraries. If those return a
// good ID, ours must too.
import { createRequire } from 'node:module';
import { seededRandom } from '@ids/core/non-secure';
import { nanoid } from '@ids/nanoid';
import { objectId } from '@ids/objectid';
import { codeOf } from '@ids/testing';
import { ulid } from '@ids/ulid';
import { describe, expect, it } from 'vitest';

const require = createRequire(import.meta.url);
const TIME = 1_700_000_000_000;
const BYTES = Array.from({ length: 16 }, (_, i) => 17 * i);
const floats = (top = 256) => {
  const bytes = seededRandom(1);
  return () => bytes(1)[0] / top;
};
const isV4 = (id) => /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(id);
const isNow = ({ decodeTime }, id) => Math.abs(decodeTime(id) - Date.now()) < 60_000;

const CALLS = {
  uuid: [
    ['uuid', ({ v4 }) => v4({ rng: (bytes = Uint8Array.from(BYTES)) => bytes })],
    ['uuid', ({ v4 }) => [0, 1, 'last', true, null, [], () => {}].map((each) => isV4(v4(each)))],
    ['uuid', ({ v4 }) => Promise.resolve({ status: 200 }).then(v4).then(isV4)],
    ['uuid', ({ v1, v6, v7, version }) => [v1, v6, v7].map((make) => version(make(2)))],
    [
      'uuid',
      ({ v4 }) => v4({ random: Uint8Array.from(BYTES), rng: null }, new Uint8Array(16), null),
    ],
    [
      'uuid',
      ({ v7 }) =>
        [new Date(TIME), `${TIME}`, TIME + 0.7].map((msecs) =>
          v7({ msecs, seq: null, random: BYTES }),
        ),
    ],
    ['uuid', ({ v6 }) => v6({ msecs: TIME, clockseq: -2, random: BYTES }).replace(/-[bf]ffe-/, '')],
    [
      'uuid',
      ({ v1 }) => v1({ msecs: TIME, nsecs: null, clockseq: 0x8005, node: BYTES, random: BYTES }),
    ],
    ['uuid8', ({ v4, stringify }) => isV4(stringify(v4(null, [])))],
    ['uuid8', ({ v4 }) => v4({ random: [...BYTES] }, [9], 1)],
    ['uuid8', ({ v5 }) => v5([1, 2, 3], BYTES, [], null)],
    ['uuid8', ({ v1 }) => v1({ msecs: TIME, nsecs: 5, clockseq: 9, node: [1, 2, 3, 4, 5, 6] }, [])],
  ],
  nanoid: [
    [
      'nanoid',
      ({ nanoid, customAlphabet, random }) =>
        [nanoid('12'), customAlphabet('abc', '7')(), random('5')].map(({ length }) => length),
    ],
    ['nanoid', ({ customRandom }) => customRandom('abcd', 6, (size) => BYTES.slice(0, size))()],
    ['nanoid', ({ customRandom }) => customRandom('abcd', undefined, seededRandom(1))(9)],
    ['nanoid', ({ customAlphabet }) => /^[ab]{9}$/.test(customAlphabet(['a', 'b'], 9)())],
    ['nanoid3/url-alphabet', ({ urlAlphabet }) => [...urlAlphabet].sort()],
    [
      'nanoid3/async',
      async ({ random, nanoid }) => [(await random(5)).length, (await nanoid('8')).length],
    ],
    ['nanoid3/non-secure', ({ nanoid }) => nanoid('6').length],
  ],
  ulid: [
    ['ulid', ({ ulid }) => ulid(TIME, floats())],
    ['ulid', ({ monotonicFactory }) => [TIME, TIME, 5, TIME + 1].map(monotonicFactory(floats()))],
    ['ulid', (ids) => [null, '', ids.ulid(5)].map((last) => isNow(ids, ids.ulid(last, null)))],
    ['ulid', (ids) => isNow(ids, ids.monotonicFactory(null)(null))],
    ['ulid2', ({ factory }) => [factory(floats(255))(TIME), factory(() => 1)(TIME)]],
    ['ulid2', (ids) => isNow(ids, ids.factory(ids.detectPrng(true))())],
    [
      'ulid2',
      (ids) => [
        ids.encodeRandom(5, floats()),
        ids.randomChar(floats()),
        ids.replaceCharAt('abc', 1, 'x'),
        ids.replaceCharAt('a', 3, 'x'),
      ],
    ],
  ],
  sqids: [
    [
      'sqids',
      ({ default: Sqids }) =>
        [['1', '9007199254740991'], Uint32Array.of(1, 2)].map((list) => new Sqids().encode(list)),
    ],
  ],
  legid: [
    ['legid', async ({ createId, verifyId }) => verifyId(await createId(1), 0)],
    [
      'legid',
      async ({ createId, verifyId }) =>
        verifyId(await createId({ approximateLength: '14', step: '2', salt: 5 }), { salt: '5' }),
    ],
  ],
};

describe.each(Object.entries(CALLS))('@ids/%s', (name, calls) => {
  const oursOf = (original) => `@ids/${name}${original.replace(/^\w+/, '')}`;
  const load = (original) => (/^\w+\d/.test(original) ? require(original) : import(original));

  it.each(calls)('agrees with %s on %s', async (original, call) => {
    expect(await call(await import(oursOf(original)))).toEqual(await call(await load(original)));
  });

  it.each([...new Set(calls.map(([original]) => original))])(
    'has every export of %s',
    async (original) => {
      const ours = await import(oursOf(original));
      expect(Object.keys(await load(original)).filter((key) => !(key in ours))).toEqual([]);
    },
  );
});

it("keeps the variant for langgraph's negative clock sequences, and their order", async () => {
  const { v6, validate } = await import('@ids/uuid');
  const ids = [-2, -1, 0, 1, -2].map((clockseq) => v6({ clockseq }));
  expect([ids.every(validate), ids]).toEqual([true, ids.toSorted()]);
});

it('rejects an object for a size or a time, and does not blame a callback for a size', () => {
  expect(() => nanoid({ length: 10 })).toThrow(
    /^size must be an integer from 0 to 1048576; got object$/,
  );
  expect(codeOf(() => objectId({ isNew: true }))).toBe('INVALID_TIME');
  expect(() => ulid({ isNew: true })).toThrow('as a callback: () => ulid()');
  expect(codeOf(() => nanoid(null))).toBe('INVALID_SIZE');
});
