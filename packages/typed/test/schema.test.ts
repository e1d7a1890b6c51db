import { codeOf, NOT_IDS, nearMisses } from '@ids/testing';
import { isValid, ulid } from '@ids/ulid';
import { expect, it } from 'vitest';
import { defineId, defineTypeId } from '../src/index.js';

const ASCII = String.fromCharCode(...Array(128).keys());

it.each([
  defineId('user'),
  defineId('user', { size: 5 }),
  defineId('a.(b', { separator: '$|', size: 3, alphabet: ']^-\\/ é' }),
  defineId('😀', { size: 3, alphabet: '😀😁a' }),
  defineId('x', { alphabet: '😀😁' }),
  defineId('x', { size: 2, alphabet: ASCII }),
  ...[1, 256].map((size) => defineId('x', { size })),
  defineId('\0', { separator: '1', size: 9, alphabet: '\x001' }),
  defineTypeId('user_account'),
  defineTypeId(''),
])('has a pattern that agrees with is: %#', ({ generate, is, pattern }) => {
  const id = generate();
  const texts = [
    id,
    id + id.at(-1),
    id.slice(0, -1),
    id + id.at(-1).repeat(2000),
    ...nearMisses(id),
  ];
  for (const expression of [new RegExp(pattern), new RegExp(pattern, 'u')]) {
    expect(texts.filter((text) => expression.test(text) !== is(text))).toEqual([]);
  }
});

it.each([255, 510, 511, 1000])('counts exactly %i symbols', (size) => {
  const expression = new RegExp(defineId('x', { size }).pattern);
  const matches = [-1, 0, 1].map((more) => expression.test(`x_${'a'.repeat(size + more)}`));
  expect(matches).toEqual([false, true, false]);
});

it('leaves a length above 1,000 to is', () => {
  const { generate, is, pattern } = defineId('x', { size: 1001, alphabet: 'ab' });
  expect([pattern, is(generate()), is(`${generate()}a`)]).toEqual(['^x_[a-b]+$', true, false]);
});

it('asserts, as a function too', () => {
  const user = defineTypeId('user');
  const id = user.generate();
  expect([user.assert(id), user(id)]).toEqual([id, id]);
  for (const value of [...NOT_IDS, 'garbage']) {
    expect([codeOf(() => user.assert(value)), codeOf(() => user(value))]).toEqual([
      'INVALID_ID',
      'INVALID_ID',
    ]);
  }
});

it('returns a JSON Schema, with the prefix alone for a foreign body', () => {
  const { jsonSchema } = defineId('user', { size: 21 })['~standard'];
  expect(jsonSchema.input({ target: 'draft-07' })).toEqual({
    type: 'string',
    pattern: '^user_[\\-0-9A-Z_a-z]{21}$',
  });
  expect(codeOf(() => jsonSchema.output({ target: 'xml' }))).toBe('INVALID_OPTION');
  expect(defineId('evt', { format: { generate: ulid, isValid } }).pattern).toBe('^evt_');
});

it("has a TypeID's verbs, each holding to the prefix", () => {
  const { toUuid, fromUuid, toBytes, fromBytes, decodeTime, lowerBound, upperBound } =
    defineTypeId('user');
  const [id, uuid, time] = [
    'user_01fwhe4ydgfk1shh6w1g60eecf',
    '017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
    1_645_557_742_000,
  ];
  expect([toUuid(id), fromUuid(uuid), fromBytes(toBytes(id)), decodeTime(id)]).toEqual([
    uuid,
    id,
    id,
    time,
  ]);
  expect([lowerBound(time), upperBound(new Date(time))]).toEqual([
    'user_01fwhe4ydge008000000000000',
    'user_01fwhe4ydgfzzvzzzzzzzzzzzz',
  ]);
  for (const other of [
    ...NOT_IDS,
    id.replace('user', 'order'),
    id.slice(5),
    `user_${id}`,
    id.toUpperCase(),
  ]) {
    for (const read of [toUuid, toBytes, decodeTime, fromUuid, fromBytes])
      expect(codeOf(() => read(other))).toBe('INVALID_ID');
  }
});

it('dates a TypeID of version 6, and rejects one of version 4 or of another variant', () => {
  const { decodeTime, fromUuid } = defineTypeId('user');
  expect(decodeTime(fromUuid('1ec9414c-232a-6b00-b3c8-9f6bdeced846'))).toBe(1_645_557_742_000);
  for (const uuid of [
    '919108f7-52d1-4320-9bac-f847db4148a8',
    '017f22e2-79b0-7cc3-c8c4-dc0c0c07398f',
  ])
    expect(codeOf(() => decodeTime(fromUuid(uuid)))).toBe('INVALID_ID');
});
