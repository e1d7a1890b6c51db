// Reads and replaces the manifest inside a tarball.
import { gunzipSync, gzipSync } from 'node:zlib';
import { createTar, parseTar } from 'nanotar';

/** @typedef {import('./packages.js').Manifest} Manifest */

const MANIFEST = 'package/package.json';
/** The fixed date that npm and pnpm also use, so that a tarball is reproducible. */
const MTIME = Date.UTC(1985, 9, 26, 8, 15);
/** An archive ends with two empty blocks, which `createTar` does not always add. */
const END_OF_ARCHIVE = new Uint8Array(1024);

/** @type {(tarball: Buffer) => Manifest} */
export function manifestOf(tarball) {
  const files = parseTar(gunzipSync(tarball));
  return JSON.parse(files.find(({ name }) => name === MANIFEST)?.text ?? '');
}

/**
 * Returns a tarball with the same files and a changed manifest.
 *
 * @param {Buffer} tarball
 * @param {(manifest: Manifest) => object} change
 * @returns {Buffer}
 */
export function repack(tarball, change) {
  const files = parseTar(gunzipSync(tarball)).map((file) => ({
    name: file.name,
    data:
      file.name === MANIFEST
        ? JSON.stringify(change(JSON.parse(file.text)), null, 2)
        : (file.data ?? new Uint8Array()),
    attrs: { mode: file.attrs?.mode?.trim(), uid: 0, gid: 0, mtime: MTIME },
  }));
  return gzipSync(Buffer.concat([createTar(files), END_OF_ARCHIVE]));
}
