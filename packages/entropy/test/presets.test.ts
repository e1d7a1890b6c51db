import { expect, it } from 'vitest';
import { sessionId } from '../src/index.js';

it('follows a change of alphabet between calls', () => {
  expect(sessionId('ab')).toMatch(/^[ab]{128}$/);
  expect(sessionId('wxyz')).toMatch(/^[w-z]{64}$/);
});
