// The packages of this clone that are published.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../bootstrap/src/workspace.js';
import { UserError } from './user-error.js';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/** @type {(folder: string) => Manifest & { private?: boolean }} */
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** `packages/` may also contain stray files, and the ignored leftovers of another commit. */
export const PUBLISHED_FOLDERS = readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name))
  .filter((folder) => existsSync(join(folder, 'package.json')) && !manifestIn(folder).private);

/** @returns {Manifest[]} */
export function readManifests() {
  return PUBLISHED_FOLDERS.map(manifestIn);
}

/**
 * Converts names such as `ulid` to `@ids/ulid`, and checks that each package exists.
 *
 * @param {string[]} names
 * @returns {string[]}
 */
export function fullNames(names) {
  const known = readManifests().map(({ name }) => name);
  const full = names.map((name) => `@ids/${name.replace(/^@ids\//, '')}`);
  const unknown = full.filter((name) => !known.includes(name));
  if (unknown.length === 0) return full;
  throw new UserError(`no package is named ${unknown.join(', ')}; there are ${known.join(', ')}`);
}

/**
 * The manifests of all that a package depends on, directly or not. Dependencies come first.
 *
 * @param {string} name
 * @param {Manifest[]} manifests
 * @returns {Manifest[]}
 */
export function dependenciesOf(name, manifests) {
  const { dependencies = {} } = manifests.find((each) => each.name === name) ?? {};
  return manifests
    .filter((each) => each.name in dependencies)
    .flatMap((each) => [...dependenciesOf(each.name, manifests), each]);
}
