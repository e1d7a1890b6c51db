import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { copyRepository, emptyProject, run } from './commands.js';

const { scratch } = inject('paths');
const repository = copyRepository(join(scratch, 'repository'));

it('gives a working ids from a git URL', () => {
  const project = emptyProject(join(scratch, 'from-git'));
  run(project, 'npm', ['install', `git+file://${repository}`]);
  expect(
    run(project, join(project, 'node_modules/.bin/ids'), ['ulid', '--time', '0']).stdout,
  ).toMatch(/^0{10}\w{16}\n$/);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'ids-monorepo',
  ]);
});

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
