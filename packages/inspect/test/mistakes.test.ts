import { layouts, snowflakeFromTimestamp } from '@ids/snowflake';
import { codeOf } from '@ids/testing';
import { expect, it } from 'vitest';
import * as api from '../src/index.js';

const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const READERS = [
  ['inspect', (options) => api.inspect(ULID, options)],
  ['inspectColumn', (options) => api.inspectColumn([ULID], options)],
  ['createColumnInspector', (options) => api.createColumnInspector([], options)],
];
const WITH_NOW = [...READERS, ['findIds', (options) => api.findIds(ULID, options)]];
const ALL = [
  ...WITH_NOW,
  ['createSearch', (options) => api.createSearch(ULID, options)],
  ['patternFor', (options) => api.patternFor(ULID, options)],
];

it.each([
  ...ALL,
  ['convert', (options) => api.convert(ULID, { to: 'uuid', ...options })],
  ['createConverter', (options) => api.createConverter({ to: 'uuid', ...options })],
])('%s rejects an unknown option, and lists the known ones', (_, call) => {
  expect(() => call({ onWarning() {} })).toThrow(/"onWarning"; the options are \w+, \w+/);
});

it.each(ALL)('%s ignores an index, but not a time in place of its options', (_, call) => {
  expect([3, Date.now(), new Date()].map((value) => codeOf(() => call(value)))).toEqual([
    'nothing thrown',
    'INVALID_OPTION',
    'INVALID_OPTION',
  ]);
});

it.each(WITH_NOW)('%s rejects Unix seconds as now, but not from a clock or a Date', (_, call) => {
  expect(() => call({ now: 1.7e9 })).toThrow('not seconds');
  for (const now of [() => 1.7e9, new Date(1.7e9)]) expect(() => call({ now })).not.toThrow();
});

it.each(READERS)('%s checks a layout and an epoch, though the text is no Snowflake', (_, call) => {
  expect(() => call({ layout: { customEpoch: 1.7e12 } })).toThrow('unknown option "customEpoch"');
  for (const options of [{ epoch: 1.7e9 }, { epoch: 2024 }, { layout: 1.7e9 }])
    expect(() => call(options)).toThrow('not seconds or a year');
  expect(codeOf(() => call({ layout: null }))).toBe('INVALID_OPTION');
});

it.each([0, 1e11, new Date(1.7e9), new Date(0)])('reads Snowflakes with the epoch %o', (epoch) => {
  const time = Date.UTC(2024, 4, 1);
  const id = `${snowflakeFromTimestamp(time, 1, 1, { ...layouts.discord, epoch })}`;
  const options = { layout: 'discord', epoch };
  expect([api.inspect(id, options)[0].time, api.inspectColumn([id], options).latest]).toEqual([
    time,
    time,
  ]);
});

it('quotes at most 12 characters of rejected text', () => {
  const text = 'abcdefghijklMNOPQRSTUVWXYZ!';
  for (const call of [
    ...api.FORM_NAMES.map((form) => () => api.convert(text, { from: form, to: form })),
    () => api.convert(text, { to: 'uuid' }),
    () => api.createSearch(text),
    () => api.patternFor(text),
    () => api.inspect('', { layout: text }),
  ]) {
    expect(call).toThrow(/got "abcdefghijkl"\.\.\. \(27 characters\)$/);
  }
});
