// Publishes to a team's own registry, under the `@ids` scope or under the team's.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { NPM, ROOT } from '../../bootstrap/src/workspace.js';
import { packChecked } from './ledger.js';
import { dependenciesOf, fullNames, readManifests } from './packages.js';
import { repack } from './repack.js';
import { UserError } from './user-error.js';

/** @typedef {{ registry: string, scope: string }} Target */

const USAGE = 'usage: npm run release -- --registry <url> [--scope @acme] [name…]';

/**
 * @param {string[]} args
 * @returns {Target & { names: string[] }}
 */
function readArguments(args) {
  const options = /** @type {const} */ ({
    registry: { type: 'string' },
    scope: { type: 'string' },
  });
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UserError(`${/** @type {Error} */ (error).message.split('. ')[0]}\n${USAGE}`);
  }
  const { registry = '', scope = '@ids' } = parsed.values;
  // The value is not repeated in this error, since it may contain a password.
  if (!/^https?:\/\/[^@/\s]+(?:\/[^?\s]*)?$/.test(registry))
    throw new UserError('--registry must be an http or https URL with no credentials in it');
  if (!/^@[a-z\d][\w.-]*$/.test(scope) || scope !== scope.toLowerCase())
    throw new UserError(`--scope must be a lowercase npm scope, such as @acme; got "${scope}"`);
  return { registry: registry.replace(/\/?$/, '/'), scope, names: fullNames(parsed.positionals) };
}

/** @type {(name: string, scope: string) => string} */
const scoped = (name, scope) => (scope === '@ids' ? name : name.replace('@ids/', `${scope}/ids-`));

/**
 * Renames a package. Its code still imports `@ids/` names, so each dependency becomes an alias.
 *
 * @param {import('./packages.js').Manifest} manifest
 * @param {string} scope
 * @returns {object}
 */
function rename(manifest, scope) {
  const renamed = { ...manifest, name: scoped(manifest.name, scope) };
  for (const [name, range] of Object.entries(manifest.dependencies ?? {}))
    renamed.dependencies = {
      ...renamed.dependencies,
      [name]: `npm:${scoped(name, scope)}@${range}`,
    };
  return renamed;
}

/**
 * Runs npm against the registry, with npm's own credentials.
 *
 * @param {string[]} args
 * @param {Target} target
 * @param {RegExp} harmless - Matches the error codes that are an answer, not a failure.
 * @returns {string | undefined} What `npm view` printed, or `undefined` after a harmless error.
 */
function npm(args, { registry, scope }, harmless) {
  // A scope's registry in the user's configuration would take priority over `--registry`.
  const flags = [`--registry=${registry}`, `--${scope}:registry=${registry}`];
  const limits = [
    '--loglevel=error',
    '--fetch-retries=0',
    '--fetch-timeout=60000',
    '--color=false',
  ];
  const [program, ...first] = NPM;
  const { status, stdout, stderr, error } = spawnSync(
    program,
    [...first, ...args, ...flags, ...limits],
    {
      cwd: ROOT,
      encoding: 'utf8',
      // `npm publish` needs the terminal to ask for a one-time password.
      stdio: ['inherit', args[0] === 'publish' ? 'inherit' : 'pipe', 'pipe'],
    },
  );
  if (status === 0) return stdout ?? '';
  const code = /^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1] ?? '';
  if (harmless.test(code)) return undefined;
  let cause = `npm ${args[0]} failed for ${registry}`;
  if (/^E(?:401|403|NEEDAUTH|OTP)$/.test(code))
    cause = `${registry} denied access. Run \`npm login --registry ${registry}\`, as a user who may publish to ${scope}`;
  if (/^E(?:CONN|NOTFOUND|AI_AGAIN|TIMEDOUT|HOST|NET)|TIMEOUT|^FETCH_ERROR/.test(code))
    cause = `${registry} is unreachable`;
  // npm's own message follows, without the stack trace that it prints for a network error.
  const detail = error ?? stderr.split(/^npm error +at /m)[0].trim();
  throw new UserError(`${cause}. It is safe to run this command again.\n${detail}`);
}

/**
 * @param {string[]} args - The command's arguments.
 * @returns {void}
 */
export function publish(args) {
  const { names, ...target } = readArguments(args);
  const { registry, scope } = target;
  const all = readManifests();
  const chosen = all.filter(({ name }) => names.length === 0 || names.includes(name));
  const inOrder = [...new Set(chosen.flatMap((each) => [...dependenciesOf(each.name, all), each]))];
  const missing = inOrder.filter(({ name, version }) => {
    const view = ['view', scoped(name, scope), 'versions', '--json', '--prefer-online'];
    if (!npm(view, target, /^E404$/)?.includes(`"${version}"`)) return true;
    console.log(`Skipped ${scoped(name, scope)}@${version}, which is already there.`);
    return false;
  });

  // A pending changeset is no excuse here: the changed tarball would take the old version's number.
  const tarballs = packChecked(missing, []);
  const folder = mkdtempSync(join(tmpdir(), 'ids-publish-'));
  try {
    for (const { name, version, file, bytes } of tarballs) {
      const path = join(folder, file);
      writeFileSync(path, scope === '@ids' ? bytes : repack(bytes, (each) => rename(each, scope)));
      if (npm(['publish', path], target, /^E(?:409|PUBLISHCONFLICT)$/) === undefined)
        console.log(`Skipped ${scoped(name, scope)}@${version}, which is already there.`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }

  const { name } = chosen.find((each) => each.name === '@ids/uuid') ?? chosen[0];
  const mapping = `\n\n  ${scope}:registry=${registry}\n`;
  console.log(
    scope === '@ids'
      ? `\nAdd this line to the .npmrc of each project that installs these packages:${mapping}\nWe do not own the @ids scope on the public registry. Without that line, a package manager looks there, and could install someone else's code.`
      : `\nUnless this is your default registry, add this line to each project's .npmrc:${mapping}\nThen install under an alias, to keep the imports that the manual uses:\n\n  npm install ${name}@npm:${scoped(name, scope)}`,
  );
}
