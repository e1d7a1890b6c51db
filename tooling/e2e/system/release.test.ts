// A release, rehearsed in a scratch copy against a registry on loopback that has no uplink.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, it } from 'vitest';
import { PACKAGES, readJson } from '../test/workspace.js';
import {
  applyChangesets,
  commitAll,
  copyWorkingTree,
  createRepository,
  emptyProject,
  run,
  SHARED_BUILDS,
} from './commands.js';
import { startVerdaccio } from './verdaccio.js';

const { scratch } = inject('paths');
const repository = join(scratch, 'release');
const verdaccio = await startVerdaccio(join(scratch, 'release registry'));
const registry = verdaccio.url;
/** Both the default registry and the scope's are the rehearsal's. */
const env = {
  ...verdaccio.env,
  npm_config_registry: registry,
  npm_config_cache: join(scratch, 'cache'),
  ...SHARED_BUILDS,
};

const versions = () =>
  Object.fromEntries(
    PACKAGES.map((name) => [name, readJson(repository, 'packages', name, 'package.json').version]),
  );
const published = (name) => verdaccio.versionsOf(`@ids/${name}`);

function addChangeset(name, bump) {
  writeFileSync(
    join(repository, `.changeset/${name}.md`),
    `---\n'@ids/${name}': ${bump}\n---\n\nA rehearsal.\n`,
  );
}

/** Releases one changeset, and returns the packages whose versions it changed. */
function release(name, bump) {
  const before = versions();
  addChangeset(name, bump);
  run(repository, 'pnpm', ['changeset', 'version'], SHARED_BUILDS);
  commitAll(repository);
  run(repository, 'pnpm', ['release'], env);
  return PACKAGES.filter((each) => versions()[each] !== before[each]);
}

beforeAll(() => {
  appendFileSync(env.npm_config_userconfig, `registry=${registry}\n@ids:registry=${registry}\n`);
  createRepository(copyWorkingTree(repository));
  run(repository, 'pnpm', ['install', '--frozen-lockfile']);
  applyChangesets(repository, SHARED_BUILDS);
  for (const key of ['registry', '@ids:registry']) {
    const configured = run(repository, 'pnpm', ['config', 'get', key], env).stdout.trim();
    if (configured !== registry) throw new Error(`${key} is ${configured}: not publishing there`);
  }
});
afterAll(verdaccio.stop);

it('publishes every package, then each on its own, and a consumer pins one', async () => {
  const first = versions();
  run(repository, 'pnpm', ['release'], env);
  for (const name of PACKAGES) expect(await published(name)).toEqual([first[name]]);

  expect(release('ulid', 'minor')).toEqual(['ulid']);
  expect(release('core', 'minor')).toEqual(['core']);
  expect(release('snowflake', 'minor')).toEqual(['snowflake']);
  const last = versions();
  expect([await published('ulid'), await published('nanoid')]).toEqual([
    [first.ulid, last.ulid],
    [first.nanoid],
  ]);

  const project = emptyProject(join(scratch, 'pinned'));
  const installed = () =>
    Object.entries(readJson(project, 'package-lock.json').packages)
      .slice(1)
      .map(([path, { version }]) => `${path} ${version}`);
  run(project, 'npm', ['install', '--save-exact', `@ids/ulid@${first.ulid}`], env);
  const pinned = [`node_modules/@ids/core ${last.core}`, `node_modules/@ids/ulid ${first.ulid}`];
  expect(installed()).toEqual(pinned);
  run(project, 'npm', ['install', '@ids/snowflake'], env);
  expect(installed()).toEqual([
    pinned[0],
    `node_modules/@ids/snowflake ${last.snowflake}`,
    pinned[1],
  ]);
  const program = "require('@ids/ulid').ulid() + ' ' + require('@ids/snowflake').snowflake()";
  expect(run(project, 'node', ['-p', program]).stdout).toMatch(/^\w{26} \d+\n$/);
});

it('fails the check for a changed format and the CLI that bundles it, until changesets name both', () => {
  const pnpm = (...args) => run(repository, 'pnpm', args, SHARED_BUILDS).stdout;
  pnpm('pack:all');
  const source = join(repository, 'packages/opaque/src/secret.ts');
  writeFileSync(source, readFileSync(source, 'utf8').replaceAll('or more bytes', 'bytes or more'));
  expect(() => pnpm('release:check')).toThrow(/@ids\/cli has changed.*\n@ids\/opaque has changed/);
  expect(() => pnpm('pack:all')).toThrow(/ids-opaque-.* would change/);
  for (const name of ['opaque', 'cli']) addChangeset(name, 'patch');
  expect(pnpm('release:check')).toContain('as its version says');
  expect(() => run(repository, 'pnpm', ['release'], env)).toThrow('@ids/opaque has changed');
  const scoped = ['release', '--registry', registry, '--scope', '@acme', 'opaque'];
  expect(() => run(repository, 'pnpm', scoped, env)).toThrow('@ids/opaque has changed');
});
