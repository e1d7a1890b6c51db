import { codeOf, NOT_IDS } from '@ids/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defineOpaqueId } from '../src/index.js';

const secret = 'correct horse battery staple 0123456789';
const ONE = 'user_7gqth3p19br27058t9ezame69k';
const allowWeakSecret = true;
const user = defineOpaqueId('user', { secret, allowWeakSecret });

it.each(['number', 'bigint'])('takes a key of type %s with any padding of zeros', (type) => {
  const { encode } = defineOpaqueId('user', { secret, allowWeakSecret, type });
  expect(encode('42'.padStart(26, '0'))).toBe(encode('42'));
  expect(encode('0'.repeat(40))).toBe(encode('0'));
  expect(codeOf(() => encode(`000${2n ** 64n}`))).toBe('INVALID_ID');
});

it('returns the key 0 as any other', () => {
  const id = user.encode(0);
  expect([user.decodeOrThrow(id), user.input['~standard'].validate(id)]).toEqual([0, { value: 0 }]);
});

it('says the same of a forged ID and a malformed one', () => {
  const messages = [`${ONE.slice(0, -1)}m`, 'user_x', ...NOT_IDS].flatMap((text) => {
    expect(codeOf(() => user.decodeOrThrow(text))).toBe('INVALID_ID');
    expect(() => user.decodeOrThrow(text)).toThrow(/^Expected an ID of the form user_\.\.\.$/);
    return user.input['~standard'].validate(text).issues.map(({ message }) => message);
  });
  expect([...new Set(messages)]).toEqual(['Expected an ID of the form user_...']);
});

it('has nothing that tRPC would take before its schema', () => {
  expect([typeof user, user.parse, user.assert]).toEqual(['object', undefined, undefined]);
});

it('takes a number as decimal digits, and never rounds them', () => {
  expect([user.encode('1'), user.decode(user.encode('9007199254740991'))]).toEqual([
    ONE,
    2 ** 53 - 1,
  ]);
  for (const text of ['9007199254740992', '9007199254740993', '-1', '1.0', '1e3', ' 1', '1\n']) {
    expect(codeOf(() => user.encode(text))).toBe('INVALID_ID');
  }
});

it('starts only where the secret itself decodes knownId', () => {
  const outcome = (options) =>
    codeOf(() => defineOpaqueId('user', { knownId: ONE, allowWeakSecret, ...options }));
  expect(outcome({ secret })).toBe('nothing thrown');
  for (const options of [
    { secret: `${secret}\n` },
    { secret: `${secret}\n`, oldSecrets: [secret] },
    { secret, type: 'uuid' },
    { secret, knownId: '' },
    { secret, knownId: null },
  ]) {
    expect(outcome(options)).toBe('INVALID_OPTION');
  }
  expect(outcome({ secret, knownId: user.encode(0) })).toBe('nothing thrown');
});

it('trims no secret', () => {
  expect(defineOpaqueId('user', { secret: `${secret}\n`, allowWeakSecret }).decode(ONE)).toBeNull();
});

it.each([
  ['number', fc.nat(), '^user_[0-7][0-9a-hjkmnp-tv-z]{25}$', 'integer'],
  ['uuid', fc.uuid(), '^user_[0-3][0-9a-hjkmnp-tv-z]{38}$', 'string'],
])('describes the IDs of the type %s', (type, keys, pattern, outputType) => {
  const schema = defineOpaqueId('user', { secret, allowWeakSecret, type });
  const { input, output } = schema.input['~standard'].jsonSchema;
  const target = { target: 'openapi-3.0' };
  expect([schema.pattern, input(target), output(target).type]).toEqual([
    pattern,
    { type: 'string', pattern },
    outputType,
  ]);
  fc.assert(fc.property(keys, (key) => new RegExp(pattern).test(schema.encode(key))));
});

it('has an output that goes from the key to the ID, and shows no bad key', () => {
  const { validate, jsonSchema } = user.output['~standard'];
  expect([1, '1'].map(validate)).toEqual([{ value: ONE }, { value: ONE }]);
  for (const bad of [ONE, -1, 1.5, 2 ** 53, null, undefined, {}])
    expect(validate(bad)).toEqual({ issues: [{ message: 'Expected a key of the type number' }] });
  const target = { target: 'draft-07' };
  expect([jsonSchema.input(target).type, jsonSchema.output(target)]).toEqual([
    'integer',
    { type: 'string', pattern: user.pattern },
  ]);
});

it('is no schema itself, so a framework cannot take it for a response', () => {
  const names = ['~standard', 'parse', 'parseAsync', 'assert', 'create', 'validateSync'];
  expect([typeof user, names.filter((name) => name in user)]).toEqual(['object', []]);
});
