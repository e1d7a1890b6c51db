// `npm run --silent pack:all -- [package…]`: writes a tarball of each published package to `tarballs/`.
// Standard output has only the JSON to merge into a project's package.json.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../bootstrap/src/workspace.js';
import { dependenciesOf, fullNames, readManifests } from './packages.js';
import { digestOf, pack } from './tarballs.js';
import { runCommand, UserError } from './user-error.js';

const FOLDER = join(ROOT, 'tarballs');

runCommand('pack:all', (names) => {
  const manifests = readManifests();
  const wanted = names.length > 0 ? fullNames(names) : manifests.map(({ name }) => name);
  const tarballs = pack(manifests).map((each) => ({ ...each, path: join(FOLDER, each.file) }));

  // A tarball is never replaced, because someone's lockfile has its checksum.
  const changed = tarballs.filter(
    ({ path, digest }) => existsSync(path) && digestOf(readFileSync(path)) !== digest,
  );
  if (changed.length > 0) {
    throw new UserError(
      `${changed.map(({ file }) => `tarballs/${file}`).join(', ')} would change, so nothing was written. Give the change a version: run \`pnpm changeset\`, then \`pnpm changeset version\`.`,
    );
  }
  mkdirSync(FOLDER, { recursive: true });
  for (const { path, bytes } of tarballs) if (!existsSync(path)) writeFileSync(path, bytes);

  /** @type {(chosen: string[]) => Record<string, string>} */
  const specsOf = (chosen) =>
    Object.fromEntries(
      tarballs.filter(({ name }) => chosen.includes(name)).map((t) => [t.name, `file:${t.path}`]),
    );
  // Without overrides, a package manager asks the public registry for our packages' dependencies.
  const needed = wanted.flatMap((name) => dependenciesOf(name, manifests));
  const overrides = specsOf(needed.map(({ name }) => name));
  const dependencies = specsOf(wanted);
  const settings = { dependencies, overrides, resolutions: overrides, pnpm: { overrides } };
  console.log(JSON.stringify(settings, null, 2));
  console.error(
    'For pnpm 11 and later, put the overrides in pnpm-workspace.yaml: it reads no others.',
  );
});
