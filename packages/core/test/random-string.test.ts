import { codeOf, constantBytes, countingBytes, looksUniform, tally, times } from '@ids/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { sampleText, toAlphabet } from '../src/format.js';
import { alphabets, randomString, setRandomSource } from '../src/index.js';
import { seededRandom } from '../src/non-secure.js';

afterEach(() => setRandomSource(undefined));

const symbols = (count, first) =>
  String.fromCodePoint(...Array.from({ length: count }, (_, i) => first + i));

describe('uniformity', () => {
  it('is exact over all byte values, for every alphabet size', () => {
    for (let size = 2; size <= 256; size++) {
      const each = Math.floor(256 / size);
      const text = sampleText(toAlphabet(symbols(size, 0x4e00)), 2 * size * each, countingBytes());
      expect([...tally(text).values()]).toEqual(Array(size).fill(2 * each));
    }
  });

  it.each([3, 10, 58, 62, 94, 127])(
    'is exact over all 16-bit values, for pairs of %i symbols',
    (size) => {
      const letters = symbols(size, 1);
      randomString(300, letters);
      // Each 32 bits hold one counted value beside 0xffff, which is never rejected. Zeros follow them.
      const counts = new Map();
      let next = 0;
      const each = Math.floor(65_536 / size ** 2);
      while (next < 65_536) {
        const words = new Uint16Array(512);
        const count = Math.min(126, 65_536 - next);
        for (let i = 0; i < count; i++) words.set([next++, 0xffff], 2 * i);
        setRandomSource(() => new Uint8Array(words.buffer));
        const text = randomString(504, letters);
        for (let i = 0; i < text.length; i += 4) {
          // The padding of zeros spells the first symbol where a counted value has the last.
          if (text[i + 3] === letters[0]) continue;
          counts.set(text.slice(i, i + 2), (counts.get(text.slice(i, i + 2)) ?? 0) + 1);
        }
      }
      expect([counts.size, ...new Set(counts.values())]).toEqual([size ** 2, each]);
    },
  );

  it.each(['url', 'alphanumeric', 'numbers', 'base94', 'binary'])(
    'passes chi-square for %s',
    (name) => {
      setRandomSource(seededRandom(name));
      const ids = times(20_000, () => randomString(21, alphabets[name]));
      expect(looksUniform(ids.join(''), alphabets[name].length)).toBe(true);
      expect(
        looksUniform(
          ids.map((id) => id[20]),
          alphabets[name].length,
        ),
      ).toBe(true);
    },
  );
});

describe('randomString', () => {
  it.each([alphabets.url, 'abc', 'éÿñ', 'абв', '😀😁a', symbols(256, 0)])(
    'returns whole symbols of alphabet %#',
    (letters) => {
      for (const size of [0, 1, 21, 503, 504, 505, 0, 1009, 70_000, 5]) {
        const text = [...randomString(size, letters)];
        expect(text.length).toBe(size);
        expect(text.every((symbol) => letters.includes(symbol))).toBe(true);
      }
    },
  );

  it('repeats no text across IDs of mixed sizes', () => {
    const ids = Array.from({ length: 20_000 }, (_, i) => randomString(16 + ((i * 37) % 600)));
    expect(new Set(ids.flatMap((id) => [id.slice(0, 15), id.slice(-15)])).size).toBe(40_000);
  });

  it('ends in an error where a stuck source returns only rejected values', () => {
    expect(codeOf(() => sampleText(toAlphabet('abc'), 5, constantBytes(255)))).toBe(
      'INVALID_OPTION',
    );
    randomString(300, 'abc');
    // 0x1c71 × 9 is 65,529: the least low half that is rejected.
    setRandomSource((size) => new Uint8Array(new Uint16Array(size / 2).fill(0x1c71).buffer));
    expect(codeOf(() => randomString(5, 'abc'))).toBe('INVALID_OPTION');
  });
});

describe('the native encoders and the portable path', () => {
  async function output() {
    vi.resetModules();
    const core = await import('../src/index.js');
    core.setRandomSource(seededRandom(7));
    return times(200, () => core.randomString(21) + core.randomString(22, alphabets.alphanumeric));
  }
  const broken = () => {
    throw new Error('not on this host');
  };
  const RealBuffer = Buffer;
  const bufferWith = (from) =>
    new Proxy(RealBuffer, { get: (real, key) => (key === 'from' ? from : real[key]) });
  const withSlice = (base64urlSlice) =>
    bufferWith((...args) => Object.assign(RealBuffer.from(...args), { base64urlSlice }));

  it.each([
    ['no TextDecoder', 'TextDecoder', undefined],
    [
      'a TextDecoder that throws',
      'TextDecoder',
      class {
        decode = broken;
      },
    ],
    [
      'a TextDecoder that is wrong',
      'TextDecoder',
      class {
        decode = (bytes) => String(bytes);
      },
    ],
    ['a Buffer with no base64url', 'Buffer', withSlice(undefined)],
    ['a Buffer that gives base64', 'Buffer', withSlice(RealBuffer.prototype.base64Slice)],
  ])('agree on the same bytes, with %s', async (_, name, value) => {
    const native = await output();
    vi.stubGlobal(name, value);
    expect(await output()).toEqual(native);
  });

  it('are both in use on Node', async () => {
    const slice = vi.spyOn(Buffer.prototype, 'base64urlSlice');
    const decode = vi.spyOn(TextDecoder.prototype, 'decode');
    await output();
    expect(Math.min(slice.mock.calls.length, decode.mock.calls.length)).toBeGreaterThan(5);
  });
});
