import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { ROOT } from '../../bootstrap/src/workspace.js';

/**
 * Runs the `changeset` program, and exits if it fails.
 *
 * @param {string[]} args
 * @returns {void}
 */
export function runChangesets(args) {
  const program = createRequire(ROOT).resolve('@changesets/cli/bin.js');
  const { status } = spawnSync(process.execPath, [program, ...args], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
