// The first promise: the unit tests of each release pass on today's build.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@ids/testing/loopback';
import { RELEASES } from '@ids/testing/releases';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CORRECTIONS } from '../released/corrections.js';
import { prepareTests, ROOT } from '../released/prepare.js';

const folder = realpathSync(scratchFolder('released'));
const runTool = (name, args, env) =>
  spawnSync(join(ROOT, 'node_modules/.bin', name), args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });

beforeAll(() => {
  for (const commit of RELEASES) prepareTests(commit, join(folder, commit));
});
afterAll(() => rmSync(folder, { recursive: true }));

it('passes each test of each release, but for the corrected results', () => {
  const report = join(folder, 'report.json');
  const args = [
    'run',
    '--config',
    join(ROOT, 'tooling/release/released/vitest.config.ts'),
    '--reporter=json',
    `--outputFile=${report}`,
  ];
  const { stderr } = runTool('vitest', args, { RELEASED_TESTS: folder, CI: 'true' });
  expect(existsSync(report), stderr).toBe(true);
  const results = JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap((file) => {
    const path = file.name.slice(folder.length + 1).replace('/', ' ');
    // A file that cannot be loaded has no tests.
    if (file.message) return { name: path, status: 'failed', why: file.message };
    return file.assertionResults.map(({ fullName, status, failureMessages }) => ({
      name: `${path} > ${fullName}`,
      status,
      why: failureMessages?.[0]?.slice(0, 300),
    }));
  });
  const failed = results.filter(({ status }) => status !== 'passed');
  console.log(`${results.length} released tests ran, and ${failed.length} failed`);
  expect(failed.filter(({ name }) => !CORRECTIONS.some(({ test }) => test.test(name)))).toEqual([]);
  expect(CORRECTIONS.filter(({ test }) => !failed.some(({ name }) => test.test(name)))).toEqual([]);
  for (const commit of RELEASES)
    expect(results.filter(({ name }) => name.startsWith(commit)).length).toBeGreaterThan(500);
});

it.each(RELEASES)('compiles the type tests of %s', (commit) => {
  const projects = readdirSync(join(folder, commit, 'packages'))
    .map((name) => join(folder, commit, 'packages', name, 'test/tsconfig.json'))
    .filter(existsSync);
  expect(projects.length).toBeGreaterThan(0);
  for (const project of projects)
    expect(runTool('tsc', ['--project', project])).toMatchObject({ status: 0, stdout: '' });
});
