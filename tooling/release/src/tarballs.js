import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ensureInstalled, pnpm, ROOT } from '../../bootstrap/src/workspace.js';

/**
 * @typedef {{ name: string, version: string, private?: boolean, dependencies?: Record<string, string> }} Manifest
 * @typedef {{ name: string, version: string, file: string, bytes: Buffer, digest: string }} Tarball
 */

/** @returns {Manifest[]} Those of the published packages. */
export function readManifests() {
  return readdirSync(join(ROOT, 'packages'))
    .map((each) => JSON.parse(readFileSync(join(ROOT, 'packages', each, 'package.json'), 'utf8')))
    .filter((manifest) => !manifest.private);
}

/**
 * @param {{ name: string, version: string }} manifest
 * @returns {string} The name that pnpm gives its tarball.
 */
export function fileNameOf({ name, version }) {
  return `ids-${name.slice('@ids/'.length)}-${version}.tgz`;
}

/**
 * The SHA-256 of a tarball's contents. The gzip is left out, since it can depend on the machine.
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
 * @param {Manifest[]} manifests
 * @returns {Tarball[]}
 */
export function pack(manifests) {
  const filters = manifests.map(({ name }) => `--filter=${name}`);
  ensureInstalled();
  pnpm(['exec', 'turbo', 'run', 'build', ...filters]);
  const folder = mkdtempSync(join(tmpdir(), 'ids-pack-'));
  try {
    pnpm([...filters, 'pack', '--pack-destination', folder], 'ignore');
    return manifests.map(({ name, version }) => {
      const file = fileNameOf({ name, version });
      const bytes = readFileSync(join(folder, file));
      return { name, version, file, bytes, digest: digestOf(bytes) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
