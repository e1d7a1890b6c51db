// A fresh clone, which shares no build with the checkout.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { copyWorkingTree, createRepository, run } from './commands.js';

const { scratch, tarballs } = inject('paths');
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

it('packs the very bytes that the checkout does', () => {
  run(repository, 'npm', ['run', '--silent', 'pack:all']);
  const paths = Object.values(tarballs);
  const folder = join(repository, 'tarballs');
  expect(readdirSync(folder).sort()).toEqual(paths.map((path) => basename(path)).sort());
  expect(
    paths.filter((path) => !readFileSync(path).equals(readFileSync(join(folder, basename(path))))),
  ).toEqual([]);
});

it('names a package that does not exist', () => {
  expect(() => run(repository, 'npm', ['run', '--silent', 'pack:all', '--', 'ulud'])).toThrow(
    'no package is named @ids/ulud',
  );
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
