import { expect, it } from 'vitest';
import { generating, otherCalls } from '../src/rows/index.js';
import { keptBytes } from '../src/runtimes.js';
import { bundleSize, sizeBudgets } from '../src/sizes.js';

it.each(sizeBudgets)(
  'importing $name adds at most $budget B to a bundle',
  ({ name, module, budget }) => {
    expect(bundleSize(name, module)).toBeLessThanOrEqual(budget);
  },
);

it.each([...generating, ...otherCalls].filter(({ memoryBudget }) => memoryBudget))(
  'a kept ID of $name holds at most $memoryBudget B',
  ({ ours, memoryBudget }) => {
    const bytes = keptBytes(ours);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(memoryBudget);
  },
);

it("sees the memory that a kept ID of nanoid's holds", () => {
  expect(keptBytes(generating[0].peers[0])).toBeGreaterThan(30_000);
});

it.each(sizeBudgets.filter(({ module }) => module.endsWith('/tiny')))(
  '$name of $module is smaller than the original',
  ({ name, module, peer }) => {
    expect(bundleSize(name, module)).toBeLessThan(bundleSize(...peer));
  },
);
