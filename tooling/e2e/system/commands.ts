import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../test/workspace.js';

/** The environment of a user's shell: less what turbo, vitest and the package manager have added. */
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

export function emptyProject(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }');
  return folder;
}

export function commitAll(folder) {
  run(folder, 'git', ['add', '--all']);
  run(folder, 'git', ['commit', '--quiet', '--allow-empty', '--message', 'Test']);
}

/** A repository of the working tree as it stands, with nothing installed or built. */
export function copyRepository(folder) {
  const files = run(ROOT, 'git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]).stdout.split('\0');
  for (const file of files.filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  run(folder, 'git', ['init', '--quiet', '--initial-branch', 'main']);
  run(folder, 'git', ['config', 'user.name', 'test']);
  run(folder, 'git', ['config', 'user.email', 'test@example.invalid']);
  commitAll(folder);
  return folder;
}
