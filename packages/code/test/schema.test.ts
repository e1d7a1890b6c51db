import { expect, it } from 'vitest';
import { defineCode } from '../src/index.js';

const code = defineCode({ alphabet: 'digits', length: 4, check: false });

it('describes itself as a Standard Schema', () => {
  const { vendor, validate, jsonSchema } = code['~standard'];
  expect([vendor, validate('12')]).toEqual(['ids', { issues: [{ message: 'Invalid code' }] }]);
  expect([jsonSchema.input(), jsonSchema.output()]).toEqual([
    { type: 'string' },
    { type: 'string', pattern: '^[0123456789]{4}$' },
  ]);
});

it('reads up to 1,024 characters', () => {
  expect([1024, 1025].map((size) => code.normalize('1234'.padEnd(size)))).toEqual(['1234', null]);
});
