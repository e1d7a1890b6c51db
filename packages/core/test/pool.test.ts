import { webcrypto } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { BAD_SIZES, codeOf, constantBytes, looksUniform, times } from '@ids/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { IdError, randomBytes, randomString, reseed, setRandomSource } from '../src/index.js';
import { insecureRandom, seededRandom } from '../src/non-secure.js';

afterEach(() => setRandomSource(undefined));

describe('randomBytes', () => {
  it.each([0, 1, 1025, 65_537, 1_048_576])('returns %i bytes in a buffer of their own', (size) => {
    const bytes = randomBytes(size);
    expect([bytes.length, bytes.buffer.byteLength]).toEqual([size, size]);
  });

  it('hands out no byte twice, across refills of every size', () => {
    const blocks = times(20_000, () => Buffer.from(randomBytes(17)).toString('hex'));
    expect(new Set(blocks).size).toBe(blocks.length);
  });

  it('rejects a bad size and leaves the pool where it was', () => {
    setRandomSource(seededRandom(1));
    const expected = times(BAD_SIZES.length, () => [randomBytes(8), randomString(21)]);
    setRandomSource(seededRandom(1));
    const actual = BAD_SIZES.map((size) => {
      expect(codeOf(() => randomBytes(size))).toBe('INVALID_SIZE');
      expect(codeOf(() => randomString(size))).toBe('INVALID_SIZE');
      return [randomBytes(8), randomString(21)];
    });
    expect(actual).toEqual(expected);
  });

  it('never offers the bytes of a refill that threw half-way', () => {
    let calls = 0;
    vi.stubGlobal('crypto', {
      getRandomValues(bytes) {
        if (++calls % 2 === 1) return webcrypto.getRandomValues(bytes);
        bytes.fill(7, 0, bytes.length / 2);
        throw new Error('entropy ran dry');
      },
    });
    reseed();
    const ids = [];
    let failures = 0;
    for (let i = 0; i < 20_000; i++) {
      if (codeOf(() => ids.push(randomString(21))) === 'NO_SECURE_RANDOM') failures++;
    }
    expect(failures).toBeGreaterThan(3);
    expect(new Set(ids).size).toBe(20_000 - failures);
  });
});

describe('the platform source', () => {
  it.each([
    ['missing', undefined],
    ['without getRandomValues', {}],
    ['throwing', { getRandomValues: () => expect.unreachable() }],
    ['a stub that writes nothing', { getRandomValues: (bytes) => bytes }],
    ['filling a copy', { getRandomValues: (bytes) => webcrypto.getRandomValues(bytes.slice()) }],
  ])('is an error that names the remedy when %s', (_, crypto) => {
    randomBytes(100_000);
    vi.stubGlobal('crypto', crypto);
    // Whatever is pooled runs out, and the old bytes must not be used again.
    expect(codeOf(() => randomBytes(100_000))).toBe('NO_SECURE_RANDOM');
    expect(() => randomBytes(100_000)).toThrow(/polyfill.*setRandomSource/);
  });

  it('is not touched at import, and a later polyfill that returns nothing is seen', async () => {
    vi.stubGlobal('crypto', undefined);
    vi.resetModules();
    const core = await import('../src/index.js');
    expect(codeOf(() => core.randomString(21))).toBe('NO_SECURE_RANDOM');
    const sizes = [];
    vi.stubGlobal('crypto', {
      getRandomValues(bytes) {
        sizes.push(bytes.length);
        webcrypto.getRandomValues(bytes);
      },
    });
    expect(core.randomString(200_000)).toMatch(/^[\w-]{200000}$/);
    expect([sizes[0], Math.max(...sizes)]).toEqual([1024, 65_536]);
  });
});

describe('setRandomSource', () => {
  it('drops pooled bytes and ready-made text at once', () => {
    times(100, () => [randomBytes(4), randomString(5), randomString(5, 'xyz')]);
    setRandomSource(constantBytes(0));
    expect([...randomBytes(2), randomString(3), randomString(3, 'xyz')]).toEqual([
      0,
      0,
      'AAA',
      'xxx',
    ]);
  });

  it.each([
    [() => 0.5, 'INVALID_OPTION'],
    [(size) => new Uint16Array(size), 'INVALID_OPTION'],
    [(size) => new Uint8Array(size - 1), 'INSUFFICIENT_BYTES'],
  ])('checks the answer of %s', (source, code) => {
    setRandomSource(source);
    expect(codeOf(() => randomBytes(1))).toBe(code);
  });

  it('takes bytes from another realm', () => {
    setRandomSource((size) => runInNewContext(`new Uint8Array(${size}).fill(9)`));
    expect([...randomBytes(2)]).toEqual([9, 9]);
  });

  it('keeps the source that it has when given a bad one', () => {
    setRandomSource(constantBytes(3));
    expect(codeOf(() => setRandomSource(null))).toBe('INVALID_OPTION');
    expect([...randomBytes(1)]).toEqual([3]);
  });
});

describe('non-secure sources', () => {
  it('returns one stream for a seed, however it is cut, and another for the next seed', () => {
    const cut = seededRandom(42);
    expect([...cut(3), ...cut(5)]).toEqual([...seededRandom(42)(8)]);
    expect(seededRandom(43)(8)).not.toEqual(seededRandom(42)(8));
    expect(looksUniform(seededRandom('text')(200_000), 256)).toBe(true);
    expect(codeOf(() => seededRandom(Number.NaN))).toBe('INVALID_OPTION');
  });

  it('scales Math.random to bytes', () => {
    vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0.999_999);
    expect([...insecureRandom(2)]).toEqual([0, 255]);
  });
});

describe('IdError', () => {
  it('returns the argument, the expectation and the value, cut short', () => {
    expect(() => randomBytes(2.5)).toThrow(IdError);
    expect(() => randomBytes(2.5)).toThrow('size must be an integer from 0 to 1048576; got 2.5');
    expect(() => randomBytes('9'.repeat(5000))).toThrow(/got "9{12}"\.\.\. \(5000 characters\)$/);
  });
});
