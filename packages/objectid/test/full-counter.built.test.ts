import { expect, it } from 'vitest';
import { objectIdFactory } from '../src/index.js';

it('steps the process value rather than repeat an ID after 2^24', () => {
  const next = objectIdFactory({ random: () => Uint8Array.of(0, 0, 0, 1, 255, 0, 0, 7) });
  const first = next(0);
  for (let i = 2; i < 2 ** 24; i++) next(0);
  expect([first, next(0), next(0)]).toEqual([
    '0000000000000001ff000007',
    '0000000000000001ff000006',
    '000000000000000200000007',
  ]);
});
