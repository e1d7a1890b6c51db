// The ledger gives, for each version that has been on main, the digest of its tarball.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../bootstrap/src/workspace.js';

export const LEDGER = 'tooling/release/ledger.txt';

/** @typedef {{ name: string, version: string, digest: string }} Packed */

/**
 * @param {Packed} packed
 * @returns {string}
 */
function lineOf({ name, version, digest }) {
  return `${name}@${version} ${digest}`;
}

/** @returns {string[]} */
export function readLedger() {
  const path = join(ROOT, LEDGER);
  return existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
}

/**
 * @param {string[]} ledger
 * @param {Packed} packed
 * @returns {string | undefined}
 */
function entryOf(ledger, { name, version }) {
  return ledger.find((line) => line.startsWith(`${name}@${version} `));
}

/**
 * Adds the versions that are new. It never changes a line.
 *
 * @param {Packed[]} tarballs
 * @returns {void}
 */
export function record(tarballs) {
  const ledger = readLedger();
  const added = tarballs.filter((each) => !entryOf(ledger, each)).map(lineOf);
  writeFileSync(join(ROOT, LEDGER), `${[...ledger, ...added].join('\n')}\n`);
}

/** @returns {string[]} The packages that the pending changesets will give a new version. */
export function namedByChangesets() {
  return readdirSync(join(ROOT, '.changeset'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => readFileSync(join(ROOT, '.changeset', file), 'utf8').split(/^---$/m)[1] ?? '')
    .flatMap((head) => [...head.matchAll(/(@ids\/[\w-]+)['"]?: *(?:major|minor|patch)/g)])
    .map(([, name]) => name);
}

/**
 * What is wrong with each package whose tarball is not the one that its version names.
 *
 * @param {Packed[]} tarballs
 * @param {string[]} ledger
 * @param {string[]} named - The packages that a pending changeset names.
 * @returns {string[]}
 */
export function findProblems(tarballs, ledger, named) {
  return tarballs
    .filter((each) => !named.includes(each.name) && entryOf(ledger, each) !== lineOf(each))
    .map((each) =>
      entryOf(ledger, each)
        ? `${each.name} has changed since ${each.version}: run \`pnpm changeset\`, and name it`
        : `${each.name} ${each.version} is not in ${LEDGER}: run \`pnpm changeset version\``,
    );
}
