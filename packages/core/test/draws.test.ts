// Which bytes each kind of text draws. A seed gives the same IDs only while this stays the same.
import { codeOf, constantBytes, countingBytes } from '@ids/testing';
import { describe, expect, it, vi } from 'vitest';
import { firstCopy } from './copy.js';

async function drawingOn(source) {
  const core = await firstCopy();
  core.setRandomSource(source);
  return core;
}

it('uses the pool to its last byte', async () => {
  const source = vi.fn(countingBytes());
  const { take, setRandomSource } = await drawingOn(source);
  expect([take(1000), take(24), take(1)]).toEqual([0, 1000, 0]);
  expect(source.mock.calls).toEqual([[1024], [4096]]);
  expect(() => setRandomSource(5)).toThrow('random must be a function');
});

it('needs no source for no bytes, but needs one for a first symbol', async () => {
  vi.stubGlobal('crypto', undefined);
  await firstCopy();
  const { randomBytes, randomString } = await import('../src/index.js');
  expect([randomBytes(0).length, codeOf(() => randomString(1))]).toEqual([0, 'NO_SECURE_RANDOM']);
});

describe('URL-safe text', () => {
  it.each([
    [[21, 483], 1],
    [[21, 484], 2],
    [[504, 1], 2],
    [[505, 1], 3],
  ])('of the sizes %j draws %i chunks', async (sizes, chunks) => {
    const { urlText, take } = await drawingOn(constantBytes(0));
    take(0);
    expect(sizes.map((size) => urlText.take(size))).toEqual(sizes.map((size) => 'A'.repeat(size)));
    // Two chunks of 378 bytes fit in the first fill.
    expect(take(0)).toBe(chunks === 3 ? 378 : 378 * chunks);
  });

  it('is base64url across chunks where there is no Buffer', async () => {
    const expected = Buffer.from(countingBytes()(756)).toString('base64url');
    const { urlText } = await drawingOn(countingBytes());
    vi.stubGlobal('Buffer', undefined);
    const text = urlText.take(1008);
    vi.unstubAllGlobals();
    expect(text).toBe(expected);
  });
});

describe('sampled text', () => {
  it("comes from the caller's source alone, if one is given", async () => {
    const { sampleText, toAlphabet } = await drawingOn(constantBytes(0));
    expect(sampleText(toAlphabet('ab'), 3, constantBytes(1))).toBe('bbb');
  });

  it('may be longer than one draw from the pool', async () => {
    const { sampleText, toAlphabet } = await drawingOn(constantBytes(1));
    expect(sampleText(toAlphabet('ab'), 1025)).toBe('b'.repeat(1025));
  });

  it('needs no source to be empty', async () => {
    const { sampleText, toAlphabet } = await drawingOn(() => expect.unreachable());
    expect(sampleText(toAlphabet('ab'), 0)).toBe('');
  });

  it('throws after more than 1,000 rejections in a row', async () => {
    const { checkRejectedRun } = await firstCopy();
    checkRejectedRun(1000);
    expect(() => checkRejectedRun(1001)).toThrow('random must vary; got 1001 unusable values');
  });
});

describe('text in pairs of symbols', () => {
  it.each([
    [255, 1],
    [256, 4 * 126 + 3],
  ])('begins after 256 symbols: after %i, one more draws %i bytes', async (size, drawn) => {
    const { randomString, take } = await drawingOn(constantBytes(0));
    randomString(size, 'abc');
    randomString(1, 'abc');
    expect(take(0)).toBe(size + drawn);
  });

  // Nine pairs leave 65,536 % 9 = 7 products to reject: those whose low half is 65,529 or more.
  const LEAST_REJECTED = 7_281;
  const fillOf = (words) => (size) =>
    new Uint8Array(Uint16Array.from({ length: size / 2 }, (_, i) => words(i)).buffer);

  it.each([0, 1])('rejects a word for the least biased value in its half %i', async (half) => {
    const { randomString, setRandomSource } = await drawingOn(constantBytes(0));
    randomString(256, 'abc');
    expect((LEAST_REJECTED * 9) % 65_536).toBe(65_529);
    setRandomSource(fillOf((i) => (i % 4 === half ? LEAST_REJECTED : 60_000)));
    expect(randomString(504, 'abc')).toBe('c'.repeat(504));
  });

  it('draws a new word in place of a rejected one', async () => {
    const { randomString, setRandomSource, take } = await drawingOn(constantBytes(0));
    randomString(256, 'abc');
    setRandomSource(fillOf((i) => (i === 0 ? LEAST_REJECTED : 0)));
    randomString(1, 'abc');
    expect(take(0)).toBe(4 * 126 + 3 + (4 + 3));
  });

  it('counts only rejections that come in a row', async () => {
    const { randomString, setRandomSource } = await drawingOn(constantBytes(0));
    randomString(256, 'abc');
    setRandomSource(fillOf((i) => (i % 62 < 2 ? 0 : LEAST_REJECTED)));
    expect(randomString(4, 'abc')).toBe('aaaa');
  });
});
