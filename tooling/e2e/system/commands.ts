import { execFile, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../test/workspace.js';

/**
 * The environment of a user's shell, without the variables that turbo, vitest and the package
 * manager add.
 */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:npm_(?!config_registry$)|pnpm_|turbo_|vitest|node_env$|node_path$|init_cwd$)/i.test(
          name,
        ),
    ),
  ),
  TURBO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

/** Runs a program to its end, and throws with its output unless it succeeds. */
export function run(cwd, program, args, env = {}) {
  const result = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { ...USER_ENV, ...env },
    maxBuffer: 2 ** 28,
    timeout: 550_000,
  });
  if (result.status !== 0) {
    throw new Error(
      `${program} ${args.join(' ')} failed\n${result.error ?? ''}${result.stdout}${result.stderr}`,
    );
  }
  return result;
}

/** Like `run`, but async, so that a server in this process can keep responding. */
export function runAsync(cwd, program, args, env = {}) {
  return promisify(execFile)(program, args, {
    cwd,
    env: { ...USER_ENV, ...env },
    maxBuffer: 2 ** 28,
  });
}

/** Lets a copy of the repository reuse the checkout's builds, wherever its sources are the same. */
export const SHARED_BUILDS = { TURBO_CACHE_DIR: join(ROOT, '.turbo/cache') };

export function emptyProject(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }');
  return folder;
}

export function commitAll(folder) {
  run(folder, 'git', ['add', '--all']);
  run(folder, 'git', ['commit', '--quiet', '--allow-empty', '--message', 'Test']);
}

export function createRepository(folder) {
  run(folder, 'git', ['init', '--quiet', '--initial-branch', 'main']);
  run(folder, 'git', ['config', 'user.name', 'test']);
  run(folder, 'git', ['config', 'user.email', 'test@example.invalid']);
  commitAll(folder);
  return folder;
}

/** Copies the working tree's files into a folder, with nothing installed or built. */
export function copyWorkingTree(folder) {
  const listed = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.stdout
    .split('\0')
    .filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  return folder;
}

/** Applies any pending changesets, as is done before a change lands. */
export function applyChangesets(folder, env) {
  if (readdirSync(join(folder, '.changeset')).some((file) => file.endsWith('.md'))) {
    run(folder, 'node', ['tooling/bootstrap/src/pnpm.js', 'changeset', 'version'], env);
  }
  commitAll(folder);
}
