import { defineCode } from '@ids/code';
import { resetState, seededRandom } from '@ids/core/non-secure';
import { nanoid } from '@ids/nanoid';
import { objectId, slimObjectId } from '@ids/objectid';
import { layouts, snowflakeFromTimestamp } from '@ids/snowflake';
import { codeOf } from '@ids/testing';
import { typeid } from '@ids/typed';
import { ulid, ulidToUUID } from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { convert, createColumnInspector, inspectColumn } from '../src/index.js';

const now = Date.UTC(2026, 11, 1);
const START = Date.UTC(2024, 4, 1);
const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const indexesOf = ({ outliers }) => outliers.map(({ index }) => index);
const reasonsOf = ({ outliers }) => outliers.map(({ reason }) => reason.split(': ')[1]);
const flake = (name, time) => `${snowflakeFromTimestamp(time, 3, 7, layouts[name])}`;
const random = seededRandom('column');

beforeEach(() => resetState(1));
afterEach(() => resetState());

it('reports damaged ULIDs, though each fits another format alone', () => {
  const [a, b, c] = list(3, (i) => ulid(START + i * 60_000));
  const damaged = ['orderTotal', `${b}0`, b.slice(0, 21), b.slice(0, 22), uuid.v7()];
  const good = [` "${a}" `, a, b, b, c, c.toLowerCase()];
  const report = inspectColumn([...damaged, '', null, ...good], { now });
  expect(report).toMatchObject({
    format: 'ulid',
    count: 6,
    earliest: START,
    latest: START + 120_000,
  });
  expect(indexesOf(report)).toEqual([0, 1, 2, 3, 4]);
  expect(report.outliers[1].reason).toContain('27 characters, not 26');
});

it.each([
  ['uuid', 'version 4', () => uuid.v4()],
  ['uuid', 'version 5', (i) => uuid.v5(`${i}`, uuid.v5.DNS)],
  ['uuid', 'version 4 in hex', () => convert(uuid.v4(), { to: 'hex' })],
  ['uuid', 'version 4 in base58', () => convert(uuid.v4(), { to: 'base58' })],
  ['uuid', 'no version', () => uuid.fromBytes(random(16))],
  ['digest', 'MD5', () => Buffer.from(random(16)).toString('hex')],
  ['nanoid', 'default size', () => nanoid()],
  ['number', 'serial', (i) => `${i}`],
])('invents no time and no outlier for 3,000 of %s (%s)', (format, _, make) => {
  expect(inspectColumn(list(3000, make), { now })).toEqual({
    format,
    description: expect.any(String),
    ...(['digest', 'nanoid'].includes(format) && { isGuess: true }),
    count: 3000,
    outliers: [],
  });
});

it.each([
  ['ulid', (time) => ulidToUUID(ulid(time))],
  ['ulid', (time) => `evt_${ulid(time)}`],
  ['ulid', (time) => `https://shop.example/orders/${ulid(time)}/items`],
  ['uuid', (msecs) => uuid.v7({ msecs })],
  ['uuid', (msecs) => convert(uuid.v7({ msecs }), { to: 'dotnet' })],
  ['objectid', (time) => objectId(new Date(time))],
])('finds the span of a column of %s: row %#', (format, make) => {
  for (const count of [10, 1000]) {
    expect(
      inspectColumn(
        list(count, (i) => make(START + i * 1000)),
        { now },
      ),
    ).toMatchObject({
      format,
      count,
      earliest: START,
      latest: START + (count - 1) * 1000,
      outliers: [],
    });
  }
});

it('keeps a column of version 7 UUIDs when one value is a ULID', () => {
  const report = inspectColumn([...list(20, () => uuid.v7()), ulid()]);
  expect([report.format, indexesOf(report)]).toEqual(['uuid', [20]]);
});

it('chooses by the whole list, whatever its order', () => {
  const values = [...list(490, () => typeid('user')), ...list(510, () => nanoid())];
  for (const each of [values, values.toReversed()])
    expect(inspectColumn(each)).toMatchObject({ format: 'nanoid', count: 510 });
});

it('reports an implausible time, and leaves it out of the span', () => {
  const values = [START, 0, START + 1, Date.UTC(2100, 0)].map((time) => ulid(time));
  const report = inspectColumn(values, { now });
  expect(report).toMatchObject({ count: 4, earliest: START, latest: START + 1 });
  expect(indexesOf(report)).toEqual([1, 3]);
  expect(report.outliers[1].reason).toContain('implausible: 2100-01-01');
});

it('uses one Snowflake layout, even if only the last value rules out another', () => {
  const early = list(2000, (i) => flake('twitter', Date.UTC(2016, 0) + i));
  expect(inspectColumn(early, { now }).otherLayouts).toContain('twitter');
  const report = inspectColumn([...early, flake('twitter', START)], { now });
  expect(report).toMatchObject({ layout: 'twitter', earliest: Date.UTC(2016, 0), latest: START });
  const recent = inspectColumn([early[0], flake('twitter', START)], { now });
  expect(recent.otherLayouts).toEqual(['instagram']);
});

it('does not switch to a rare layout for one bad Snowflake, and obeys a given layout', () => {
  const values = [
    ...list(20, (i) => flake('twitter', START + i)),
    flake('twitter', Date.UTC(2030, 0)),
  ];
  const report = inspectColumn(values, { now });
  expect([report.layout, indexesOf(report)]).toEqual(['twitter', [20]]);
  const given = inspectColumn(values, { now, layout: 'instagram' });
  expect([given.layout, given.otherLayouts, given.outliers]).toEqual(['instagram', undefined, []]);
});

it('has no format if nothing fits, and never puts a value in a reason', () => {
  expect(inspectColumn([])).toEqual({ format: undefined, count: 0, outliers: [] });
  const report = inspectColumn(['top secret!', 5]);
  expect([report.format, indexesOf(report)]).toEqual([undefined, [0, 1]]);
  expect(JSON.stringify(report)).not.toContain('secret');
});

it('checks values that come after the sample', () => {
  const { add, summary } = createColumnInspector([ulid(START)], { now });
  expect([ulid(START + 5), '', nanoid()].map(add)).toEqual([
    { time: START + 5 },
    {},
    { reason: expect.stringContaining('ULID') },
  ]);
  expect(summary()).toMatchObject({ count: 1, earliest: START + 5 });
});

it('rejects bad arguments', () => {
  for (const args of [['text'], [[], null], [[], { layuot: 'twitter' }], [[], { layout: 'x' }]])
    expect(codeOf(() => inspectColumn(...args))).toBe('INVALID_OPTION');
});

it('creates an inspector as an array callback', () => {
  const inspectors = [[ulid()], [uuid.v4()]].map(createColumnInspector);
  expect(inspectors.map(({ summary }) => summary().format)).toEqual(['ulid', 'uuid']);
});

it("names a bad value's length, or its prefix if that differs too", () => {
  const ids = list(20, () => typeid('user'));
  const { outliers } = inspectColumn([...ids, typeid('org'), ids[0].slice(0, -1), '?']);
  expect(reasonsOf({ outliers })).toEqual([
    'its prefix is not user_',
    'it has 30 characters, not 31',
    'it has 1 character, not 31',
  ]);
});

it('reports Snowflakes that a spreadsheet has rounded, and no others', () => {
  const isRounded = (values) => inspectColumn(values, { now }).isRounded;
  const exact = list(50, (i) => flake('discord', START + i * 86_399_999));
  const rounded = exact.map((id) => `${id.slice(0, 15)}0000`);
  expect([rounded, ['7', ...rounded, 'oops']].map(isRounded)).toEqual([true, true]);
  const innocent = [exact, [...rounded, exact[1]], rounded.slice(0, 2), Array(50).fill(rounded[0])];
  expect(innocent.filter(isRounded)).toEqual([]);
});

it('reports a prefix in a column that has none, and another or no prefix in one that has', () => {
  const suffix = '01fwhe4ydgfk1shh6w1g60eecf';
  expect(reasonsOf(inspectColumn([...list(5, () => ulid()), `user_${suffix}`]))).toEqual([
    'it has a prefix',
  ]);
  const report = inspectColumn([
    ...list(5, () => typeid('user')),
    `er_${suffix}`,
    `team_${suffix}`,
    suffix,
  ]);
  expect([report.prefix, report.count, ...reasonsOf(report)]).toEqual([
    'user',
    5,
    'its prefix is not user_',
    'its prefix is not user_',
    'it lacks the prefix user_',
  ]);
});

it('names the version of a UUID that differs, and leaves its time out of the span', () => {
  const values = list(5, (i) => uuid.v7({ msecs: START + i }));
  const report = inspectColumn(
    [...values, uuid.v4(), uuid.v1({ msecs: Date.UTC(2012, 0) }), uuid.NIL],
    { now },
  );
  expect(report).toMatchObject({
    description: 'UUID version 7',
    earliest: START,
    latest: START + 4,
  });
  expect(reasonsOf(report)).toEqual(['it is version 4', 'it is version 1', 'it has no version']);
});

it.each([10, 12, 16])('describes 100 Nano IDs of %i symbols as random text', (size) => {
  const report = inspectColumn([...list(100, () => nanoid(size)), nanoid(size - 1)], { now });
  expect(report).toEqual({
    format: undefined,
    description: `Random text of ${size} characters`,
    count: 100,
    outliers: [{ index: 100, reason: expect.stringContaining(`not ${size}`) }],
  });
});

it.each([
  ['references', (i) => `INV-2024-${`${1234 + i}`.padStart(7, '0')}`],
  ['random text after one prefix', () => `JOB_${nanoid(12)}`],
  ['too few slim ObjectIds', (i) => i < 2 && slimObjectId(new Date(START + i * 1e10))],
  ['phone numbers', (i) => `${447_911_123_456 + 1000 * i}`],
  ['Unix times', (i) => `${START + 1000 * i}`],
  ['random 63-bit numbers', () => `${new BigUint64Array(random(8).buffer)[0] >> 1n}`],
])('finds no times in %s', (_, make) => {
  const { earliest, outliers } = inspectColumn(list(100, make).filter(Boolean), { now });
  expect([earliest, outliers]).toEqual([undefined, []]);
});

it('names no format and no times unless a format fits most of the values', () => {
  const report = inspectColumn([ulid(), ulid(), uuid.v7(), objectId(), 'none']);
  expect(report).toEqual({ format: undefined, count: 0, outliers: expect.any(Array) });
  expect(report.outliers).toHaveLength(5);
});

it.each([
  ['last', '123519903989777154', 'lost'],
  ['first', '235199039897771542', 'lost'],
  ['extra', '12351990398977715422', 'gained'],
])(
  'reports a Snowflake whose %s digit is the damage, among 2 others or 3,000',
  (_, bad, change) => {
    for (const count of [2, 3000]) {
      const report = inspectColumn(
        [...list(count, (i) => `${1235199039897771542n + BigInt(i)}`), bad],
        { now },
      );
      expect(report).toMatchObject({ layout: 'discord', count, latest: report.earliest });
      expect(report.outliers).toEqual([
        { index: count, reason: expect.stringContaining(`had ${change} a digit`) },
      ]);
    }
  },
);

it('reports the serial IDs in a column of Snowflakes, however many they are', () => {
  const values = [
    ...list(10, (i) => flake('twitter', START + i * 1e9)),
    ...list(8, (i) => `${20 + i}`),
  ];
  for (const layout of [undefined, 'twitter'])
    expect(indexesOf(inspectColumn(values, { now, layout }))).toEqual(list(8, (i) => 10 + i));
});

it.each([
  ['twitter', 50_000, Date.UTC(2012, 0), Date.UTC(2025, 11)],
  ['safeInteger', 2000, layouts.safeInteger.epoch, now - 30 * 86_400_000],
])('finds the layout %s and no outlier in %i IDs, sorted either way', (layout, count, from, to) => {
  const values = list(count, (i) =>
    flake(layout, from + Math.floor(((to - from) * i) / (count - 1))),
  );
  for (const each of [values, values.toReversed()])
    expect(inspectColumn(each, { now })).toMatchObject({
      layout,
      count,
      earliest: from,
      latest: to,
      outliers: [],
    });
});

it('takes a few early or late Snowflakes into account, in a column that is too long to keep', () => {
  const bulk = list(40_000, (i) => flake('twitter', Date.UTC(2019, 0) + i * 1e5));
  const early = list(30, (i) => flake('twitter', Date.UTC(2011, 0) + i * 8e9));
  const values = [...bulk, ...early, flake('twitter', START)];
  expect(inspectColumn(values, { now })).toMatchObject({ layout: 'twitter', outliers: [] });
});

it('follows a sorted stream of Snowflakes that grows past its sample', () => {
  const values = list(1000, (i) => flake('twitter', Date.UTC(2011, 6) + i * 4e8));
  const { add } = createColumnInspector(values.slice(0, 20), { now, layout: 'twitter' });
  expect(values.filter((value) => add(value).reason)).toEqual([]);
  expect(add(values[0].slice(0, -1)).reason).toContain('lost a digit');
});

it('accepts a code that has only digits, in a column of codes', () => {
  const values = [...list(10, () => defineCode().generate()), '093465681365'];
  expect(inspectColumn(values)).toMatchObject({ format: 'code', outliers: [] });
});

it('reports a link in a column of bare IDs', () => {
  expect(indexesOf(inspectColumn([ulid(), ulid(), `/orders/${ulid()}`]))).toEqual([2]);
});

it('uses the layout of the host in a column of links, and samples any iterable', () => {
  const links = list(
    5,
    (i) => `https://x.com/ada/status/${flake('twitter', Date.UTC(2016, 0) + i)}?s=20`,
  );
  const { add, summary } = createColumnInspector(links.values(), { now });
  expect([add(links[0]), summary().layout]).toEqual([{ time: Date.UTC(2016, 0) }, 'twitter']);
});

it('takes the layout of a nested link from its own host', () => {
  const links = list(5, (i) => `https://discord.com/channels/${flake('discord', START + i)}`).map(
    (link) => `https://x.com/i/redirect?url=${encodeURIComponent(link)}`,
  );
  expect(inspectColumn(links, { now })).toMatchObject({ layout: 'discord', earliest: START });
});

it.each([
  ['card numbers', (i) => `${4_194_963_514_313_420 + i * 23_456_789_012_345}`],
  ['dates and times in digits', (i) => `${202405011230451000n + BigInt(i)}`],
])('calls %s Snowflakes only as a guess, unless a layout is named', (_, make) => {
  const values = list(30, make);
  expect(inspectColumn(values, { now })).toMatchObject({ format: 'snowflake', isGuess: true });
  expect(inspectColumn(values, { now, layout: 'twitter' }).isGuess).toBeUndefined();
});

it('takes a column that agrees on push IDs as evidence', () => {
  const { format, isGuess } = inspectColumn(list(5, (i) => `-JhLeOl${i}${nanoid(12)}`));
  expect([format, isGuess]).toEqual(['pushid', undefined]);
});

it('says what is wrong with a value of the right length', () => {
  const ids = list(5, () => typeid('user'));
  const report = inspectColumn([...ids, `U${ids[0].slice(1)}`, `${ids[0].slice(0, -1)}o`]);
  expect(reasonsOf(report)).toEqual([
    'its prefix is not user_',
    'it has the right length, but a wrong character',
  ]);
});

it('does not call email addresses random', () => {
  expect(inspectColumn(list(9, (i) => `u${i}@a.example`)).description).toBe(
    'Text of 12 characters',
  );
});
