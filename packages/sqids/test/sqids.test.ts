import { codeOf, NOT_IDS } from '@ids/testing';
import fc from 'fast-check';
import Reference, { defaultOptions as referenceOptions } from 'sqids';
import { describe, expect, it } from 'vitest';
import Default, { defaultOptions, Sqids, sqidsFactory } from '../src/index.js';

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const alphabet = fc.oneof(
  fc.constantFrom('abc', UPPER, defaultOptions.alphabet, 'aAbB1', '@`[{0\x10'),
  fc
    .shuffledSubarray([...Array(128).keys()], { minLength: 3 })
    .map((codes) => String.fromCharCode(...codes)),
);
const numbers = fc.array(fc.oneof(fc.nat(100), fc.maxSafeNat()), { maxLength: 14 });
const minLength = fc.oneof(fc.constant(0), fc.nat(12), fc.nat(255));

function outcome(sqids, values) {
  try {
    return sqids.encode(values);
  } catch {
    return null;
  }
}

it('returns the known values', () => {
  const { encode, decode } = sqidsFactory();
  expect([encode([1, 2, 3]), encode([4572721]), encode([]), decode('86Rf07')]).toEqual([
    '86Rf07',
    'JExTR',
    '',
    [1, 2, 3],
  ]);
  expect(new Default({ blocklist: [].values() }).encode([4572721])).toBe('aho1e');
  expect(defaultOptions).toEqual(referenceOptions);
});

describe('beside sqids', () => {
  it('encodes alike over alphabets, lengths and lists', () => {
    fc.assert(
      fc.property(
        alphabet,
        minLength,
        fc.array(numbers, { minLength: 3 }),
        (alphabet, minLength, lists) => {
          const [ours, theirs] = [Sqids, Reference].map(
            (Class) => new Class({ alphabet, minLength }),
          );
          for (const values of lists) {
            const id = outcome(theirs, values);
            expect([outcome(ours, values), outcome(ours, values.map(BigInt))]).toEqual([id, id]);
            if (id === null) continue;
            expect([ours.decode(id), ours.decodeCanonical(id)]).toEqual([
              values,
              id ? values : null,
            ]);
          }
        },
      ),
    );
  });

  it('encodes alike where custom words are really hit, and where every attempt is', () => {
    let moved = 0;
    let blocked = 0;
    const word = fc.string({ unit: fc.constantFrom(...'abcAB1'), minLength: 2, maxLength: 5 });
    fc.assert(
      fc.property(
        fc.constantFrom('abc', 'ab1', 'aAbB1'),
        fc.array(word, { minLength: 20, maxLength: 60 }),
        fc.nat(8),
        fc.array(fc.nat(300), { minLength: 1, maxLength: 3 }),
        (alphabet, words, minLength, values) => {
          const options = { alphabet, minLength, blocklist: new Set(words) };
          const expected = outcome(new Reference(options), values);
          expect(outcome(new Sqids(options), values)).toBe(expected);
          if (expected === null) blocked++;
          else if (expected !== new Sqids({ ...options, blocklist: [] }).encode(values)) moved++;
        },
      ),
      { numRuns: 3000 },
    );
    expect(Math.min(moved, blocked)).toBeGreaterThan(100);
  });

  it('avoids each word of the default blocklist alike', () => {
    const [ours, theirs, open] = [new Sqids(), new Reference(), new Sqids({ blocklist: [] })];
    const lists = [...defaultOptions.blocklist].flatMap((word) =>
      [word, word.toUpperCase(), `x${word}`, `x${word}x`].map((id) => open.decode(id)),
    );
    expect(lists.map((values) => ours.encode(values))).toEqual(
      lists.map((values) => theirs.encode(values)),
    );
    expect(
      lists.filter((values) => ours.encode(values) !== open.encode(values)).length,
    ).toBeGreaterThan(10);
  });

  it('decodes any text alike, but for values that sqids rounds', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(...'abcde'), maxLength: 90 }),
        fc.constantFrom('abcd', 'abcde', defaultOptions.alphabet),
        (id, alphabet) => {
          const ours = new Sqids({ alphabet });
          const expected = new Reference({ alphabet }).decode(id);
          expect(ours.decode(id)).toEqual(expected.every(Number.isSafeInteger) ? expected : []);
          expect(ours.isValid(id)).toBe(id !== '' && ours.encode(ours.decodeBigInt(id)) === id);
        },
      ),
      { numRuns: 2000 },
    );
  });
});

describe('limits', () => {
  const sqids = new Sqids();

  it('says so when every attempt is blocked', () => {
    const cornered = new Sqids({ alphabet: 'abc', minLength: 3, blocklist: ['cab', 'abc', 'bca'] });
    expect(codeOf(() => cornered.encode([0]))).toBe('OVERFLOW');
    expect(cornered.decodeCanonical('cab')).toBeNull();
  });

  it('carries bigints below 2^128, and never rounds one', () => {
    fc.assert(
      fc.property(fc.array(fc.bigInt(2n ** 53n, 2n ** 128n - 1n), { minLength: 1 }), (values) => {
        const id = sqids.encode(values);
        expect([sqids.decodeBigInt(id), sqids.decode(id), sqids.isValid(id)]).toEqual([
          values,
          [],
          true,
        ]);
      }),
    );
    expect(sqids.decode(sqids.encode([2n ** 53n]))).toEqual([]);
    expect(sqids.decodeBigInt('b'.repeat(60_000))).toEqual([]);
  });

  it('has methods that need no this', () => {
    const { encode, decode, isValid } = new Sqids();
    expect([encode([1, 2, 3]), decode('86Rf07'), isValid('86Rf07')]).toEqual([
      '86Rf07',
      [1, 2, 3],
      true,
    ]);
  });

  it('rejects other values', () => {
    for (const values of [
      [-1],
      [1.5],
      [2 ** 53],
      [2n ** 128n],
      [-1n],
      ['1x'],
      [''],
      [null],
      Array(2),
      5,
      '12',
    ]) {
      expect(codeOf(() => sqids.encode(values))).toBe('INVALID_OPTION');
    }
  });

  it('stops at 65,536 symbols in both directions', () => {
    const open = new Sqids({ blocklist: [] });
    const longest = open.encode(Array(32_768).fill(1));
    expect([longest.length, open.decode(longest).length, open.decode(`${longest}a`)]).toEqual([
      65_536,
      32_768,
      [],
    ]);
    expect(codeOf(() => open.encode(Array(32_769).fill(1)))).toBe('INVALID_SIZE');
  });

  it('answers [], null and false for any bad ID', () => {
    for (const id of [...NOT_IDS, '86Rf07é', '86Rf07 ']) {
      expect([
        sqids.decode(id),
        sqids.decodeBigInt(id),
        sqids.decodeCanonical(id),
        sqids.isValid(id),
      ]).toEqual([[], [], null, false]);
    }
    expect([sqids.decode('aho1e'), sqids.decodeCanonical('aho1e')]).toEqual([[4572721], null]);
  });

  it('rejects bad options', () => {
    for (const alphabet of ['ab', 'aab', 'abé', 5])
      expect(codeOf(() => new Sqids({ alphabet }))).toBe('INVALID_ALPHABET');
    for (const options of [
      { minLength: 256 },
      { minLength: 1.5 },
      { blocklist: 'word' },
      { blocklist: [1] },
      { blocklist: {} },
      'abc',
    ]) {
      expect(codeOf(() => new Sqids(options))).toBe('INVALID_OPTION');
    }
  });
});
