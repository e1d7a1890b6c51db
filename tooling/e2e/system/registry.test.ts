// `npm run release -- --registry`, from a fresh clone to a real registry, and installs from there.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@ids/testing/loopback';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { ROOT, readJson } from '../test/workspace.js';
import {
  applyChangesets,
  copyWorkingTree,
  createRepository,
  run,
  SHARED_BUILDS,
} from './commands.js';
import { installFrom, MAIN_MANAGERS } from './managers.js';
import { recipe, writeFiles } from './projects.js';
import { startVerdaccio, TOKEN } from './verdaccio.js';

const scratch = join(inject('paths').scratch, 'registry');
const clone = createRepository(copyWorkingTree(join(scratch, 'ids')));
const verdaccio = await startVerdaccio(join(scratch, 'server'));
afterAll(verdaccio.stop);

const versionOf = (name) => readJson(clone, `packages/${name}/package.json`).version;
const releaseTo = (url, ...args) =>
  run(clone, 'npm', ['run', 'release', '--', '--registry', url, ...args], {
    ...SHARED_BUILDS,
    ...verdaccio.env,
  }).stdout;
const release = (...args) => releaseTo(verdaccio.url, ...args);
const publishedIn = (output) => [...output.matchAll(/^\+ (.+)@/gm)].map(([, name]) => name);
const evaluate = (project, code) =>
  JSON.parse(run(project, process.execPath, ['-p', `JSON.stringify(${code})`]).stdout);

function publishLibrary(name, version, dependencies, source) {
  const folder = writeFiles(join(scratch, `${name} ${version}`), {
    'package.json': { name, version, dependencies },
    'index.js': source,
  });
  run(folder, 'npm', ['publish', '--registry', verdaccio.url], verdaccio.env);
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
  it('publishes the named packages after their dependencies, and skips what is there', () => {
    const first = release('--scope', '@acme', 'typed');
    expect(publishedIn(first)).toEqual(['@acme/ids-core', '@acme/ids-uuid', '@acme/ids-typed']);
    const second = release('--scope=@acme', 'ulid', 'uuid');
    expect(publishedIn(second)).toEqual(['@acme/ids-ulid']);
    expect(second).toContain(`Skipped @acme/ids-uuid@${versionOf('uuid')}`);
  });

  it.each(MAIN_MANAGERS)('%s installs the new names', async (manager) => {
    const dependencies = dependOn('@acme/ids-', () => '^1');
    expectToWork(await install(manager, 'new names', { dependencies }), '@acme/ids-');
  });

  it.each(MAIN_MANAGERS)('%s installs aliases', async (manager) => {
    const dependencies = dependOn('@ids/', (name) => `npm:@acme/ids-${name}@^1`);
    expectToWork(await install(manager, 'aliases', { dependencies }), '@ids/');
  });

  describe('a library that depends on a format', () => {
    beforeAll(() => {
      const dependencies = { '@ids/typed': 'npm:@acme/ids-typed@^1' };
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
    beforeAll(async () => {
      pinned = versionOf('ulid');
      manifest.dependencies = {
        '@ids/ulid': `npm:@acme/ids-ulid@${pinned}`,
        '@ids/uuid': 'npm:@acme/ids-uuid@^1',
      };
      for (const manager of MAIN_MANAGERS) await install(manager, 'pinned', manifest);
      writeFiles(clone, {
        '.changeset/new.md': "---\n'@ids/ulid': minor\n'@ids/uuid': minor\n---\n\nA rehearsal.\n",
      });
      applyChangesets(clone, SHARED_BUILDS);
      release('--scope', '@acme', 'ulid', 'uuid');
    });

    it.each(MAIN_MANAGERS)('%s updates one format and keeps the pinned one', async (manager) => {
      expect(await verdaccio.versionsOf('@acme/ids-ulid')).toEqual([pinned, versionOf('ulid')]);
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

describe('without a scope', () => {
  it('publishes the @ids names, and says to map the scope', () => {
    const output = release('typed', 'ulid');
    expect(publishedIn(output)).toEqual(['@ids/core', '@ids/uuid', '@ids/typed', '@ids/ulid']);
    expect(output).toContain(`@ids:registry=${verdaccio.url}`);
  });

  it.each(MAIN_MANAGERS)('%s installs them', async (manager) => {
    expectToWork(
      await install(manager, 'plain', { dependencies: dependOn('@ids/', () => '^1') }),
      '@ids/',
    );
  });
});

it('says what went wrong, and prints no token', async () => {
  const closed = `http://127.0.0.1:${await freePort()}`;
  const failsWith = (text) => new RegExp(`^(?![^]*${TOKEN})[^]*${text}`);
  expect(() => releaseTo(closed, 'core')).toThrow(failsWith('is unreachable'));
  expect(() => release('--scope', '@closed', 'core')).toThrow(failsWith('denied access'));
  expect(() => release('--scope', 'acme')).toThrow('--scope must be');
  expect(() => release('--scoop', '@acme')).toThrow("Unknown option '--scoop'");
  expect(() => release('ulud')).toThrow('no package is named @ids/ulud');
});
