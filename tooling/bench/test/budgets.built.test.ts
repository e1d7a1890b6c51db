import { expect, it } from 'vitest';
import { bundle } from '../src/bundle.js';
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

it('checks a Snowflake layout label in a bundle that does not import `layouts`', async () => {
  const code = bundle("export { createGenerator } from '@ids/snowflake';", { minify: true });
  const { createGenerator } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const twitter = { machineId: 1, epoch: 1_288_834_974_657 };
  expect(createGenerator({ ...twitter, layout: 'twitter' }).nextId()).toBeGreaterThan(0n);
  expect(() => createGenerator({ ...twitter, layout: 'discord' })).toThrow('layout must be');
});
