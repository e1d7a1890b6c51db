// Two holders differ in their marks if any one of their sources differs.
import { expect, it, vi } from 'vitest';
import { createTag, createToken } from '../src/protocol/token.js';

function onHost(create: () => string, word: number, performance: object): string {
  vi.stubGlobal('crypto', { getRandomValues: (words) => words.fill(word) });
  vi.stubGlobal('performance', performance);
  try {
    return create();
  } finally {
    vi.unstubAllGlobals();
  }
}

it('a token is three random words, and the low 32 bits of the start in microseconds', () => {
  expect(onHost(createToken, 35, { timeOrigin: 2 ** 32 + 0.125 })).toBe('zzz3h');
});

it('a tag is a random word, and the time since the start in nanoseconds', () => {
  expect(onHost(createTag, 35, { now: () => 1.679616 })).toBe('z10000');
});

it('a clock that the host lacks is replaced by random symbols', () => {
  expect(onHost(createTag, 35, {})).toMatch(/^z[\w-]{6}$/);
});
