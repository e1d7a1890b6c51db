import { expect, it } from 'vitest';
import { defineApiKey } from '../src/index.js';

it('verifies a key by its own hash, and only under its own definition', () => {
  const keys = defineApiKey('acme');
  const { key, hash } = keys.generate();
  expect([keys.verify(key, hash), keys.verify(keys.generate().key, hash)]).toEqual([true, false]);
  expect([keys.verify(key, null), keys.verify(null, hash)]).toEqual([false, false]);
  expect(defineApiKey('acme', { length: 31 }).verify(key, hash)).toBe(false);
});
