import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ensureInstalled, pnpm, ROOT } from '../../bootstrap/src/workspace.js';
import { withLock } from './lock.js';
import { PUBLISHED_FOLDERS } from './packages.js';

/** @typedef {{ name: string, version: string, bytes: Buffer, digest: string }} Tarball */

/**
 * @param {{ name: string, version: string }} manifest
 * @returns {string} The file name that pnpm uses for its tarball.
 */
export function fileNameOf({ name, version }) {
  return `ids-${name.slice('@ids/'.length)}-${version}.tgz`;
}

/**
 * The SHA-256 of a tarball's contents. It is taken after gunzip, since gzip output varies by machine.
 *
 * @param {Buffer} bytes
 * @returns {string}
 */
export function digestOf(bytes) {
  return createHash('sha256').update(gunzipSync(bytes)).digest('hex');
}

/**
 * Builds and packs these packages, in memory.
 *
 * @param {{ name: string, version: string }[]} manifests
 * @returns {Tarball[]}
 */
export function pack(manifests) {
  if (manifests.length === 0) return [];
  // Every run empties `dist`, so two at once would pack tarballs with no code.
  return withLock(join(ROOT, '.turbo/pack.lock'), () => buildAndPack(manifests));
}

/** @type {typeof pack} */
function buildAndPack(manifests) {
  const filters = manifests.map(({ name }) => `--filter=${name}`);
  ensureInstalled();
  // turbo restores a cached build over `dist` without emptying it, which would keep the files of
  // another commit's build.
  for (const each of PUBLISHED_FOLDERS)
    rmSync(join(each, 'dist'), { recursive: true, force: true });
  pnpm(['exec', 'turbo', 'run', 'build', ...filters]);
  return inTemporaryFolder((folder) => {
    pnpm([...filters, 'pack', '--pack-destination', folder], 'ignore');
    return manifests.map(({ name, version }) => {
      const bytes = readFileSync(join(folder, fileNameOf({ name, version })));
      return { name, version, bytes, digest: digestOf(bytes) };
    });
  });
}

/** @type {<Result>(work: (folder: string) => Result) => Result} */
export function inTemporaryFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'ids-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
