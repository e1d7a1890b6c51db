// Runs the last release's tests, which are in the folder RELEASED_TESTS.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { testConfig } from '@ids/config/vitest';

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
  // Where they import the source of an entry, they get today's build of it.
  const built = join(dirname(importer), '../dist', basename(source));
  return source.startsWith('../src/') && existsSync(built) ? realpathSync(built) : undefined;
}

const { test } = testConfig({ root, include: ['*/*/test/*.test.ts'], maxWorkers: 2 });
const setupFiles = [
  test.setupFiles,
  fileURLToPath(new URL('./change-directory.ts', import.meta.url)),
].flat();

export default {
  plugins: [{ name: 'today', enforce: 'pre', resolveId }],
  test: { ...test, setupFiles },
};
