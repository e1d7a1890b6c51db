// `npm run vendor`, as a team uses it: one member vendors and commits, and another clones and installs.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { readJson } from '../test/workspace.js';
import {
  commitAll,
  copyWorkingTree,
  createRepository,
  run,
  runAsync,
  SHARED_BUILDS,
} from './commands.js';
import { MAIN_MANAGERS, MANAGERS, startRegistry } from './managers.js';
import { writeFiles } from './projects.js';
import { createTeam, handOver, vendorFrom } from './teams.js';

const { tarballs } = inject('paths');
const scratch = join(inject('paths').scratch, 'vendor');
const clone = writeFiles(copyWorkingTree(join(scratch, 'ids')), { 'packages/.DS_Store': '' });
const versionOf = (name) => readJson(clone, `packages/${name}/package.json`).version;
const [ULID, UUID, TYPED, NANOID] = ['ulid', 'uuid', 'typed', 'nanoid'].map(versionOf);
const raised = (version) => version.replace(/\d+$/, (patch) => Number(patch) + 1);
const vendor = (...args) => vendorFrom(clone, ...args);
const tarballsIn = (folder) =>
  readdirSync(join(folder, 'vendor/ids')).filter((file) => /tgz$/.test(file));

const registry = await startRegistry();
afterAll(() => void registry.stop());

// `vendor` writes the same files for every package manager but Bun, so it runs once for each shape.
const lone = createTeam(join(scratch, 'lone'), true);
const workspace = createTeam(join(scratch, 'workspace'), false);
const TEAMS = [
  ...MAIN_MANAGERS.map((manager) => ({ manager, shape: 'a lone app', origin: lone })),
  ...Object.keys(MANAGERS).map((manager) => ({ manager, shape: 'a workspace', origin: workspace })),
];

/** Brings the files that `vendor` wrote to this manager's copy, which keeps its lockfile. */
function check({ manager, shape, origin }) {
  const folder = join(scratch, `${manager} ${shape}`);
  rmSync(join(folder, 'vendor'), { recursive: true, force: true });
  cpSync(origin, folder, { recursive: true, filter: (path) => !path.endsWith('.git') });
  if (!existsSync(join(folder, '.git'))) createRepository(folder);
  if (manager === 'Bun' && origin === workspace) {
    writeFiles(folder, {
      'package.json': { ...readJson(folder, 'package.json'), packageManager: 'bun@1.5.0' },
    });
    vendor(join(folder, 'apps/api'), 'typed');
  }
  return handOver(registry, manager, folder, origin === lone ? ['.'] : ['apps/api', 'apps/web']);
}

beforeAll(() => {
  // The first run is the README's command, in a clone with nothing installed.
  run(clone, 'npm', ['run', 'vendor', '--', lone, 'typed', 'ulid', 'nanoid'], SHARED_BUILDS);
  vendor(join(workspace, 'apps/api'), 'typed', 'ulid', 'nanoid');
  vendor(join(workspace, 'apps/web'), 'ulid', 'uuid');
});

it.each(TEAMS)('$manager installs $shape in another clone', async (team) => {
  expect(await check(team)).toEqual([
    { ulid: ULID, uuid: UUID, nanoid: NANOID, typed: TYPED, uuidOfTyped: UUID },
    ...(team.origin === lone ? [] : [{ ulid: ULID, uuid: UUID }]),
  ]);
});

it('writes no override, and nothing in the root of a workspace but vendor/ids', () => {
  expect(Object.keys(readJson(lone, 'package.json'))).toEqual([
    'name',
    'version',
    'private',
    'dependencies',
  ]);
  expect(run(workspace, 'git', ['status', '--short']).stdout).toBe(
    ' M apps/api/package.json\n M apps/web/package.json\n?? vendor/\n',
  );
});

it('changes only the manifest of the published tarball', () => {
  const vendored = join(lone, `vendor/ids/ids-typed-${TYPED}.vendored.tgz`);
  const [ours, published] = [vendored, tarballs.typed].map((path, i) => {
    const folder = writeFiles(join(scratch, `unpacked ${i}`), { keep: '' });
    run(folder, 'tar', ['-xzf', path]);
    return join(folder, 'package');
  });
  run(scratch, 'diff', ['--recursive', '--exclude=package.json', ours, published]);
  const { dependencies, ...rest } = readJson(published, 'package.json');
  expect(readJson(ours, 'package.json')).toEqual({
    ...rest,
    peerDependencies: dependencies,
    peerDependenciesMeta: { '@ids/core': { optional: true }, '@ids/uuid': { optional: true } },
  });
});

it('packs the same bytes whatever an earlier build left in dist', () => {
  writeFiles(clone, { 'packages/ulid/dist/stale.js': '' });
  const folder = writeFiles(join(scratch, 'stale'), { 'package.json': {} });
  vendor(folder, 'ulid');
  const path = `vendor/ids/ids-ulid-${ULID}.vendored.tgz`;
  expect(readFileSync(join(folder, path), 'hex')).toBe(readFileSync(join(lone, path), 'hex'));
});

it('leaves npm able to install after `npm update --save`', async () => {
  const folder = join(scratch, 'npm a lone app');
  await registry.install('npm', folder, { args: 'update --save --no-audit' });
  await registry.install('npm', folder);
  expect(vendor(folder)).toBe('Nothing changed.\n');
});

it.each([
  ['ulid', undefined],
  ['apikey', ['@ids/core']],
])(
  'in a Bun workspace, %s gets the overrides %j, and no fewer would do',
  async (name, expected) => {
    const folder = createTeam(join(scratch, `Bun ${name}`), false);
    await registry.install('Bun', folder);
    vendor(join(folder, 'apps/api'), name);
    const { overrides, ...rest } = readJson(folder, 'package.json');
    expect(overrides && Object.keys(overrides)).toEqual(expected);
    await handOver(registry, 'Bun', folder, []);
    if (!overrides) return;
    // When this stops failing, the workaround in `vendor/bun.js` can go.
    rmSync(join(folder, 'bun.lock'));
    await expect(
      handOver(registry, 'Bun', writeFiles(folder, { 'package.json': rest }), []),
    ).rejects.toThrow('ENOENT');
  },
);

it('works in a workspace that is nested in a Yarn 4 workspace', async () => {
  const folder = createRepository(
    writeFiles(join(scratch, 'nested'), {
      '.gitignore': 'node_modules\n.yarn\n',
      'package.json': { name: 'outer', private: true, workspaces: ['shop'] },
      'shop/package.json': { name: 'shop', private: true, workspaces: ['api'] },
      'shop/api/package.json': { name: 'api' },
    }),
  );
  vendor(join(folder, 'shop/api'), 'ulid');
  expect(await handOver(registry, 'Yarn 4', folder, ['shop/api'])).toEqual([{ ulid: ULID }]);
});

it('loses nothing when two runs change one app at once', async () => {
  const folder = writeFiles(join(scratch, 'concurrent'), { 'package.json': {} });
  await Promise.all(
    ['ulid', 'nanoid'].map((name) =>
      runAsync(clone, 'pnpm', ['vendor', folder, name], SHARED_BUILDS),
    ),
  );
  const listed = Object.values(readJson(folder, 'package.json').dependencies);
  expect([listed.length, readdirSync(folder)]).toEqual([3, ['package.json', 'vendor']]);
  expect(listed.sort()).toEqual(tarballsIn(folder).map((file) => `file:vendor/ids/${file}`));
});

// Version 1 of `vendor/ids` had the published tarballs, and overrides for their dependencies.
it.each([
  ['npm', 'overrides'],
  ['pnpm', 'resolutions'],
  ['Yarn 4', 'resolutions'],
  ['Bun', 'overrides'],
])('%s upgrades an app of version 1, once its overrides are deleted', async (manager, key) => {
  const folder = createTeam(join(scratch, `${manager} version 1`), true);
  const specOf = (name) => `file:./vendor/ids/ids-${name}-1.1.0.tgz`;
  writeFiles(folder, { 'vendor/ids/.gitignore': '!*.tgz\n' });
  for (const [name, dependencies] of [['core'], ['ulid', { '@ids/core': '^1.1.0' }]]) {
    const manifest = { name: `@ids/${name}`, version: '1.1.0', dependencies };
    const source = writeFiles(join(scratch, 'source'), { 'package/package.json': manifest });
    run(source, 'tar', ['-czf', join(folder, specOf(name).slice(5)), 'package']);
  }
  const manifest = { name: 'team', private: true, dependencies: { '@ids/ulid': specOf('ulid') } };
  writeFiles(folder, { 'package.json': { ...manifest, [key]: { '@ids/core': specOf('core') } } });
  await registry.install(manager, folder, { home: `${folder} home` });

  expect(() => vendor(folder)).toThrow(`@ids/core, in ${key} of`);
  writeFiles(folder, { 'package.json': manifest });
  if (manager === 'Bun') {
    const lockfile = readFileSync(join(folder, 'bun.lock'), 'utf8');
    writeFiles(folder, { 'bun.lock': lockfile.replace(/ {2}"overrides": \{[^}]*\},\n/, '') });
  }
  vendor(folder);
  expect(await handOver(registry, manager, folder, ['.'])).toEqual([{ ulid: ULID }]);
  expect(tarballsIn(folder).filter((file) => !file.includes('.vendored.'))).toEqual([]);
});

describe('after a pull that brings new versions', () => {
  const uuid = raised(UUID);
  let output;
  beforeAll(() => {
    for (const name of ['ulid', 'uuid', 'nanoid']) {
      const path = `packages/${name}/package.json`;
      writeFiles(clone, { [path]: { ...readJson(clone, path), version: raised(versionOf(name)) } });
    }
    vendor(lone, 'ulid', 'uuid');
    output = vendor(join(workspace, 'apps/api'), 'ulid', 'uuid');
  });

  it.each(TEAMS)('$manager upgrades two formats of $shape, and holds others back', async (team) => {
    expect(await check(team)).toEqual([
      { ulid: raised(ULID), uuid, nanoid: NANOID, typed: TYPED, uuidOfTyped: uuid },
      // `typed` needs `uuid`, so the other app's `uuid` moves too.
      ...(team.origin === lone ? [] : [{ ulid: ULID, uuid }]),
    ]);
  });

  it('names the other app that moves, and deletes only the tarballs that no app has', () => {
    expect(output).toMatch(/apps\/web\/package.json.* @ids\/uuid moves .* whole workspace/);
    expect(
      tarballsIn(workspace)
        .filter((file) => /-u[lu]id-/.test(file))
        .sort(),
    ).toEqual(
      [`ulid-${ULID}`, `ulid-${raised(ULID)}`, `uuid-${uuid}`]
        .map((name) => `ids-${name}.vendored.tgz`)
        .sort(),
    );
  });

  it('goes back with git revert', async () => {
    const folder = join(scratch, 'npm a lone app');
    run(folder, 'git', ['revert', '--no-edit', 'HEAD']);
    expect(await handOver(registry, 'npm', folder, ['.'])).toMatchObject([
      { ulid: ULID, uuid: UUID },
    ]);
  });

  it("upgrades every app from the workspace's root, and then changes no byte", () => {
    expect(vendor(workspace).split('\n').slice(0, 2)).toEqual([
      `apps/api/package.json, dependencies: @ids/nanoid moves from ${NANOID} to ${raised(NANOID)}`,
      `apps/web/package.json, dependencies: @ids/ulid moves from ${ULID} to ${raised(ULID)}`,
    ]);
    commitAll(workspace);
    expect(vendor(workspace)).toBe('Nothing changed.\n');
    expect(run(workspace, 'git', ['status', '--short']).stdout).toBe('');
  });

  it('deletes the tarballs of an app that has none of our packages left, unless a file mentions one', () => {
    const kept = `ids-nanoid-${NANOID}.vendored.tgz`;
    writeFiles(lone, { 'package.json': {}, 'deploy/Dockerfile': `COPY vendor/ids/${kept} .\n` });
    vendor(lone);
    expect(tarballsIn(lone)).toEqual([kept]);
  });
});

// The control: the empty registry does notice such a request.
it.each(Object.keys(MANAGERS))(
  '%s asks the registry if the published tarball is listed',
  async (manager) => {
    const folder = writeFiles(join(scratch, `control of ${manager}`), {
      'package.json': { name: 'control', dependencies: { '@ids/typed': `file:${tarballs.typed}` } },
    });
    await expect(registry.install(manager, folder)).rejects.toThrow();
    expect(registry.takeOurs()).not.toEqual([]);
  },
);

it('warns if git would ignore the whole folder', () => {
  const folder = createRepository(
    writeFiles(join(scratch, 'ignored'), { 'package.json': {}, '.gitignore': 'vendor/\n' }),
  );
  expect(vendor(folder, 'ulid')).toContain(
    'Warning: git ignores vendor/ids (.gitignore:1:vendor/)',
  );
  expect(readFileSync(join(folder, '.gitignore'), 'utf8')).toBe('vendor/\n');
});
