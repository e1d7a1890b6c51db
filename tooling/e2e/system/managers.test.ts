// `pack:all` and an install from git, by each package manager, from 974007d to today. The
// registry is on loopback, and must hear nothing.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractRelease } from '@ids/testing/releases';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { readJson } from '../test/workspace.js';
import {
  applyChangesets,
  commitAll,
  copyWorkingTree,
  createRepository,
  emptyProject,
  run,
  SHARED_BUILDS,
} from './commands.js';
import { MANAGERS, startRegistry } from './managers.js';
import { writeFiles } from './projects.js';

const { scratch } = inject('paths');
const clone = join(scratch, 'clone');
const fromGit = emptyProject(join(scratch, 'from-git'));
let registry;
/** What `pack:all` printed at 974007d. */
let lines;

/** Each is true of today's code alone. */
const PROGRAM = `JSON.stringify({
  typed: JSON.stringify(require('@ids/typed').defineTypeId('user')) !== undefined,
  uuid: 'v7From' in require('@ids/uuid'),
  sql: 'textColumn' in require('@ids/sql'),
  works: require('@ids/sql').uuidColumn(require('@ids/uuid')).to(require('@ids/uuid').v7()).length,
})`;

const packAll = (...names) =>
  JSON.parse(
    run(clone, 'npm', ['run', '--silent', 'pack:all', '--', ...names], SHARED_BUILDS).stdout,
  );
const tarballs = () =>
  readdirSync(join(clone, 'tarballs')).map((file) => [
    file,
    readFileSync(join(clone, 'tarballs', file), 'hex'),
  ]);

function merge(old, added) {
  if (typeof old !== 'object') return added;
  return {
    ...old,
    ...Object.fromEntries(
      Object.entries(added).map(([key, value]) => [key, merge(old[key], value)]),
    ),
  };
}

/** Merges the lines into a project that keeps its lockfile and its cache, installs, and runs the program. */
async function install(name, lines, folder = name.replace(' ', '-')) {
  const project = join(scratch, folder);
  const manifest = merge(
    existsSync(project) ? readJson(project, 'package.json') : { name: 'consumer', private: true },
    lines,
  );
  writeFiles(project, {
    'package.json': manifest,
    // JSON is YAML too.
    ...(name === 'pnpm 12' && { 'pnpm-workspace.yaml': { overrides: manifest.overrides } }),
  });
  await registry.install(name, project, { home: join(scratch, `home of ${name}`) });
  return JSON.parse(run(project, process.execPath, ['-p', PROGRAM]).stdout);
}

const ids = (...args) => run(fromGit, join(fromGit, 'node_modules/.bin/ids'), args).stdout;
const installFromGit = () => run(fromGit, 'npm', ['install', `git+file://${clone}`], SHARED_BUILDS);

beforeAll(async () => {
  registry = await startRegistry();
  createRepository(extractRelease('974007d', clone));
});
afterAll(() => void registry.stop());

describe('at 974007d', () => {
  beforeAll(() => {
    lines = packAll('typed', 'uuid', 'sql');
  });

  it.each(Object.keys(MANAGERS))('%s installs what pack:all prints', async (name) => {
    expect([await install(name, lines), registry.takeOurs()]).toEqual([
      { typed: false, uuid: false, sql: false, works: 36 },
      [],
    ]);
  });

  it('npm installs the CLI from a git URL', () => {
    installFromGit();
    expect(() => ids('code')).toThrow('unknown command');
  });
});

describe('after a pull', () => {
  let before;
  let some;
  let all;
  beforeAll(() => {
    before = tarballs();
    run(clone, 'git', ['rm', '-r', '--quiet', '.']);
    commitAll(copyWorkingTree(clone));
    applyChangesets(clone, SHARED_BUILDS);
    [some, all] = [packAll('typed', 'uuid'), packAll('typed', 'uuid', 'sql')];
  });

  it('pack:all has left the old tarballs alone', () => {
    expect(tarballs().filter(([file]) => before.some(([old]) => old === file))).toEqual(before);
  });

  it.each(Object.keys(MANAGERS))(
    '%s holds one package back, and then upgrades it',
    async (name) => {
      const upgraded = { typed: true, uuid: true, sql: true, works: 36 };
      expect([await install(name, some), await install(name, all), registry.takeOurs()]).toEqual([
        { ...upgraded, sql: false },
        upgraded,
        [],
      ]);
    },
  );

  it.each(Object.keys(MANAGERS))(
    '%s moves from pack:all to vendor, and holds one package back',
    async (name) => {
      const folder = `${name} to vendor`;
      await install(name, lines, folder);
      run(clone, 'npm', ['run', 'vendor', '--', join(scratch, folder), 'typed'], SHARED_BUILDS);
      await registry.install(name, join(scratch, folder), {
        home: join(scratch, `home of ${name}`),
      });
      expect(
        JSON.parse(run(join(scratch, folder), process.execPath, ['-p', PROGRAM]).stdout),
      ).toEqual({ typed: true, uuid: true, sql: false, works: 36 });
      expect(registry.takeOurs()).toEqual([]);
      expect(readFileSync(join(scratch, folder, 'package.json'), 'utf8')).not.toContain(clone);
    },
  );

  it('npm upgrades the CLI from the same git URL', () => {
    installFromGit();
    expect([
      ids('code'),
      ids('--version'),
      readdirSync(join(fromGit, 'node_modules')).filter((name) => name[0] !== '.'),
    ]).toEqual([
      expect.stringMatching(/^\w{12}\n$/),
      `${readJson(clone, 'package.json').version}\n`,
      ['ids-monorepo'],
    ]);
  });

  it('that CLI has the planner and its driver', () => {
    // The planner itself checks the prefix, before it connects.
    expect(() => ids('sql', 'rekey', 'users', '--to', 'typeid')).toThrow('prefix must be');
  });

  it('the registry is asked for the core where the overrides are left out', async () => {
    await expect(
      install('pnpm', { dependencies: all.dependencies }, 'no-overrides'),
    ).rejects.toThrow();
    expect(registry.takeOurs().join()).toMatch(/@ids\/(?:core|uuid)/);
  });
});
