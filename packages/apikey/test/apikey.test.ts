import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { resetState } from '@ids/core/non-secure';
import {
  codeOf,
  constantBytes,
  countingBytes,
  NOT_IDS,
  nearMisses,
  tally,
  times,
} from '@ids/testing';
import Base62Token from 'base62-token';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { defineApiKey } from '../src/index.js';

afterEach(() => resetState());

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const { generate, is, hash, hint, verify, pattern } = defineApiKey('acme_live');

it('returns thirty zeros their known check', () => {
  expect(defineApiKey('a', { random: constantBytes(0) }).generate()).toMatchObject({
    key: `a_${'0'.repeat(30)}2C8GjS`,
    hint: 'a_…8GjS',
  });
});

it.each([22, 30, 128])('agrees with base62-token and node:crypto at length %i', (length) => {
  resetState(length);
  const reference = Base62Token.create(Base62Token.generateDictionary());
  const ours = defineApiKey('abc', { length });
  for (const issued of times(200, ours.generate)) {
    expect([reference.verify(issued.key), ours.is(reference.generate('abc_', length))]).toEqual([
      true,
      true,
    ]);
    expect(issued).toEqual({
      key: issued.key,
      hash: createHash('sha256').update(issued.key).digest('hex'),
      hint: ours.hint(issued.key),
    });
  }
});

it('rejects every change of one symbol, and anything else', () => {
  const issued = generate();
  const others = [
    ...nearMisses(issued.key).filter((key) => key !== issued.key),
    ...NOT_IDS,
    defineApiKey('acme_test').generate().key,
  ];
  expect(others.filter((key) => is(key) || verify(key, issued.hash))).toEqual([]);
  expect(NOT_IDS.flatMap((key) => [hash, hint].map((use) => codeOf(() => use(key))))).toEqual(
    Array(2 * NOT_IDS.length).fill('INVALID_ID'),
  );
});

it('verifies against its own hash alone', () => {
  const issued = generate();
  const accepted = [...nearMisses(issued.hash), ...NOT_IDS, generate().hash].filter((each) =>
    verify(issued.key, each),
  );
  expect(new Set(accepted.map((each) => each.toLowerCase()))).toEqual(new Set([hash(issued.key)]));
});

it('is found by its pattern wherever it leaks', () => {
  const { key } = generate();
  const leads = ['KEY="', 'Bearer ', 'Bearer%20', 'k%3D', '\\n', '\\u0022', 'KEY_', '\x1b[31m'];
  const texts = leads.flatMap((lead) => ['"', '_old', '0', ''].map((tail) => lead + key + tail));
  expect(texts.flatMap((text) => text.match(new RegExp(pattern, 'g')))).toEqual(
    texts.map(() => key),
  );
  expect(key.slice(0, -1)).not.toMatch(new RegExp(pattern));
});

it.each([
  ['has none', undefined],
  ['throws', () => JSON.parse('{')],
  ['is wrong', () => ({ hash: () => '0'.repeat(64) })],
  [
    'throws later',
    () => ({ hash: (_, text) => (text === 'abc' ? sha256(text) : JSON.parse('{')) }),
  ],
])("returns the same hashes where the host's SHA-256 %s", async (_, getBuiltinModule) => {
  const issued = times(200, generate);
  vi.resetModules();
  const fresh = (await import('../src/index.js')).defineApiKey('acme_live');
  vi.stubGlobal('process', { getBuiltinModule });
  const hashes = issued.map(({ key }) => fresh.hash(key));
  vi.unstubAllGlobals();
  expect(hashes).toEqual(issued.map(({ key }) => sha256(key)));
  expect(hashes).toEqual(issued.map((each) => each.hash));
});

it('is exactly uniform over every byte value', () => {
  const bodies = times(2, defineApiKey('a', { length: 124, random: countingBytes() }).generate).map(
    ({ key }) => key.slice(2, -6),
  );
  expect([...tally(bodies.join('')).values()]).toEqual(Array(62).fill(4));
});

describe('with old formats', () => {
  const issued = [defineApiKey('acme'), defineApiKey('shop_live', { length: 40 })].map((old) =>
    old.generate(),
  );
  const keys = defineApiKey('acme', {
    length: 40,
    oldFormats: [{ length: 30 }, { prefix: 'shop_live' }],
  });

  it.each(issued)('reads $hint as the definition that issued it did', ({ key, hash, hint }) => {
    expect([keys.is(key), keys.hash(key), keys.hint(key), keys.verify(key, hash)]).toEqual([
      true,
      hash,
      hint,
      true,
    ]);
    expect(keys.is(`${key.slice(0, -1)}${key.endsWith('0') ? 1 : 0}`)).toBe(false);
  });

  it('issues the current format, and accepts no other mix of prefix and length', () => {
    expect(keys.generate().key).toMatch(/^acme_\w{46}$/);
    expect(keys.is(defineApiKey('shop_live').generate().key)).toBe(false);
  });

  it('finds each key whole', () => {
    const all = [keys.generate(), ...issued].map(({ key }) => key);
    expect(`=${all.join('%20')}`.match(new RegExp(keys.pattern, 'g'))).toEqual(all);
  });

  it.each([[{}], [['old']], [[{ size: 30 }]], [[{ prefix: 'A' }]], [[{ length: 5 }]]])(
    'rejects %j',
    (oldFormats) => {
      expect(codeOf(() => defineApiKey('acme', { oldFormats }))).toMatch(/^INVALID_/);
    },
  );
});

it('puts no key in an error', () => {
  const { key } = defineApiKey('other').generate();
  for (const call of [() => hash(key), () => hint(key), () => defineApiKey(key)]) {
    expect(call).toThrow(expect.toSatisfy((error) => !inspect(error).includes(key.slice(6, 14))));
  }
});

it('rejects a bad definition', () => {
  for (const prefix of ['', '_a', 'a_', 'Acme', 'a-b', 'a'.repeat(64), undefined]) {
    expect(codeOf(() => defineApiKey(prefix))).toBe('INVALID_OPTION');
  }
  for (const length of [21, 129, 30.5, '30'])
    expect(codeOf(() => defineApiKey('a', { length }))).toBe('INVALID_SIZE');
});
