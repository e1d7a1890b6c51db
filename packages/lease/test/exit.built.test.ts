import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('lets a process exit that only holds a lease, though its renewals fail or hang', () => {
  const program = `const { leaseSnowflake, memoryStore } = require('./dist/index.cjs');
    for (const swap of [undefined, () => Promise.reject(new Error('down')), () => new Promise(() => {})]) {
      const store = memoryStore();
      leaseSnowflake({ store, ttlMs: 30 }).then(() => { store.swap = swap ?? store.swap; });
    }
    setTimeout(() => console.log('done'), 100);`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', program], {
    cwd: new URL('..', import.meta.url),
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect([status, stdout, stderr]).toEqual([0, 'done\n', '']);
});
