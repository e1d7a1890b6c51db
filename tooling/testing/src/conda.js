import { execFileSync } from 'node:child_process';

/** The programs that Debian lacks in these versions, and that their makers do not publish on npm. */
export const CONDA_PACKAGES = {
  mysql: 'mysql=9.6.0',
  node: 'nodejs=24.16.0',
  postgresql13: 'postgresql=13.23',
  postgresql18: 'postgresql=18.6',
};

/**
 * Installs a package from conda-forge into a new folder, with its programs in `bin`. They contain
 * the folder's path, so it cannot be moved. micromamba caches each download.
 *
 * @param {string} spec - One of `CONDA_PACKAGES`.
 * @param {string} folder
 * @returns {void}
 */
export function installFromConda(spec, folder) {
  const options = '--quiet --yes --override-channels --channel conda-forge'.split(' ');
  try {
    execFileSync('micromamba', ['create', ...options, '--prefix', folder, spec], {
      stdio: ['ignore', 2, 2],
    });
  } catch (cause) {
    if (/** @type {NodeJS.ErrnoException} */ (cause).code !== 'ENOENT') throw cause;
    throw new Error(`${spec} comes from conda-forge: put micromamba on PATH`, { cause });
  }
}
