import { reseed } from '@ids/core';
import { seededRandom } from '@ids/core/non-secure';
import {
  BAD_ALPHABETS,
  BAD_SIZES,
  clockOf,
  codeOf,
  constantBytes,
  countingBytes,
  tally,
  times,
} from '@ids/testing';
import fc from 'fast-check';
import * as reference from 'nanoid';
import { describe, expect, it, vi } from 'vitest';
import * as promised from '../src/async.js';
import * as ids from '../src/index.js';
import * as nonSecure from '../src/non-secure.js';

describe('beside nanoid', () => {
  it('has every export, and the same symbols', () => {
    expect(Object.keys(ids)).toEqual(expect.arrayContaining(Object.keys(reference)));
    expect([...ids.urlAlphabet].sort()).toEqual([...reference.urlAlphabet].sort());
  });

  it('returns the same IDs from the same bytes, where no byte is rejected', () => {
    const alphabet = fc.constantFrom('01', '0123456789abcdef', reference.urlAlphabet);
    fc.assert(
      fc.property(alphabet, fc.nat(300), fc.nat(), (letters, size, seed) => {
        const [ours, theirs] = [ids, reference].map((from) =>
          times(3, from.customRandom(letters, size, seededRandom(seed))),
        );
        expect(ours).toEqual(theirs);
      }),
    );
  });
});

describe('generators', () => {
  it.each([
    [ids.nanoid, /^[\w-]{21}$/],
    [ids.customAlphabet('abc'), /^[abc]{21}$/],
    [ids.customAlphabet('😀я', 4), /^[😀я]{4}$/u],
    [ids.slugId, /^[0-9a-z]{12}$/],
    [ids.shortId, /^[^0-25IOSZlosuv_-]{8}$/],
    [() => ids.prefixedId('user'), /^user_[\w-]{21}$/],
    [() => ids.prefixedId('a', 3, '::'), /^a::[\w-]{3}$/],
    [ids.distributedId, /^[0-9A-Za-z]{4}_[\w-]{20}$/],
    [nonSecure.nanoid, /^[\w-]{21}$/],
    [nonSecure.customAlphabet('😀я', 5000), /^[😀я]{5000}$/u],
    [() => nonSecure.prefixedId('tmp', 2), /^tmp_[\w-]{2}$/],
  ])('give the shape of row %#', (generate, shape) => {
    for (const id of times(100, generate)) expect(id).toMatch(shape);
  });

  const sized = [
    ids.nanoid,
    ids.slugId,
    ids.shortId,
    ids.customAlphabet('abc'),
    ids.customRandom('abc', 5, seededRandom(1)),
    nonSecure.nanoid,
  ];

  it("return '' for size 0 only where nanoid does", () => {
    const presets = [ids.slugId, ids.shortId];
    for (const generate of presets) expect(codeOf(() => generate(0))).toBe('INVALID_SIZE');
    for (const generate of sized.filter((each) => !presets.includes(each)))
      expect(generate(0)).toBe('');
  });

  it('refuse bad sizes, and repeat nothing afterwards', () => {
    const others = [
      ids.random,
      ids.generateMany,
      ids.distributedId,
      (size) => ids.customAlphabet('ab', size),
      (size) => ids.generateMany(0, size),
    ];
    const made = BAD_SIZES.map((size) => (size === '21' ? '21px' : size)).flatMap((size) =>
      [...sized, ...others].flatMap((generate) => {
        expect(codeOf(() => generate(size))).toBe('INVALID_SIZE');
        return times(30, ids.nanoid);
      }),
    );
    expect(new Set(made).size).toBe(made.length);
  });

  it('refuse bad alphabets when they are built', () => {
    for (const letters of BAD_ALPHABETS.map((each) => (Array.isArray(each) ? ['a', 'bc'] : each))) {
      for (const build of [
        ids.customAlphabet,
        ids.customRandom,
        nonSecure.customAlphabet,
        promised.customAlphabet,
        promised.customRandom,
      ]) {
        expect(codeOf(() => build(letters, 5, countingBytes()))).toBe('INVALID_ALPHABET');
      }
    }
  });

  it('refuse a prefix that is not text, and a batch that would exhaust the heap', () => {
    expect(codeOf(() => ids.prefixedId(undefined))).toBe('INVALID_OPTION');
    expect(codeOf(() => ids.generateMany(2 ** 20, 2 ** 20))).toBe('INVALID_SIZE');
  });

  it('take a batch of up to 2^28 symbols', () => {
    expect(() => ids.generateMany(-1)).toThrow(/^count must be/);
    expect(() => ids.generateMany(257, 2 ** 20)).toThrow(
      'count times size must be at most 268435456',
    );
    // With no source, the largest batch fails at its first draw, and so fills no memory.
    vi.stubGlobal('crypto', undefined);
    reseed();
    expect(codeOf(() => ids.generateMany(256, 2 ** 20))).toBe('NO_SECURE_RANDOM');
  });

  it('make a batch of the count and the size that are asked for', () => {
    expect(ids.generateMany(3, 5).join()).toMatch(/^[\w-]{5},[\w-]{5},[\w-]{5}$/);
  });

  it('spread Math.random over the whole alphabet in the non-secure entry', () => {
    vi.spyOn(Math, 'random').mockImplementation(clockOf(0, 0.34, 0.99));
    expect(nonSecure.customAlphabet('abc')(3)).toBe('abc');
  });

  it('make a million distinct IDs in a batch', () => {
    expect(new Set(ids.generateMany(2 ** 20)).size).toBe(2 ** 20);
  });

  it('keep one fingerprint until a reseed', () => {
    expect(ids.distributedId(13).slice(0, 4)).toBe(ids.getFingerprint());
    expect(codeOf(() => ids.distributedId(12))).toBe('INVALID_SIZE');
    const fingerprints = times(5, () => reseed() ?? ids.getFingerprint());
    expect(new Set(fingerprints).size).toBeGreaterThan(1);
  });

  it('run without crypto in the non-secure entry alone', () => {
    vi.stubGlobal('crypto', undefined);
    reseed();
    expect(nonSecure.nanoid()).toHaveLength(21);
    expect(codeOf(ids.customAlphabet('abc'))).toBe('NO_SECURE_RANDOM');
  });
});

describe('customRandom', () => {
  it('asks for nothing until called, then for no more than it needs', () => {
    const random = vi.fn(constantBytes(1));
    const generate = ids.customRandom('abc', 4, random);
    expect(random).not.toHaveBeenCalled();
    expect([generate(), random.mock.calls]).toEqual(['bbbb', [[4]]]);
  });

  it('is exactly uniform over every byte value', () => {
    const counts = tally(ids.customRandom('abcde', 510, countingBytes())());
    expect([...counts.values()]).toEqual([102, 102, 102, 102, 102]);
  });

  it.each([
    [Math.random, 'INVALID_OPTION'],
    [() => new Uint8Array(0), 'INSUFFICIENT_BYTES'],
    [constantBytes(255), 'INVALID_OPTION'],
  ])('ends in an error on bad source %#', async (source, code) => {
    expect(codeOf(ids.customRandom('abc', 4, source))).toBe(code);
    await expect(promised.customRandom('abc', 4, source)()).rejects.toMatchObject({ code });
  });
});

it('returns the same IDs behind promises', async () => {
  const source = seededRandom(5);
  const generate = promised.customRandom('abcde', 3000, async (size) => source(size));
  expect(await generate()).toBe(ids.customRandom('abcde', 3000, seededRandom(5))());
  expect(await promised.nanoid()).toMatch(/^[\w-]{21}$/);
  expect(await promised.customAlphabet('ab', 3)()).toMatch(/^[ab]{3}$/);
  expect(await promised.random(5)).toHaveLength(5);
  expect(() => promised.customRandom('ab', 3)).toThrow(/^random must be a function/);
  await expect(promised.nanoid(-1)).rejects.toMatchObject({ code: 'INVALID_SIZE' });
});

it('rejects an alphabet after the size in every entry point, and ignores an index', async () => {
  for (const make of [ids.nanoid, promised.nanoid, nonSecure.nanoid]) {
    await expect(async () => make(10, 'abc')).rejects.toThrow('customAlphabet(alphabet, size)()');
    expect(await Array.from({ length: 2 }, make)[1]).toHaveLength(21);
  }
});
