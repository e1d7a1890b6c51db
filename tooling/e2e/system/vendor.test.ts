// `npm run vendor`, as a team meets it: one member vendors and commits, and another clones and installs.
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { readJson } from '../test/workspace.js';
import { commitAll, copyWorkingTree, createRepository, run, SHARED_BUILDS } from './commands.js';
import { MANAGERS, startRegistry } from './managers.js';
import { writeFiles } from './projects.js';

const scratch = join(inject('paths').scratch, 'vendor');
const clone = copyWorkingTree(join(scratch, 'ids'));
const versionOf = (name) => readJson(clone, `packages/${name}/package.json`).version;
const [ULID, UUID, TYPED, NANOID] = ['ulid', 'uuid', 'typed', 'nanoid'].map(versionOf);
const raised = (version) => version.replace(/\d+$/, (patch) => Number(patch) + 1);

const TEAMS = Object.keys(MANAGERS).flatMap((manager) =>
  ['a lone app', 'a workspace'].map((shape) => ({
    manager,
    shape,
    isLone: shape === 'a lone app',
    folder: join(scratch, `${manager} ${shape}`),
  })),
);

const vendor = (app, ...names) =>
  run(clone, 'npm', ['run', '--silent', 'vendor', '--', app, ...names], SHARED_BUILDS).stdout;

/** Makes an ID with each package that the app names, and prints the versions that did. */
const PROGRAM = `const { createRequire } = require('module');
  const MAKE = { ulid: (m) => m.ulid(), uuid: (m) => m.v7(), nanoid: (m) => m.nanoid(), typed: (m) => m.typeid('user') };
  const versionIn = (from, name) => require(from.resolve('@ids/' + name).replace(/dist.*$/, 'package.json')).version;
  const found = {};
  for (const [name, make] of Object.entries(MAKE)) {
    if (!require('./package.json').dependencies['@ids/' + name] || make(require('@ids/' + name)).length < 21) continue;
    found[name] = versionIn(require, name);
    if (name === 'typed') found.uuidOfTyped = versionIn(createRequire(require.resolve('@ids/typed')), 'uuid');
  }
  JSON.stringify(found)`;

let registry;
beforeAll(async () => {
  registry = await startRegistry();
});
afterAll(() => void registry.stop());

function createTeam({ manager, isLone, folder }) {
  const isPnpm = manager.startsWith('pnpm');
  const app = (name) => ({ name, version: '1.0.0', private: true });
  writeFiles(folder, {
    '.gitignore': 'node_modules\n.yarn\n*.tgz\n',
    'package.json': { ...app('team'), ...(!isLone && !isPnpm && { workspaces: ['apps/*'] }) },
    ...(!isLone && { 'apps/api/package.json': app('api'), 'apps/web/package.json': app('web') }),
    ...(!isLone && isPnpm && { 'pnpm-workspace.yaml': 'packages:\n  - apps/* # ours\n' }),
  });
  createRepository(folder);
}

/** Installs and commits. Then a colleague, who has no clone of ours and no cache, installs frozen and runs. */
async function handOver({ manager, isLone, folder }) {
  await registry.install(manager, folder, { home: `${folder} home` });
  commitAll(folder);
  const theirs = join(scratch, 'a colleague', 'work');
  rmSync(theirs, { recursive: true, force: true });
  run(scratch, 'git', ['clone', '--quiet', folder, theirs]);
  for (const path of [clone, folder]) renameSync(path, `${path} gone`);
  try {
    await registry.install(manager, theirs, { isFrozen: true });
    expect([registry.takeOurs(), run(theirs, 'git', ['status', '--short']).stdout]).toEqual([
      [],
      '',
    ]);
    return (isLone ? ['.'] : ['apps/api', 'apps/web']).map((app) =>
      JSON.parse(run(join(theirs, app), process.execPath, ['-p', PROGRAM]).stdout),
    );
  } finally {
    for (const path of [clone, folder]) renameSync(`${path} gone`, path);
  }
}

it.each(TEAMS)('$manager installs $shape in another clone', async (team) => {
  const { manager, isLone, folder } = team;
  createTeam(team);
  // A workspace has its lockfile already. A lone app has nothing that names its manager.
  if (!isLone) await registry.install(manager, folder);
  vendor(join(folder, isLone ? '.' : 'apps/api'), 'typed', 'ulid', 'nanoid');
  if (!isLone) vendor(join(folder, 'apps/web'), 'ulid', 'uuid');
  expect(await handOver(team)).toEqual([
    { ulid: ULID, uuid: UUID, nanoid: NANOID, typed: TYPED, uuidOfTyped: UUID },
    ...(isLone ? [] : [{ ulid: ULID, uuid: UUID }]),
  ]);
});

describe('after a pull that brings new versions', () => {
  beforeAll(() => {
    for (const name of ['ulid', 'uuid', 'nanoid']) {
      const path = `packages/${name}/package.json`;
      writeFiles(clone, { [path]: { ...readJson(clone, path), version: raised(versionOf(name)) } });
    }
  });

  it.each(TEAMS)('$manager upgrades two formats of $shape, and holds others back', async (team) => {
    const { isLone, folder } = team;
    const said = vendor(join(folder, isLone ? '.' : 'apps/api'), 'ulid', 'uuid');
    const uuid = raised(UUID);
    expect(await handOver(team)).toEqual([
      { ulid: raised(ULID), uuid, nanoid: NANOID, typed: TYPED, uuidOfTyped: uuid },
      // The override of `uuid`, which `typed` needs, moves the other app too.
      ...(isLone ? [] : [{ ulid: ULID, uuid }]),
    ]);
    expect([
      /apps\/web\/package.json.* @ids\/uuid moves .* an override/.test(said),
      existsSync(join(folder, `vendor/ids/ids-ulid-${ULID}.tgz`)),
      existsSync(join(folder, `vendor/ids/ids-uuid-${UUID}.tgz`)),
    ]).toEqual([!isLone, !isLone, false]);
  });

  it('moves all that the app has where no name is given, and then changes no byte', () => {
    const { folder } = TEAMS[0];
    expect(vendor(folder)).toContain(`@ids/nanoid moves from ${NANOID} to ${raised(NANOID)}`);
    commitAll(folder);
    expect(vendor(folder)).toContain('Nothing changed.');
    expect(run(folder, 'git', ['status', '--short']).stdout).toBe('');
  });

  it('keeps a tarball that another file names', () => {
    const { folder } = TEAMS[2];
    writeFiles(folder, { 'deploy/Dockerfile': `COPY vendor/ids/ids-nanoid-${NANOID}.tgz .\n` });
    vendor(folder, 'nanoid');
    expect(
      readdirSync(join(folder, 'vendor/ids')).filter((file) => /nanoid/.test(file)),
    ).toHaveLength(2);
  });
});

it.each([
  ['pnpm', { pnpm: { overrides: { theirs: 'file:./theirs' } } }, {}],
  ['pnpm', { resolutions: { theirs: 'file:./theirs' } }, {}],
  ['pnpm', {}, { 'pnpm-workspace.yaml': 'overrides:\n  theirs: file:./theirs\n' }],
  ['Bun', { resolutions: { theirs: 'file:./theirs' } }, {}],
])("%s keeps the team's own override in %j %j", async (manager, settings, files) => {
  const folder = join(scratch, 'own overrides');
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, {
    'package.json': { name: 'team', dependencies: { theirs: '^1.0.0' }, ...settings },
    'theirs/package.json': { name: 'theirs', version: '1.0.0' },
    ...files,
  });
  const home = `${folder} home`;
  await registry.install(manager, folder, { home });
  vendor(folder, 'ulid');
  await registry.install(manager, folder, { home });
  expect([
    readJson(folder, 'node_modules/theirs/package.json').version,
    registry.takeOurs(),
  ]).toEqual(['1.0.0', []]);
});

it.each(Object.keys(MANAGERS))(
  '%s asks the registry where only a format is listed',
  async (manager) => {
    const file = `ids-typed-${TYPED}.tgz`;
    const folder = writeFiles(join(scratch, `control of ${manager}`), {
      'package.json': {
        name: 'control',
        dependencies: { '@ids/typed': `file:${join(TEAMS[0].folder, 'vendor/ids', file)}` },
      },
    });
    await expect(registry.install(manager, folder)).rejects.toThrow();
    expect(registry.takeOurs()).not.toEqual([]);
  },
);

it('warns where git would leave the whole folder out', () => {
  const folder = createRepository(
    writeFiles(join(scratch, 'ignored'), { 'package.json': {}, '.gitignore': 'vendor/\n' }),
  );
  expect(vendor(folder, 'ulid')).toContain(
    'Warning: git ignores vendor/ids (.gitignore:1:vendor/)',
  );
  expect(readFileSync(join(folder, '.gitignore'), 'utf8')).toBe('vendor/\n');
});
