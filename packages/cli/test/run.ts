import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/ids.cjs', import.meta.url));

/** Runs the built program. `args` is an array, or words between spaces. */
export function ids(args, input = '', env = {}) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], {
    input,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr, lines: stdout.split('\n').slice(0, -1) };
}

/** Runs a bash command in which `ids` is the built program, under these Node flags. */
export function shell(command, nodeFlags = '') {
  const script = `set -o pipefail; ids() { "$NODE" ${nodeFlags} "$CLI" "$@"; }; ${command}`;
  return spawnSync('bash', ['-c', script], {
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, CLI },
  });
}
