// The commits that count as released, and their files, from the repository's history.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';

export const FIRST_RELEASE = '6c4f7b6';
export const SECOND_RELEASE = '974007d';
export const THIRD_RELEASE = 'c8f8f2c';
export const FOURTH_RELEASE = '576c2cd';

/** Oldest first. */
export const RELEASES: readonly string[] = [
  FIRST_RELEASE,
  SECOND_RELEASE,
  THIRD_RELEASE,
  FOURTH_RELEASE,
];

/** The release that today's build is compared with. Each release was compared with the one before. */
export const LAST_RELEASE: string = RELEASES[RELEASES.length - 1];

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
