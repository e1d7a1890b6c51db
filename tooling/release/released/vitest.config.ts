// Runs the tests in RELEASED_TESTS, which has a folder for each commit.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { testConfig } from '@ids/config/vitest';

const root = process.env.RELEASED_TESTS as string;

/** The CLI's source files that a release's tests import, and where each is today. */
const MOVED: Record<string, string> = {
  '../src/input/decode.js': '../src/input/text/decode.ts',
  '../src/input/lines.js': '../src/input/text/lines.ts',
  '../src/input/json/record.js': '../src/input/records/json/record.ts',
  '../src/input/json/walk.js': '../src/input/records/json/walk.ts',
};

function resolveId(source: string, importer = ''): string | undefined {
  if (!importer.startsWith(root)) return undefined;
  // A release's tests use its own helpers.
  const commit = join(root, importer.slice(root.length).split('/')[1]);
  if (source === '@ids/config/testing') return join(commit, 'tooling/config/src/testing.ts');
  if (source === '@ids/testing') return join(commit, 'tooling/testing/src/helpers.ts');
  if (source in MOVED) return realpathSync(join(dirname(importer), MOVED[source]));
  // Where they import the source of an entry, they get today's build of it.
  const built = join(dirname(importer), '../dist', basename(source));
  return source.startsWith('../src/') && existsSync(built) ? realpathSync(built) : undefined;
}

const { test } = testConfig({ root, include: ['*/*/*/test/*.test.ts'], maxWorkers: 2 });
const setupFiles = [
  test.setupFiles,
  fileURLToPath(new URL('./change-directory.ts', import.meta.url)),
].flat();

export default {
  plugins: [{ name: 'today', enforce: 'pre', resolveId }],
  test: { ...test, setupFiles },
};
