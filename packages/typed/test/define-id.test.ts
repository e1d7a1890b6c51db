import { BAD_SIZES, codeOf, NOT_IDS } from '@ids/testing';
import { isValid, ulid } from '@ids/ulid';
import { createEnv } from '@t3-oss/env-core';
import { expect, it } from 'vitest';
import { defineId } from '../src/index.js';

it('generates, recognises and parses its own IDs', () => {
  const { prefix, generate, is, parse } = defineId('user');
  const id = generate();
  expect(id).toMatch(/^user_[\w-]{21}$/);
  expect([prefix, is(id), parse(id)]).toEqual(['user', true, { prefix: 'user', id: id.slice(5) }]);
});

it('checks the prefix and the symbols at run time', () => {
  const user = defineId('user');
  for (const id of [
    ...NOT_IDS,
    defineId('order').generate(),
    'user_',
    'user-abc',
    'users_abc',
    'user_a b',
  ]) {
    expect([user.is(id), user.parse(id)]).toEqual([false, null]);
  }
});

it('takes a size, a separator and an alphabet', () => {
  const key = defineId('sk.live', { size: 3, separator: ':', alphabet: '😀a' });
  expect([key.generate(), 'sk.live:a😀a', 'sk.live:aa', 'skxlive:aaa'].map(key.is)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it('requires the size that it generates, unless anySize is set', () => {
  const others = ['user_null', `user_admin_${'a'.repeat(21)}`];
  const strict = defineId('user');
  expect([...others.map(strict.is), ...others.map(strict.parse)]).toEqual([
    false,
    false,
    null,
    null,
  ]);
  expect(others.filter((id) => new RegExp(strict.pattern).test(id))).toEqual([]);
  const loose = defineId('user', { size: 8, anySize: true });
  expect([loose.generate().length, ...others.map(loose.is), loose.is('user_')]).toEqual([
    13,
    true,
    true,
    false,
  ]);
  expect(others.filter((id) => new RegExp(loose.pattern).test(id))).toEqual(others);
});

it('takes a ULID as its body', () => {
  const event = defineId('evt', { format: { generate: ulid, isValid } });
  expect(isValid(event.parse(event.generate()).id)).toBe(true);
  expect(event.is('evt_V1StGXR8_Z5jdHi6B-myT')).toBe(false);
  expect(defineId('x', { format: { generate: ulid, isValid: JSON.parse } }).is('x_{')).toBe(false);
});

it('works in a consumer of Standard Schemas', () => {
  const admin = defineId('user', { format: { generate: ulid, isValid } });
  const read = (ADMIN) =>
    createEnv({
      server: { ADMIN: admin },
      runtimeEnv: { ADMIN },
      onValidationError: (issues) => {
        throw new Error(`${issues[0].path}: ${issues[0].message}`);
      },
    }).ADMIN;
  const id = admin.generate();
  expect(read(id)).toBe(id);
  expect(() => read(`order_${ulid()}`)).toThrow('ADMIN: Expected an ID of the form user_...');
});

it('rejects a bad definition', () => {
  const format = { generate: ulid, isValid };
  const beside = 'size, anySize and alphabet must be left out where format is given; got';
  for (const [args, message] of [
    [[''], 'prefix must be non-empty'],
    [[5], 'prefix must be a string'],
    [['a', { separator: 1 }], 'separator must be a string'],
    [['a', { format, size: 5 }], `${beside} 5`],
    [['a', { format, alphabet: 'ab' }], `${beside} "ab"`],
    [['a', { format: {} }], 'format.generate must be a function'],
    [['a', { format: null }], 'format.generate must be a function'],
    [['a', { format: { generate: ulid } }], 'format.isValid must be a function'],
  ]) {
    expect(codeOf(() => defineId(...args))).toBe('INVALID_OPTION');
    expect(() => defineId(...args)).toThrow(message);
  }
  expect(defineId('a', { format: { generate: () => 5, isValid } }).generate).toThrow(
    'the result of format.generate must be a string',
  );
  for (const size of BAD_SIZES) expect(codeOf(() => defineId('a', { size }))).toBe('INVALID_SIZE');
  expect(codeOf(() => defineId('a', { alphabet: 'aa' }))).toBe('INVALID_ALPHABET');
});
