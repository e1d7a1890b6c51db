import { resetState, seededRandom } from '@ids/core/non-secure';
import { nanoid } from '@ids/nanoid';
import { objectId } from '@ids/objectid';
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
const flake = (name, time) => `${snowflakeFromTimestamp(time, 3, 7, layouts[name])}`;
const random = seededRandom('column');

beforeEach(() => resetState(1));
afterEach(() => resetState());

it('reports damaged ULIDs, though each fits another format alone', () => {
  const [a, b, c] = list(3, (i) => ulid(START + i * 60_000));
  const damaged = ['orderTotal', `${b}0`, b.slice(0, 21), b.slice(0, 22), uuid.v7()];
  const report = inspectColumn([...damaged, '', null, ` "${a}" `, b, c.toLowerCase()], { now });
  expect(report).toMatchObject({
    format: 'ulid',
    count: 3,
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

it("names a bad value's length, even if one good value has another length", () => {
  const ids = list(20, () => typeid('user'));
  const { outliers } = inspectColumn([...ids, typeid('org'), ids[0].slice(0, -1), '?']);
  expect(outliers.map(({ reason }) => reason.split(': ')[1])).toEqual([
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
