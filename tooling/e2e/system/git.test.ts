// A fresh clone, which shares no build with the checkout.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { NODE_LTS, TOOLBOX } from '@ids/testing/toolbox';
import { expect, inject, it } from 'vitest';
import { readJson } from '../test/workspace.js';
import {
  commitAll,
  copyWorkingTree,
  createRepository,
  emptyProject,
  run,
  SHARED_BUILDS,
} from './commands.js';
import { recipe, writeFiles } from './projects.js';

const { scratch } = inject('paths');
const repository = createRepository(copyWorkingTree(join(scratch, 'repository')));

it('sets itself up at the first npm start, and not again', () => {
  const start = (...args) => run(repository, 'npm', ['start', '--silent', '--', ...args]);
  const first = start('ulid', '-n', '1000000');
  expect([first.stdout.length, /^[0-9A-Z\n]+$/.test(first.stdout), first.stderr]).toEqual([
    27_000_000,
    true,
    expect.stringContaining('turbo'),
  ]);
  expect(start('nanoid')).toMatchObject({
    stdout: expect.stringMatching(/^[\w-]{21}\n$/),
    stderr: '',
  });
  expect(run(repository, 'git', ['status', '--porcelain']).stdout).toBe('');
});

it('packs the very bytes that the ledger records', () => {
  expect(run(repository, 'npm', ['run', 'release:check']).stdout).toContain('as its version says');
});

it("installs the CLI by the manual's git command on npm 12, and upgrades it on this npm", () => {
  const project = emptyProject(join(scratch, 'from-git'));
  const [, ...args] = recipe('docs/installing.md', 'The `ids` command')
    .split('\n')[0]
    .replace('/path/to/clone', repository)
    .split(' ');
  const ids = (...words) => run(project, join(project, 'node_modules/.bin/ids'), words).stdout;
  run(project, NODE_LTS, [join(TOOLBOX, 'node_modules/npm12/bin/npm-cli.js'), ...args], {
    ...SHARED_BUILDS,
    PATH: dirname(NODE_LTS) + delimiter + process.env.PATH,
  });
  const manifest = readJson(repository, 'package.json');
  expect(ids('--version')).toBe(`${manifest.version}\n`);
  // The planner checks the prefix before it connects.
  expect(() => ids('sql', 'rekey', 'users', '--to', 'typeid')).toThrow('prefix must be');

  commitAll(writeFiles(repository, { 'package.json': { ...manifest, version: '99.0.0' } }));
  run(project, 'npm', args, SHARED_BUILDS);
  expect(readJson(project, 'node_modules/ids-monorepo/package.json').version).toBe('99.0.0');
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'ids-monorepo',
  ]);
});

it('lets a contributor with no pnpm add a package, and answer a prompt', () => {
  const pnpm = 'node tooling/bootstrap/src/pnpm.js';
  mkdirSync(join(repository, 'packages/added'));
  writeFileSync(
    join(repository, 'packages/added/package.json'),
    JSON.stringify({ name: '@ids/added', dependencies: { '@ids/core': 'workspace:^' } }),
  );
  run(repository, 'sh', ['-c', `${pnpm} install --no-frozen-lockfile --prefer-offline`]);
  expect(readFileSync(join(repository, 'pnpm-lock.yaml'), 'utf8')).toContain('packages/added:');
  const { stdout } = run(repository, 'sh', ['-c', `echo patch | ${pnpm} exec cat`]);
  expect(stdout).toBe('patch\n');
});
