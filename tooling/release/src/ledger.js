// The ledger records the digest of the tarball of each version that has been on main.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../bootstrap/src/workspace.js';
import { pack } from './tarballs.js';

const LEDGER = 'tooling/release/ledger.txt';

/** @typedef {{ name: string, version: string, digest: string }} Packed */

/** @type {(packed: Packed) => string} */
const lineOf = ({ name, version, digest }) => `${name}@${version} ${digest}`;

/** @returns {string[]} */
function readLedger() {
  return readFileSync(join(ROOT, LEDGER), 'utf8').split('\n').filter(Boolean);
}

/** @type {(ledger: string[], packed: Packed) => string | undefined} */
const entryOf = (ledger, { name, version }) =>
  ledger.find((line) => line.startsWith(`${name}@${version} `));

/** @type {(tarballs: Packed[]) => void} Adds the versions that are new. It never changes a line. */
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
 * Returns a message for each package whose tarball differs from the one recorded for its version.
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

/**
 * Packs these packages, and exits unless each matches the ledger and the ledger has lost no line.
 *
 * @param {{ name: string, version: string }[]} manifests
 * @param {string[]} named - The packages that may differ, because a changeset is pending.
 * @returns {import('./tarballs.js').Tarball[]}
 */
export function packChecked(manifests, named) {
  const ledger = readLedger();
  // A downloaded archive of the repository has no history to compare with.
  const log = ['log', '--patch', '--format=', '--', LEDGER];
  const history = spawnSync('git', log, { cwd: ROOT, encoding: 'utf8' }).stdout ?? '';
  const lost = [...history.matchAll(/^\+(@ids.*)$/gm)]
    .filter(([, line]) => !ledger.includes(line))
    .map(([, line]) => `${LEDGER} has lost the line "${line}": put it back`);
  const tarballs = pack(manifests);
  const problems = [...lost, ...findProblems(tarballs, ledger, named)];
  if (problems.length === 0) return tarballs;
  console.error(problems.join('\n'));
  process.exit(1);
}
