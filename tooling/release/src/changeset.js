// `pnpm changeset`: runs changesets. After `version`, it also updates the lockfile and the ledger.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, ROOT } from '../../bootstrap/src/workspace.js';
import { record } from './ledger.js';
import { PUBLISHED_FOLDERS, readManifests } from './packages.js';
import { pack } from './tarballs.js';

const args = process.argv.slice(2);
pnpm(['exec', 'changeset', ...args], 1, 0);
if (args[0] !== 'version') process.exit();

const manifests = readManifests();
// An install from git packs the root, so the root has the CLI's version.
const { version } = manifests.find(({ name }) => name === '@ids/cli') ?? {};
const root = join(ROOT, 'package.json');
writeFileSync(
  root,
  readFileSync(root, 'utf8').replace(/"version": ".*"/, `"version": "${version}"`),
);
// Each entry starts with Added, Fixed, Changed or Removed, so the headings of changesets add nothing.
for (const path of PUBLISHED_FOLDERS.map((folder) => join(folder, 'CHANGELOG.md'))) {
  if (!existsSync(path)) continue;
  const text = readFileSync(path, 'utf8').replace(/^### \w+ Changes\n\n/gm, '');
  writeFileSync(path, text.replace(/^( *- .*)\n+(?=- )/gm, '$1\n'));
}
// The lockfile repeats the ranges between our packages.
pnpm(['install', '--no-frozen-lockfile', '--prefer-offline', '--config.confirmModulesPurge=false']);
record(pack(manifests));
