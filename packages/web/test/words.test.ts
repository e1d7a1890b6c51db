import { expect, it } from 'vitest';
import { duration, readAmount } from '../src/words.js';

it.each([
  [47.5, '1 day 23 hours'],
  [1.5, '1 hour 30 minutes'],
  [48, '2 days'],
  [0.3, '18 minutes'],
  [250, '10 days'],
])('formats %d hours as %s', (hours, text) => {
  expect(duration(hours * 3_600_000)).toBe(text);
});

it('reads a comma only as a thousands separator', () => {
  expect(['1,234,567.5', '1 000', '0.000_001'].map(readAmount)).toEqual([1_234_567.5, 1000, 1e-6]);
  for (const text of ['0,001', '1234,567', '1.000,500', ',001', '1,0000'])
    expect(readAmount(text)).toBeNaN();
});
