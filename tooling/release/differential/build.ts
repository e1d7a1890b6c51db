// Builds a release with its own lockfile and its own tsup configuration.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractRelease } from '@ids/testing/releases';

/** Returns the folder with the built commit. A commit never changes, so the next run reuses it. */
export function buildRelease(commit: string): string {
  const folder = join(tmpdir(), `ids-built-${process.getuid?.()}-${commit}`);
  const stamp = join(folder, '.built');
  if (existsSync(stamp)) return folder;
  rmSync(folder, { recursive: true, force: true });
  extractRelease(commit, folder);
  // The calling pnpm passes on today's settings, which may refer to files that an older commit lacks.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry$)/i.test(name)),
  );
  for (const args of [
    'install --frozen-lockfile --ignore-scripts --prefer-offline',
    '--filter ./packages/* --filter !@ids/web exec tsup --no-dts',
  ]) {
    execFileSync('pnpm', args.split(' '), { cwd: folder, env, stdio: 'pipe', maxBuffer: 2 ** 26 });
  }
  writeFileSync(stamp, '');
  return folder;
}
