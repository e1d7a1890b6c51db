// `pnpm changeset`: runs changesets. After `version`, it also updates the lockfile and the ledger.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, ROOT } from '../../bootstrap/src/workspace.js';
import { runChangesets } from './changesets-cli.js';
import { record } from './ledger.js';
import { readManifests } from './packages.js';
import { pack } from './tarballs.js';

const args = process.argv.slice(2);
runChangesets(args);
if (args[0] !== 'version') process.exit();

const manifests = readManifests();
// An install from git packs the root, so the root has the CLI's version.
const { version } = manifests.find(({ name }) => name === '@ids/cli') ?? {};
const root = join(ROOT, 'package.json');
writeFileSync(
  root,
  readFileSync(root, 'utf8').replace(/"version": ".*"/, `"version": "${version}"`),
);
// The lockfile repeats the ranges between our packages.
pnpm(['install', '--no-frozen-lockfile', '--prefer-offline']);
record(pack(manifests));
