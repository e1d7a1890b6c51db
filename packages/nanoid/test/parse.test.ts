import { NOT_IDS } from '@ids/testing';
import fc from 'fast-check';
import { nanoid } from 'nanoid';
import { expect, it } from 'vitest';
import { isValid, parse, parseNonEmpty } from '../src/index.js';

it("accepts nanoid's IDs, and checks a size in code points", () => {
  expect([
    isValid(nanoid()),
    isValid(nanoid(), undefined, 21),
    isValid(nanoid(), undefined, 20),
  ]).toEqual([true, true, false]);
  expect([isValid('😀😁', '😀😁', 2), isValid('\ud83d', '😀😁')]).toEqual([true, false]);
});

it('is false for anything else, and no ID makes it throw', () => {
  for (const id of [...NOT_IDS, '', 'a b', 'abc\n']) expect(isValid(id)).toBe(false);
});

it('takes null, empty and blank text as the empty ID', () => {
  for (const blank of [null, undefined, '', ' \t']) {
    expect([parse(blank), parseNonEmpty(blank)]).toEqual(['', null]);
  }
  expect([parse('a!'), parse(5), parse('abc')]).toEqual([null, null, 'abc']);
});

it('is valid exactly when it parses', () => {
  fc.assert(
    fc.property(fc.string({ maxLength: 4 }), (text) => {
      expect(isValid(text)).toBe(parseNonEmpty(text) !== null);
      expect(isValid(text)).toBe(/^[\w-]+$/.test(text));
    }),
  );
});
