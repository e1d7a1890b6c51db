// Each `*.test-d.ts` has assertions about types, which hold if it compiles.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGES, ROOT } from './workspace.js';

const PROJECTS = [...PACKAGES.map((name) => `packages/${name}`), 'tooling/e2e']
  .map((folder) => `${folder}/test/tsconfig.json`)
  .filter((path) => existsSync(join(ROOT, path)));

it.each(PROJECTS)('%s compiles', (path) => {
  const options = { cwd: ROOT, encoding: 'utf8' };
  const { status, stdout } = spawnSync(
    join(ROOT, 'node_modules/.bin/tsc'),
    ['--project', path],
    options,
  );
  expect([status, stdout]).toEqual([0, '']);
});
