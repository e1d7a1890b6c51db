import { codeOf } from '@ids/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { collisionProbability, collisionReport, countForProbability } from '../src/index.js';

/** The birthday product, in fixed point with 200 bits after the point. */
function exact(count, space) {
  const one = 1n << 200n;
  let distinct = one;
  for (let i = 1; i < count; i++)
    distinct = (distinct * BigInt(Math.max(0, space - i))) / BigInt(space);
  return Number(one - distinct) / Number(one);
}

it.each([
  [2, [2, 3]],
  [16, [2, 5, 16, 17]],
  [365, [2, 23, 70, 365, 366]],
  [2 ** 21, [9999, 10_000, 10_001]],
  [2 ** 26, [10_000, 10_001, 40_000]],
  [2 ** 52, [2, 10_001]],
])('equals the exact product in a space of %i', (space, counts) => {
  for (const count of counts) {
    expect(collisionProbability(count, Math.log2(space)) / exact(count, space)).toBeCloseTo(1, 11);
  }
});

it('is right near 0 and near 1', () => {
  expect(collisionProbability(1e9, 126).toPrecision(4)).toBe('5.877e-21');
  expect(collisionProbability(2, 1000) / 2 ** -1000).toBeCloseTo(1, 12);
  expect(collisionProbability(2 ** 600, 1200)).toBeCloseTo(1 - Math.exp(-0.5), 12);
  expect([
    collisionProbability(0, 8),
    collisionProbability(1, 0),
    collisionProbability(1e300, 64),
  ]).toEqual([0, 0, 1]);
  expect([0, 1e-30, 0.5, 0.999, 1].map((p) => countForProbability(p, Math.log2(365)))).toEqual([
    1, 2, 23, 70, 366,
  ]);
  expect(countForProbability(1e-18, 128) / 2.608_763_565e10).toBeCloseTo(1, 8);
});

it('finds the least count that reaches a probability', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 1e-20, max: 1 - 1e-9, noNaN: true }),
      fc.integer({ min: 1, max: 70 }),
      (probability, bits) => {
        const count = countForProbability(probability, bits);
        expect(collisionProbability(count, bits)).toBeGreaterThanOrEqual(probability * (1 - 1e-14));
        expect(collisionProbability(count - 1, bits)).toBeLessThan(probability * (1 + 1e-14));
      },
    ),
  );
});

it('reports on a length', () => {
  const report = collisionReport(21);
  expect(report).toMatchObject({ bits: 126, totalPossible: 2n ** 126n });
  expect(
    [report.probabilityForBillion, report.safeCount, report.yearsFor1Percent].map((value) =>
      value.toPrecision(3),
    ),
  ).toEqual(['5.88e-21', '1.09e+19', '4.14e+7']);
  expect(collisionReport(2_000_000, 2).probabilityForBillion).toBe(0);
});

it('rejects what is not a count, a size or a probability', () => {
  const calls = [
    () => collisionProbability(-1, 8),
    () => collisionProbability(5, Number.NaN),
    () => countForProbability(1.1, 8),
    () => collisionReport(5, 1),
  ];
  expect(calls.map(codeOf)).toEqual(Array(4).fill('INVALID_OPTION'));
  expect(codeOf(() => collisionReport(1e12))).toBe('INVALID_SIZE');
});
