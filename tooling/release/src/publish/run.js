// Publishes to a team's own registry, under the team's scope.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import semver from 'semver';
import { packChecked } from '../ledger.js';
import { dependenciesOf, fullNames, readManifests } from '../packages.js';
import { repack } from '../repack.js';
import { digestOf, inTemporaryFolder } from '../tarballs.js';
import { UserError } from '../user-error.js';
import { npm } from './npm.js';

const USAGE = `usage: npm run release -- --registry <url> --scope <@acme> [name…]
  --tag, --otp, --access and --dry-run are passed to npm.
  --scope @ids keeps our names. We do not own that scope, so every project must then map it.`;
const TEXT = /** @type {const} */ ({ type: 'string' });
const TEXTS = { registry: TEXT, scope: TEXT, tag: TEXT, otp: TEXT, access: TEXT };

/** @type {(args: string[]) => import('./npm.js').Target & { names: string[], tag?: string, flags: string[] }} */
function readArguments(args) {
  let parsed;
  try {
    const options = /** @type {const} */ ({ ...TEXTS, 'dry-run': { type: 'boolean' } });
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UserError(`${/** @type {Error} */ (error).message.split('. ')[0]}\n${USAGE}`);
  }
  const { registry, scope, tag, ...others } = parsed.values;
  if (!registry || !scope) throw new UserError(`--registry and --scope are required\n${USAGE}`);
  // The value is not repeated in this error, since it may contain a password.
  if (!/^https?:\/\/[^@/\s]+(?:\/[^?\s]*)?$/.test(registry))
    throw new UserError('--registry must be an http or https URL with no credentials in it');
  if (!/^@[a-z\d][a-z\d_.-]*$/.test(scope))
    throw new UserError(`--scope must be a lowercase npm scope, such as @acme; got "${scope}"`);
  const flags = Object.entries(others).map(([name, value]) => `--${name}=${value}`);
  const names = fullNames(parsed.positionals);
  return { registry: registry.replace(/\/?$/, '/'), scope, tag, flags, names };
}

/** @type {(name: string, scope: string) => string} */
const scoped = (name, scope) => (scope === '@ids' ? name : name.replace('@ids/', `${scope}/ids-`));

/**
 * Renames a package. Its code still imports `@ids/` names, so each dependency becomes an alias.
 *
 * @type {(manifest: import('../packages.js').Manifest, scope: string) => object}
 */
function rename(manifest, scope) {
  const dependencies = manifest.dependencies && { ...manifest.dependencies };
  for (const name in dependencies)
    dependencies[name] = `npm:${scoped(name, scope)}@${dependencies[name]}`;
  return { ...manifest, name: scoped(manifest.name, scope), dependencies };
}

/**
 * Returns whether the registry has this version. A registry that forwards unknown names may offer
 * a stranger's package, so the contents are checked.
 *
 * @type {(spec: string, isOurs: (bytes: Buffer) => boolean, target: import('./npm.js').Target) => boolean}
 */
function isPublished(spec, isOurs, target) {
  return inTemporaryFolder((folder) => {
    const flags = ['--ignore-scripts', '--dry-run=false', '--json=false'];
    const file = npm(['pack', spec, `--pack-destination=${folder}`, ...flags], target);
    if (!file || isOurs(readFileSync(join(folder, file)))) return file !== '';
    throw new UserError(
      `${target.registry} has ${spec} with contents that are not ours, so nothing was published. If it forwards unknown names to another registry, turn that off for ${target.scope}, or use a scope that you own.`,
    );
  });
}

/** @type {(args: string[]) => string} Returns what to print at the end. */
export function publish(args) {
  const { names, flags, tag: chosenTag, ...target } = readArguments(args);
  const { registry, scope } = target;
  const all = readManifests();
  const chosen = all.filter(({ name }) => names.length === 0 || names.includes(name));
  const inOrder = [...new Set(chosen.flatMap((each) => [...dependenciesOf(each.name, all), each]))];
  // A pending changeset is no excuse here: the changed tarball would take the old version's number.
  const missing = packChecked(inOrder, []).flatMap((tarball) => {
    const [name, { version }] = [scoped(tarball.name, scope), tarball];
    const bytes =
      scope === '@ids' ? tarball.bytes : repack(tarball.bytes, (it) => rename(it, scope));
    const latest = npm(['view', `${name}@latest`, 'version', '--json=false'], target);
    const isOlder = Boolean(latest) && semver.lt(version, latest);
    // Apps would install a later version in place of this one. If it is ours, it has our changelog.
    const heading = `# ${tarball.name}\n\n## `;
    if (isOlder) isPublished(`${name}@${latest}`, (it) => gunzipSync(it).includes(heading), target);
    if (!isPublished(`${name}@${version}`, (it) => digestOf(it) === digestOf(bytes), target))
      return { bytes, isOlder };
    console.log(`Skipped ${name}@${version}, which is already there. Its tags are unchanged.`);
    return [];
  });

  const tag = chosenTag ?? npm(['config', 'get', 'tag'], target);
  for (const { bytes, isOlder } of missing) {
    // npm tags each version, so one that is older than `latest` needs another tag.
    const flag = `--tag=${isOlder && tag === 'latest' ? 'older' : tag}`;
    inTemporaryFolder((folder) => {
      writeFileSync(join(folder, 'package.tgz'), bytes);
      npm(['publish', join(folder, 'package.tgz'), flag, ...flags], target);
    });
  }
  if (flags.includes('--dry-run=true')) return '\nThis was a dry run: nothing was published.';

  const { name, version } = chosen.find((each) => each.name === '@ids/uuid') ?? chosen[0];
  const mapping = `\n\n  ${scope}:registry=${registry}\n`;
  return scope === '@ids'
    ? `\nAdd this line to the .npmrc of each project that installs these packages:${mapping}\nWe do not own the @ids scope on the public registry. Without that line, a package manager looks there, and could install someone else's code.`
    : `\nUnless this is your default registry, add this line to each project's .npmrc:${mapping}\nThen install under an alias, to keep the imports that the manual uses:\n\n  npm install ${name}@npm:${scoped(name, scope)}@^${version}`;
}
