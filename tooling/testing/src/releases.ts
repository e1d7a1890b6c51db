// The last release's files, from the repository's history.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { scratchFolder } from './loopback.js';

/** The release that must share leases, counters and SQL functions with today's code. */
export const LAST_RELEASE = '5d6e128';

/** Writes a commit's files into a folder: all, or those that these git pathspecs match. */
export function extractRelease(commit: string, folder: string, ...paths: string[]): string {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status !== 0) {
    throw new Error(
      `This test needs the release ${commit} from git's history. In a shallow clone, run \`git fetch --unshallow\`.`,
    );
  }
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit, ...paths], {
    cwd: execFileSync('git', ['rev-parse', '--show-toplevel'], { encoding: 'utf8' }).trim(),
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return folder;
}

/**
 * Bundles source files of the last release, with its own core, and returns their exports.
 *
 * @param files - Paths under `packages/`.
 */
export function importRelease(...files: string[]): Record<string, unknown> {
  const folder = extractRelease(LAST_RELEASE, scratchFolder('release'), 'packages/*/src/*');
  const contents = files.map((file) => `export * from './packages/${file}';`).join('\n');
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    alias: {
      '@ids/core/format': './packages/core/src/format.ts',
      '@ids/snowflake': './packages/snowflake/src/index.ts',
    },
    bundle: true,
    globalName: 'release',
    write: false,
  }).outputFiles;
  rmSync(folder, { recursive: true });
  return new Function(`${text}; return release`)();
}
