// A team's repository with vendored packages, and a check of it from a colleague's clone.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { commitAll, createRepository, run, SHARED_BUILDS } from './commands.js';
import { writeFiles } from './projects.js';

/** Runs `vendor` in a clone of our repository, and returns its output. */
export const vendorFrom = (clone, app, ...names) =>
  run(clone, 'pnpm', ['--silent', 'vendor', app, ...names], SHARED_BUILDS).stdout;

/** Makes an ID with each package that the app lists, and prints the versions that made them. */
const PROGRAM = `const { createRequire } = require('module');
  const MAKE = { ulid: (m) => m.ulid(), uuid: (m) => m.v7(), nanoid: (m) => m.nanoid(), typed: (m) => m.typeid('user') };
  const versionIn = (from, name) => from('@ids/' + name + '/package.json').version;
  const found = {};
  for (const [name, make] of Object.entries(MAKE)) {
    if (!require('./package.json').dependencies['@ids/' + name] || make(require('@ids/' + name)).length < 21) continue;
    found[name] = versionIn(require, name);
    if (name === 'typed') found.uuidOfTyped = versionIn(createRequire(require.resolve('@ids/typed')), 'uuid');
  }
  JSON.stringify(found)`;

/** A lone app, or a workspace with the apps `api` and `web`. Every package manager can install it. */
export function createTeam(folder, isLone) {
  const app = (name) => ({ name, version: '1.0.0', private: true });
  writeFiles(folder, {
    '.gitignore': 'node_modules\n.yarn\n*.tgz\n',
    'package.json': { ...app('team'), ...(!isLone && { workspaces: ['apps/*'] }) },
    ...(!isLone && {
      'apps/api/package.json': app('api'),
      'apps/web/package.json': app('web'),
      'pnpm-workspace.yaml': 'packages:\n  - apps/* # ours\n',
    }),
  });
  return createRepository(folder);
}

/**
 * Installs and commits. Then a colleague with no cache clones the repository elsewhere, installs from
 * the lockfile, and runs each app. Returns the versions that each app used.
 */
export async function handOver(registry, manager, folder, apps) {
  await registry.install(manager, folder, { home: `${folder} home` });
  commitAll(folder);
  const theirs = join(folder, '../a colleague');
  rmSync(theirs, { recursive: true, force: true });
  run(folder, 'git', ['clone', '--quiet', '.', theirs]);
  renameSync(folder, `${folder} gone`);
  try {
    await registry.install(manager, theirs, { isFrozen: true });
    expect([registry.takeOurs(), run(theirs, 'git', ['status', '--short']).stdout]).toEqual([
      [],
      '',
    ]);
    return apps.map((app) =>
      JSON.parse(run(join(theirs, app), process.execPath, ['-p', PROGRAM]).stdout),
    );
  } finally {
    renameSync(`${folder} gone`, folder);
  }
}
