// The last release's unit tests must pass on today's build.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@ids/testing/loopback';
import { LAST_RELEASE } from '@ids/testing/releases';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ROOT } from '../../bootstrap/src/workspace.js';
import { CORRECTIONS } from '../released/corrections.js';
import { prepareTests } from '../released/prepare.js';

const folder = realpathSync(scratchFolder('released'));
const runTool = (name, args, env) =>
  spawnSync(join(ROOT, 'node_modules/.bin', name), args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });

beforeAll(() => prepareTests(LAST_RELEASE, folder));
afterAll(() => rmSync(folder, { recursive: true }));

it(`passes each test of ${LAST_RELEASE}, except for the corrected results`, () => {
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
    const path = file.name.slice(folder.length + 1);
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
  expect(results.length).toBeGreaterThan(1000);
});

it(`compiles the type tests of ${LAST_RELEASE}`, () => {
  const projects = globSync('*/*/test/tsconfig.json', { cwd: folder, absolute: true });
  expect(projects.length).toBeGreaterThan(0);
  for (const project of projects)
    expect(runTool('tsc', ['--project', project])).toMatchObject({ status: 0, stdout: '' });
});
