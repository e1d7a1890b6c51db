import { codeOf } from '@ids/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createSearch, patternFor } from '../src/index.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const literal = true;

it('finds text of no known format exactly where `includes` does', () => {
  const text = fc.string({ maxLength: 150, size: 'max' });
  fc.assert(
    fc.property(text, text, text, (before, start, after) => {
      const sought = `${start} x`;
      const [search, pattern] = [
        createSearch(sought, { literal }),
        patternFor(sought, { literal }),
      ];
      for (const line of [before + sought + after, before + sought.toUpperCase() + after]) {
        const expected = line.includes(sought);
        expect([search(line).length > 0, new RegExp(pattern).test(line)]).toEqual([
          expected,
          expected,
        ]);
      }
    }),
  );
});

it('changes nothing for an ID of a known format', () => {
  expect(patternFor(UUID, { literal })).toBe(patternFor(UUID));
});

it.each([createSearch, patternFor])('%o still rejects what cannot be searched for', (build) => {
  for (const args of [
    ['cus_Nff'],
    ['', { literal }],
    [' ', { literal }],
    ['a\nb', { literal }],
    ['cus_Nff', { literal, from: 'ulid' }],
  ])
    expect(codeOf(() => build(...args))).toBe('INVALID_ID');
  expect(codeOf(() => build(UUID, { literal: 'yes' }))).toBe('INVALID_OPTION');
});

it('creates a search as an array callback', () => {
  const searches = ['01ARZ3NDEKTSV4RRFFQ69G5FAV', UUID].map(createSearch);
  expect(searches.map((search) => search(UUID))).toEqual([[], [{ start: 0, end: 36 }]]);
});
