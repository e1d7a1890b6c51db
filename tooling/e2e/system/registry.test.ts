// `npm run release -- --registry`, from a fresh clone to a real registry, and installs from there.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { freePort } from '@ids/testing/loopback';
import { afterAll, beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { PACKAGES, ROOT, readJson } from '../test/workspace.js';
import {
  applyChangesets,
  copyWorkingTree,
  createRepository,
  run,
  runAsync,
  SHARED_BUILDS,
} from './commands.js';
import { installFrom, MAIN_MANAGERS } from './managers.js';
import { recipe, writeFiles } from './projects.js';
import { startVerdaccio, TOKEN } from './verdaccio.js';

const scratch = join(inject('paths').scratch, 'registry');
const clone = createRepository(copyWorkingTree(join(scratch, 'ids')));
const strangers = await startVerdaccio(join(scratch, 'public server'));
const verdaccio = await startVerdaccio(join(scratch, 'server'), strangers.url);
afterAll(verdaccio.stop);
afterAll(strangers.stop);

const versionOf = (name) => readJson(clone, `packages/${name}/package.json`).version;
const versionsOf = async (name) => Object.keys((await verdaccio.read(name)).versions ?? {});
const ENV = { ...SHARED_BUILDS, ...verdaccio.env, npm_config_cache: join(scratch, 'cache') };
const releaseTo = async (url, args, env = {}) =>
  (
    await runAsync(clone, 'npm', ['run', 'release', '--', '--registry', url, ...args], {
      ...ENV,
      ...env,
    })
  ).stdout;
const release = (...args) => releaseTo(verdaccio.url, args);
const pnpm = (...args) => run(clone, 'pnpm', args, SHARED_BUILDS).stdout;
const addChangeset = (bumps) =>
  writeFiles(clone, {
    '.changeset/new.md': `---\n${Object.entries(bumps)
      .map(([name, bump]) => `'@ids/${name}': ${bump}\n`)
      .join('')}---\n\nA rehearsal.\n`,
  });
const publishedIn = (output) => [...output.matchAll(/^\+ (.+)@/gm)].map(([, name]) => name);
const evaluate = (project, code) =>
  JSON.parse(run(project, process.execPath, ['-p', `JSON.stringify(${code})`]).stdout);

function publishLibrary(name, version, dependencies, source, server = verdaccio) {
  const folder = writeFiles(join(scratch, `${name} ${version}`), {
    'package.json': { name, version, dependencies },
    'index.js': source,
  });
  run(folder, 'npm', ['publish', '--registry', server.url], server.env);
}

async function install(manager, folder, manifest, args) {
  const project = writeFiles(join(scratch, `${manager} ${folder}`), {
    'package.json': { name: 'app', ...manifest },
  });
  await installFrom(verdaccio.url, manager, project, { args, home: `${project} home` });
  return project;
}

/** Compiles and runs a program that imports the formats and the core by these names, as ESM and as CJS. */
function expectToWork(project, prefix) {
  const source = `import { alphabets } from '${prefix}core';
    import { resetState } from '${prefix}core/non-secure';
    import { defineTypeId } from '${prefix}typed';
    import { decodeTime, IdError, ulid } from '${prefix}ulid';
    const id: \`user_\${string}\` = defineTypeId('user').generate();
    // @ts-expect-error
    const wrong: number = ulid();
    const seeded = [1, 1].map((seed) => (resetState(seed), ulid(0)));
    try { decodeTime(alphabets.url); } catch (error) { if (error instanceof IdError && seeded[0] === seeded[1]) console.log(id); }`;
  const compilerOptions = { strict: true, module: 'nodenext', types: [], lib: ['es2022'] };
  writeFiles(project, {
    'main.mts': source,
    'main.cts': source,
    'console.d.ts': 'declare const console: { log(text: string): void };',
    'tsconfig.json': { compilerOptions },
  });
  run(project, join(ROOT, 'node_modules/.bin/tsc'), []);
  for (const file of ['main.mjs', 'main.cjs'])
    expect(run(project, process.execPath, [file]).stdout).toMatch(/^user_\w{26}\n$/);
}

const dependOn = (prefix, spec) =>
  Object.fromEntries(['core', 'typed', 'ulid'].map((name) => [prefix + name, spec(name)]));

beforeAll(() => applyChangesets(clone, SHARED_BUILDS));

describe('with a scope', () => {
  it('publishes the named packages after their dependencies, and skips what is there', async () => {
    const first = await release('--scope', '@acme', 'typed');
    expect(publishedIn(first)).toEqual(['@acme/ids-core', '@acme/ids-uuid', '@acme/ids-typed']);
    const second = await release('--scope=@acme', 'ulid', 'uuid');
    expect(publishedIn(second)).toEqual(['@acme/ids-ulid']);
    expect(second).toContain(`Skipped @acme/ids-uuid@${versionOf('uuid')}`);
  });

  it.each(MAIN_MANAGERS)('%s installs the new names', async (manager) => {
    const dependencies = dependOn('@acme/ids-', () => '^2');
    expectToWork(await install(manager, 'new names', { dependencies }), '@acme/ids-');
  });

  it.each(MAIN_MANAGERS)('%s installs aliases', async (manager) => {
    const dependencies = dependOn('@ids/', (name) => `npm:@acme/ids-${name}@^2`);
    expectToWork(await install(manager, 'aliases', { dependencies }), '@ids/');
  });

  describe('a library that depends on a format', () => {
    beforeAll(() => {
      const dependencies = { '@ids/typed': 'npm:@acme/ids-typed@^2' };
      publishLibrary(
        'orders',
        '1.0.0',
        dependencies,
        "exports.id = require('@ids/typed').typeid('order');",
      );
    });

    it.each(MAIN_MANAGERS)('installs with %s', async (manager) => {
      const project = await install(manager, 'library', { dependencies: { orders: '^1' } });
      expect(evaluate(project, "require('orders').id")).toMatch(/^order_\w{26}$/);
    });
  });

  describe("the manual's override of uuid, in a project that has a lockfile", () => {
    const json = (heading) => JSON.parse(recipe('docs/migrating.md', heading));
    const HEADINGS = { npm: 'npm or Bun', Bun: 'npm or Bun', pnpm: 'pnpm' };
    beforeAll(() => {
      for (const major of [3, 9, 11])
        publishLibrary('uuid', `${major}.0.0`, {}, `exports.v4 = () => 'uuid ${major}';`);
      for (const [name, uuid] of [
        ['some-library', '^9'],
        ['old-library', '^3'],
      ])
        publishLibrary(name, '1.0.0', { uuid }, "module.exports = require('uuid');");
    });

    it.each(MAIN_MANAGERS.flatMap((manager) => [{}, { uuid: '^11' }].map((own) => [manager, own])))(
      'works with %s, where the app has %j',
      async (manager, own) => {
        const folder = `override ${Object.keys(own).length}`;
        const libraries = { 'old-library': '^1', 'some-library': '^1' };
        const lengths = "['some-library', 'old-library'].map((name) => require(name).v4().length)";
        const project = await install(manager, folder, { dependencies: { ...libraries, ...own } });
        expect(evaluate(project, lengths)).toEqual([6, 6]);
        await install(manager, folder, {
          dependencies: { ...libraries, ...json('In your dependencies too').dependencies },
          ...json(`Override with ${HEADINGS[manager] ?? 'Yarn'}`),
        });
        if (manager === 'npm')
          await installFrom(verdaccio.url, manager, project, { args: 'update' });
        expect(evaluate(project, lengths)).toEqual([36, 6]);
      },
    );
  });

  describe('after a pull that brings new versions', () => {
    const UPDATE = {
      npm: 'update',
      pnpm: 'update',
      'Yarn 1': 'upgrade',
      'Yarn 4': 'up --recursive @ids/*',
      Bun: 'update',
    };
    const manifest = {};
    let pinned;
    let before;
    beforeAll(async () => {
      pinned = versionOf('ulid');
      manifest.dependencies = {
        '@ids/ulid': `npm:@acme/ids-ulid@${pinned}`,
        '@ids/uuid': 'npm:@acme/ids-uuid@^2',
      };
      for (const manager of MAIN_MANAGERS) await install(manager, 'pinned', manifest);
      before = PACKAGES.map(versionOf);
      addChangeset({ core: 'minor', ulid: 'minor', uuid: 'minor' });
      applyChangesets(clone, SHARED_BUILDS);
      await release('--scope', '@acme', 'ulid', 'uuid');
    });

    it('has changed the version of no other package', () => {
      const changed = PACKAGES.filter((name, i) => versionOf(name) !== before[i]);
      expect(changed).toEqual(['core', 'ulid', 'uuid']);
    });

    it.each(MAIN_MANAGERS)('%s updates one format and keeps the pinned one', async (manager) => {
      expect(await versionsOf('@acme/ids-ulid')).toEqual([pinned, versionOf('ulid')]);
      // Package managers cache what a registry has for a few minutes. pnpm's store must stay.
      const home = join(scratch, `${manager} pinned home`);
      for (const name of readdirSync(home))
        if (!/pnpm/.test(name)) rmSync(join(home, name), { recursive: true });
      const project = await install(manager, 'pinned', manifest, UPDATE[manager]);
      expect(
        evaluate(
          project,
          "['ulid', 'uuid'].map((name) => require('@ids/' + name + '/package.json').version)",
        ),
      ).toEqual([pinned, versionOf('uuid')]);
    });
  });

  it('has caused no request for an @ids name', () => {
    expect(verdaccio.readLog()).toMatch(/GET \/@acme(?:%2f|\/)ids-core/i);
    expect(verdaccio.readLog()).not.toMatch(/(?:@|%40)ids(?:%2f|\/)/i);
  });
});

describe('with --scope @ids', () => {
  it('publishes our names, and says to map the scope', async () => {
    const output = await release('--scope', '@ids', 'typed', 'ulid');
    expect(publishedIn(output)).toEqual(['@ids/core', '@ids/uuid', '@ids/typed', '@ids/ulid']);
    expect(output).toContain(`@ids:registry=${verdaccio.url}`);
  });

  it.each(MAIN_MANAGERS)('%s installs them', async (manager) => {
    expectToWork(
      await install(manager, 'plain', { dependencies: dependOn('@ids/', () => '^2') }),
      '@ids/',
    );
  });
});

it.each([
  ['@forwarded', 'same version'],
  ['@forwarded2', 'later version'],
])("publishes nothing under %s if the registry forwards a stranger's %s", async (scope, which) => {
  const version = which === 'same version' ? versionOf('core') : '99.0.0';
  publishLibrary(`${scope}/ids-core`, version, {}, '', strangers);
  await expect(release('--scope', scope, 'ulid')).rejects.toThrow('are not ours');
  expect(await versionsOf(`${scope}/ids-ulid`)).toEqual([]);
});

it('passes --dry-run and --tag to npm, and skips a version under any tag', async () => {
  const args = ['--scope', '@tagged', 'core'];
  expect(await release(...args, '--dry-run')).toContain('nothing was published');
  expect(await versionsOf('@tagged/ids-core')).toEqual([]);
  await release(...args, '--tag', 'next');
  expect((await verdaccio.read('@tagged/ids-core'))['dist-tags'].next).toBe(versionOf('core'));
  expect(await releaseTo(verdaccio.url, args, { npm_config_tag: 'beta' })).toContain('Skipped');
});

it('does not move latest back to an older version', async () => {
  const changelog = readFileSync(join(clone, 'packages/core/CHANGELOG.md'), 'utf8');
  publishLibrary('@later/ids-core', '99.0.0', {}, changelog);
  await release('--scope', '@later', 'core');
  expect((await verdaccio.read('@later/ids-core'))['dist-tags']).toEqual({
    latest: '99.0.0',
    older: versionOf('core'),
  });
});

it('tells a one-time password and a duplicate from a denial, and passes --otp and --access', async () => {
  let published;
  const server = createServer(async (request, response) => {
    const reply = (status, error, headers) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify({ error }));
    if (request.method !== 'PUT') return reply(404, 'not found');
    published = JSON.parse(Buffer.concat(await request.toArray()));
    if (request.headers['npm-otp'] !== '123456')
      return reply(401, 'no', { 'www-authenticate': 'OTP' });
    reply(403, 'You cannot publish over the previously published versions');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  const folder = writeFiles(join(scratch, 'otp'), { npmrc: `//${host}/:_authToken=${TOKEN}\n` });
  const attempt = (...args) =>
    releaseTo(`http://${host}`, ['--scope', '@acme', 'core', ...args], {
      npm_config_userconfig: join(folder, 'npmrc'),
    });
  await expect(attempt()).rejects.toThrow('needs a one-time password: pass --otp');
  await expect(attempt('--otp', '123456', '--access', 'restricted')).rejects.toThrow(
    'once had this version',
  );
  expect(published.access).toBe('restricted');
});

it('says what went wrong, and prints no token', async () => {
  const closed = `http://127.0.0.1:${await freePort()}`;
  const failsWith = (text) => new RegExp(`^(?![^]*${TOKEN})[^]*${text}`);
  await expect(releaseTo(closed, ['--scope', '@acme', 'core'])).rejects.toThrow(
    failsWith('is unreachable'),
  );
  await expect(release('--scope', '@closed', 'core')).rejects.toThrow(failsWith('denied access'));
  await expect(release('core')).rejects.toThrow('--registry and --scope are required');
  await expect(release('--scope', 'acme')).rejects.toThrow('--scope must be');
  await expect(release('--scoop', '@acme')).rejects.toThrow("Unknown option '--scoop'");
  await expect(release('--scope', '@acme', 'ulud')).rejects.toThrow(
    'no package is named @ids/ulud',
  );
  // Without `--`, npm keeps the options for itself.
  const withoutDashes = ['run', 'release', '--registry', closed, '--scope', '@acme'];
  expect(() => run(clone, 'npm', withoutDashes, ENV)).toThrow('npm run release -- --registry');
});

it('fails the check for a changed format and the CLI that bundles it, until changesets name both', async () => {
  const path = 'packages/opaque/src/define.ts';
  const source = readFileSync(join(clone, path), 'utf8');
  writeFiles(clone, { [path]: source.replace('Expected an ID', 'Expected one ID') });
  expect(() => pnpm('release:check')).toThrow(/@ids\/cli has changed.*\n@ids\/opaque has changed/);
  addChangeset({ opaque: 'patch', cli: 'patch' });
  expect(pnpm('release:check')).toContain('as its version says');
  await expect(release('--scope', '@acme', 'opaque')).rejects.toThrow('@ids/opaque has changed');
});
