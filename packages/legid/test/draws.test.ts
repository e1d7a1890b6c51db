import { setRandomSource } from '@ids/core';
import { afterEach, expect, it } from 'vitest';
import { createId, verifyIdSync } from '../src/index.js';

afterEach(() => setRandomSource(undefined));

it('is shaped by the bytes that follow its first', async () => {
  const idFrom = (third) => {
    setRandomSource((size) => new Uint8Array(size).fill(1).fill(third, 2, 3));
    return createId();
  };
  const ids = [await idFrom(2), await idFrom(3)];
  expect([ids[0] === ids[1], ...ids.map((id) => verifyIdSync(id))]).toEqual([false, true, true]);
});
