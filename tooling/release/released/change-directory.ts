import { expect } from 'vitest';

// Each test runs in its package's folder, as it did.
process.chdir(`${expect.getState().testPath?.replace(/\/test\/[^/]+$/, '')}`);
