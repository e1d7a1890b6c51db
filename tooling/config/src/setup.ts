import { isMainThread } from 'node:worker_threads';
import fc from 'fast-check';
import { expect } from 'vitest';

// A failure prints this seed and the path to the counterexample.
fc.configureGlobal({ seed: 20_240_101, numRuns: 300 });

// Each test runs in its package's folder. Stryker runs tests in threads, which cannot change folder.
const folder = expect.getState().testPath?.replace(/[\\/](?:test|system)[\\/][^\\/]+$/, '');
if (folder && isMainThread) process.chdir(folder);
