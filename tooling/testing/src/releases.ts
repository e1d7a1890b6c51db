// The commits that count as released, and their files, from the repository's history.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';

/** The oldest first. */
export const RELEASES: readonly string[] = ['6c4f7b6', '974007d', 'c8f8f2c'];

/** Writes a commit's files into a folder: all, or those that these git pathspecs match. */
export function extractRelease(commit: string, folder: string, ...paths: string[]): string {
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit, ...paths], {
    cwd: execFileSync('git', ['rev-parse', '--show-toplevel'], { encoding: 'utf8' }).trim(),
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return folder;
}
