// Set-ups that would repeat IDs, on real processes and threads.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';

mkdirSync('node_modules/.cache', { recursive: true });

/** Runs `call` in two workers of this kind, each with its own `WORKER_ID`, and returns their results. */
function inWorkers(kind, call) {
  const file = 'node_modules/.cache/workers.cjs';
  writeFileSync(
    file,
    `const ids = require('../../dist/index.cjs');
    const cluster = require('node:cluster');
    const { Worker, isMainThread } = require('node:worker_threads');
    if (isMainThread && cluster.isPrimary) {
      for (const WORKER_ID of ['1', '2']) {
        if (${kind === 'cluster'}) cluster.fork({ WORKER_ID });
        else new Worker(__filename, { env: { ...process.env, WORKER_ID } });
      }
    } else {
      try { console.log(String(${call})); } catch (error) { console.log(error.message); }
      cluster.worker?.disconnect();
    }`,
  );
  const env = { MACHINE_ID: '7', HOSTNAME: 'web-3' };
  return execFileSync(process.execPath, [file], { env, encoding: 'utf8' })
    .trim()
    .split('\n')
    .sort();
}

it.each(['cluster', 'thread'])('lets no two %s workers have one machine ID by default', (kind) => {
  for (const call of ['ids.machineIdFromEnv()', 'ids.machineIdFromHostname()', 'ids.snowflake()'])
    expect(inWorkers(kind, call)).toEqual(Array(2).fill(expect.stringContaining('@ids/lease')));
  const named = "ids.getMachineId(ids.snowflake({ machineId: ids.machineIdFromEnv('WORKER_ID') }))";
  expect(inWorkers(kind, named)).toEqual(['1', '2']);
});

it('does not start with the current time as its epoch', () => {
  // A whole second would pass, and the clock is at one once in a thousand runs.
  const program = `const now = Date.now();
    require('./dist/index.cjs').createGenerator({ machineId: 1, epoch: now % 1000 ? now : now - 1 });`;
  expect(() => execFileSync(process.execPath, ['-e', program], { stdio: 'pipe' })).toThrow(
    'a restart repeats',
  );
});
