import { expect, it } from 'vitest';
import { restartTime } from '../src/order/uuid-v7.js';

it.each([
  ['a later clock', [6, 5, 9, false], 6],
  ['the same clock', [5, 5, 9, false], -1],
  ['an earlier clock', [1, 5, 2 ** 32 - 2, false], -1],
  ['a spent counter', [1, 5, 2 ** 32 - 1, false], 6],
  ['a reseed', [5, 5, 9, true], 6],
])('steps on %s', (_, state, expected) => {
  expect(restartTime(...state)).toBe(expected);
});
