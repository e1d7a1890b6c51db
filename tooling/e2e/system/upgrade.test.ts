// Apps that the last release with overrides set up, by `vendor` or by `pack:all`, and their upgrade.
// The registry is on loopback, and must get no request for our packages.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractRelease, FOURTH_RELEASE } from '@ids/testing/releases';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { readJson } from '../test/workspace.js';
import {
  applyChangesets,
  commitAll,
  copyWorkingTree,
  createRepository,
  run,
  SHARED_BUILDS,
} from './commands.js';
import { MAIN_MANAGERS, startRegistry } from './managers.js';
import { writeFiles } from './projects.js';
import { createTeam, handOver, vendorFrom } from './teams.js';

const scratch = join(inject('paths').scratch, 'upgrade');
const clone = createRepository(extractRelease(FOURTH_RELEASE, join(scratch, 'ids')));
const registry = await startRegistry();
afterAll(() => void registry.stop());

const vendor = (...args) => vendorFrom(clone, ...args);
const packAll = (...names) =>
  JSON.parse(run(clone, 'pnpm', ['--silent', 'pack:all', ...names], SHARED_BUILDS).stdout);
const readVersions = () =>
  Object.fromEntries(
    ['typed', 'ulid', 'uuid'].map((name) => [
      name,
      readJson(clone, `packages/${name}/package.json`).version,
    ]),
  );
const readTarballs = () =>
  readdirSync(join(clone, 'tarballs')).map((file) => [
    file,
    readFileSync(join(clone, 'tarballs', file), 'hex'),
  ]);
const update = (folder, change) =>
  writeFiles(folder, {
    'package.json': JSON.stringify(change(readJson(folder, 'package.json')), null, 2),
  });
/** The lines of the root's settings that mention an `@ids` package outside its dependencies. */
function ourOverrides(folder) {
  const { dependencies: _, ...settings } = readJson(folder, 'package.json');
  const yaml = readdirSync(folder).includes('pnpm-workspace.yaml')
    ? readFileSync(join(folder, 'pnpm-workspace.yaml'), 'utf8')
    : '';
  return [...new Set((JSON.stringify(settings) + yaml).match(/@ids\/\w+/g))];
}

const OLD = readVersions();
const APPS = ['apps/api', 'apps/web'];
const OVERRIDE_KEYS = { npm: 'overrides', pnpm: 'resolutions', 'Yarn 4': 'resolutions' };
const WORKSPACE_MANAGERS = [...MAIN_MANAGERS, 'pnpm 12'];
const folderOf = (name) => join(scratch, name);

describe('before the upgrade', () => {
  it.each(WORKSPACE_MANAGERS)('%s installs a workspace that has overrides', async (manager) => {
    const folder = createTeam(folderOf(`${manager} workspace`), false);
    await registry.install(manager, folder);
    vendor(join(folder, 'apps/api'), 'typed', 'ulid');
    vendor(join(folder, 'apps/web'), 'ulid');
    await registry.install(manager, folder, { home: `${folder} home` });
    expect(ourOverrides(folder).sort()).toEqual(['@ids/core', '@ids/uuid']);
  });

  it.each(Object.keys(OVERRIDE_KEYS))(
    '%s installs an app that overrides uuid with ours',
    async (manager) => {
      const folder = createTeam(folderOf(`${manager} override`), true);
      // A library that asks for `uuid`, which the empty registry does not have.
      writeFiles(folder, {
        'library/package.json': { name: 'library', version: '1.0.0', dependencies: { uuid: '^9' } },
        'library/index.js': "module.exports = require('uuid');",
      });
      run(folder, 'tar', ['-czf', 'library.tar.gz', 'library']);
      const key = OVERRIDE_KEYS[manager];
      const uuid = `file:./vendor/ids/ids-uuid-${OLD.uuid}.tgz`;
      update(folder, (old) => ({
        ...old,
        dependencies: { library: 'file:./library.tar.gz', uuid },
        [key]: { uuid },
      }));
      vendor(folder, 'uuid');
      await registry.install(manager, folder, { home: `${folder} home` });
      expect(registry.takeOurs()).toEqual([]);
    },
  );

  it('npm installs what pack:all prints', async () => {
    const folder = createTeam(folderOf('packed'), true);
    update(folder, (old) => ({ ...old, ...packAll('typed', 'ulid') }));
    await registry.install('npm', folder, { home: `${folder} home` });
    expect(registry.takeOurs()).toEqual([]);
  });
});

describe('after a pull', () => {
  let oldTarballs;
  let NEW;
  beforeAll(() => {
    oldTarballs = readTarballs();
    run(clone, 'git', ['rm', '-r', '--quiet', '.']);
    commitAll(copyWorkingTree(clone));
    applyChangesets(clone, SHARED_BUILDS);
    NEW = readVersions();
  });

  it.each(WORKSPACE_MANAGERS)(
    '%s converts the workspace, and holds a format back',
    async (manager) => {
      const folder = folderOf(`${manager} workspace`);
      vendor(join(folder, 'apps/api'), 'typed');
      expect(ourOverrides(folder)).toEqual(manager === 'Bun' ? ['@ids/uuid'] : []);
      expect(await handOver(registry, manager, folder, APPS)).toMatchObject([
        { typed: NEW.typed, ulid: OLD.ulid },
        { ulid: OLD.ulid },
      ]);
      expect(
        readdirSync(join(folder, 'vendor/ids')).filter((file) => /\d\.tgz$/.test(file)),
      ).toEqual([]);
    },
  );

  it("upgrades every app from npm's root, which lists the shared packages", async () => {
    const folder = folderOf('npm workspace');
    vendor(folder);
    expect(await handOver(registry, 'npm', folder, APPS)).toMatchObject([NEW, { ulid: NEW.ulid }]);
  });

  it.each(Object.keys(OVERRIDE_KEYS))(
    "%s keeps the core's override while the user's needs it",
    async (manager) => {
      const folder = folderOf(`${manager} override`);
      vendor(folder);
      expect(ourOverrides(folder)).toEqual(['@ids/core']);
      expect(await handOver(registry, manager, folder, ['.'])).toEqual([{ uuid: NEW.uuid }]);
      expect(run(folder, process.execPath, ['-p', "require('library').v4().length"]).stdout).toBe(
        '36\n',
      );

      update(folder, ({ dependencies: { library: _, uuid: __, ...dependencies }, ...rest }) => {
        delete rest[OVERRIDE_KEYS[manager]].uuid;
        return { ...rest, dependencies };
      });
      vendor(folder);
      expect([ourOverrides(folder), readdirSync(folder).includes('pnpm-workspace.yaml')]).toEqual([
        [],
        false,
      ]);
    },
  );

  it('moves an app from pack:all to vendor, and holds a format back', async () => {
    const folder = folderOf('packed');
    vendor(folder, 'typed');
    expect(await handOver(registry, 'npm', folder, ['.'])).toMatchObject([
      { typed: NEW.typed, ulid: OLD.ulid },
    ]);
    expect(readFileSync(join(folder, 'package.json'), 'utf8')).not.toContain(clone);
  });

  describe('pack:all', () => {
    let settings;
    beforeAll(() => {
      settings = packAll('typed', 'ulid');
    });

    it('leaves the old tarballs alone', () => {
      expect(readTarballs()).toEqual(expect.arrayContaining(oldTarballs));
    });

    it.each(MAIN_MANAGERS)('prints settings that %s installs', async (manager) => {
      const folder = createTeam(folderOf(`${manager} packed`), true);
      update(folder, (old) => ({ ...old, ...settings }));
      expect(await handOver(registry, manager, folder, ['.'])).toEqual([
        { typed: NEW.typed, ulid: NEW.ulid, uuidOfTyped: NEW.uuid },
      ]);
    });
  });
});
