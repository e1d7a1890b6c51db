// Runs the last release's tests, which are in the folder RELEASED_TESTS, on today's build.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { systemTestConfig } from '@ids/config/vitest';

const root = process.env.RELEASED_TESTS as string;

/** Source files that the released tests import, and where each has moved since. */
const MOVED: Record<string, string> = {
  '../src/v7-state.js': 'packages/core/src/order/uuid-v7.ts',
};

function resolveId(source: string, importer = ''): string | undefined {
  if (!importer.startsWith(root)) return undefined;
  // A release's tests use its own helpers.
  if (source === '@ids/testing') return join(root, 'tooling/testing/src/helpers.ts');
  if (source in MOVED) return realpathSync(join(root, MOVED[source]));
  // If they import the source of an entry, they get today's build of it.
  const built = join(dirname(importer), '../dist', basename(source.replace(/(?<!src)\/index/, '')));
  return source.startsWith('../src/') && existsSync(built) ? realpathSync(built) : undefined;
}

export default {
  plugins: [{ name: 'today', enforce: 'pre', resolveId }],
  ...systemTestConfig({
    root,
    include: ['*/*/test/*.test.ts'],
    fileParallelism: true,
    maxWorkers: 2,
    server: {},
  }),
};
