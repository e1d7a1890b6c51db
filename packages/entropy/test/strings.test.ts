import {
  BAD_ALPHABETS,
  BAD_SIZES,
  codeOf,
  countingBytes,
  NOT_IDS,
  tally,
  times,
} from '@ids/testing';
import reference from 'entropy-string';
import fc from 'fast-check';
import UIDGenerator from 'uid-generator';
import TokenGenerator from 'uuid-token-generator';
import { describe, expect, it } from 'vitest';
import * as ids from '../src/index.js';

const { alphabets } = ids;

describe('sizing', () => {
  it('returns the known values', () => {
    expect([ids.bits(1e7, 1e12), ids.bits(1e4, 1e6), ids.bits(1, 9), ids.bits(0, 9)]).toEqual([
      85.37013046707142, 45.50699332842307, 0, 0,
    ]);
    expect([
      ids.lengthForBits(128, alphabets.alphanumeric),
      ids.lengthForBits(128, 'dingosky'),
    ]).toEqual([22, 43]);
    expect(() => ids.bits(10, 1e-6)).toThrow('1 in n');
  });

  it('returns the bits of entropy-string', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.integer({ min: 2, max: 2000 }), fc.integer({ min: 2 })),
        fc.integer({ min: 1 }),
        (total, risk) => {
          expect(ids.bits(total, risk)).toBe(reference.Entropy.bits(total, risk));
        },
      ),
    );
  });

  it.each(['BASE16', 'BASE36', 'BASE58', 'BASE62', 'BASE66', 'BASE71', 'BASE94'])(
    'returns the lengths of the peers in %s',
    (name) => {
      const alphabet = UIDGenerator[name];
      for (let bits = 8; bits <= 1024; bits += 8) {
        const { length } = ids.createGenerator({ bits, alphabet })();
        expect(length).toBe(new UIDGenerator(bits, alphabet).generateSync().length);
        if (bits % 128 === 0)
          expect(length).toBe(new TokenGenerator(bits, alphabet).generate().length);
      }
    },
  );

  it('finds a length again from its own bits', () => {
    for (const alphabet of Object.values(alphabets)) {
      const lengths = [...Array(300).keys()];
      expect(
        lengths.map((length) => ids.lengthForBits(ids.bitsForLength(length, alphabet), alphabet)),
      ).toEqual(lengths);
    }
  });
});

describe('stringFromBytes', () => {
  it('returns the known value, and both counts when bytes are too few', () => {
    expect(ids.stringFromBytes(Uint8Array.of(0xfa, 0xc8, 0x96, 0x64), 30)).toBe('Th7fjL');
    expect(codeOf(() => ids.stringFromBytes(new Uint8Array(4), 32))).toBe('INSUFFICIENT_BYTES');
    expect(() => ids.stringFromBytes(new Uint8Array(4), 32)).toThrow(/5 or more; got 4/);
    expect(codeOf(() => ids.bytesNeeded(32, 'abc'))).toBe('INVALID_ALPHABET');
  });

  it.each([2, 4, 8, 16, 32, 64])('equals entropy-string in base %i', (base) => {
    const charset = reference[`charset${base}`];
    const theirs = new reference.Entropy({ charset });
    fc.assert(
      fc.property(
        fc.uint8Array({ minLength: 40, maxLength: 40 }),
        fc.integer({ min: 1, max: 300 }),
        (bytes, bits) => {
          const needed = ids.bytesNeeded(bits, charset.chars);
          expect(needed).toBe(theirs.bytesNeeded(bits));
          expect(ids.stringFromBytes(bytes.slice(0, needed), bits, charset.chars)).toBe(
            theirs.stringWithBytes(bytes, bits),
          );
        },
      ),
    );
  });
});

describe('generators', () => {
  it.each([
    ['smallId', 'safe32', 6],
    ['mediumId', 'safe32', 14],
    ['largeId', 'safe32', 20],
    ['sessionId', 'safe32', 26],
    ['token', 'url', 43],
    ['apiKey', 'base58', 22],
    ['text', 'base32', 26],
  ])('%s is of %s, %i long', (name, alphabet, length) => {
    const made = times(1000, ids[name]);
    expect(new Set(made.map((id) => id.length))).toEqual(new Set([length]));
    expect(new Set(made.join(''))).toEqual(new Set(alphabets[alphabet]));
  });

  it('describe and recognise their own strings', async () => {
    const generate = ids.createGenerator({ total: 1e7, risk: 1e12 });
    expect(generate.info).toEqual({
      alphabet: alphabets.safe32,
      base: 32,
      length: 18,
      bits: 90,
      bitsPerChar: 5,
    });
    expect([generate(), await generate.async()].map(generate.isValid)).toEqual([true, true]);
    for (const id of [...NOT_IDS, generate().slice(1), '0'.repeat(18)])
      expect(generate.isValid(id)).toBe(false);
    expect([ids.createGenerator()().length, ids.token(alphabets.hexLower).length]).toEqual([
      26, 64,
    ]);
  });

  it('are exactly uniform over every byte value', () => {
    const text = ids.createGenerator({
      length: 464,
      alphabet: alphabets.base58,
      random: countingBytes(),
    })();
    expect([...tally(text).values()]).toEqual(Array(58).fill(8));
  });

  it('refuse contradictory and bad options', () => {
    const contradictory = [
      { bits: 64, length: 5 },
      { total: 10 },
      { risk: 10 },
      { bits: 1, total: 9, risk: 9 },
    ];
    for (const options of [
      ...contradictory,
      { bits: -1 },
      { bits: '64' },
      { random: 1 },
      128,
      null,
    ]) {
      expect(codeOf(() => ids.createGenerator(options))).toBe('INVALID_OPTION');
    }
    for (const length of BAD_SIZES)
      expect(codeOf(() => ids.createGenerator({ length }))).toBe('INVALID_SIZE');
    for (const alphabet of BAD_ALPHABETS)
      expect(codeOf(() => ids.token(alphabet))).toBe('INVALID_ALPHABET');
    expect(codeOf(() => ids.createGenerator({ bits: 1e12 }))).toBe('INVALID_SIZE');
  });
});
