// Sends the same seeded calls and files to the last release's build and to today's. This checks
// compatibility beyond what the released tests cover.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@ids/testing/loopback';
import { LAST_RELEASE } from '@ids/testing/releases';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../bootstrap/src/workspace.js';
import { buildRelease } from '../differential/build.js';
import { generateCommands, runCommand } from '../differential/commands.js';
import { INTENDED } from '../differential/differences.js';

const SEED = 20_261;

function runCalls(build, replayed) {
  const script = join(ROOT, 'tooling/release/differential/run-calls.mjs');
  const args = [script, build, `${SEED}`, ...(replayed ? ['--replay'] : [])];
  const options = { input: JSON.stringify(replayed), maxBuffer: 2 ** 29 };
  return JSON.parse(execFileSync(process.execPath, args, options));
}

function compareCalls(release) {
  const before = runCalls(release);
  const today = runCalls(ROOT, before);
  expect(before.filter(({ outcome }) => !outcome.startsWith('throws')).length).toBeGreaterThan(
    5000,
  );
  return before.map((old, i) => {
    const isRandom = old.isRandom || today[i].isRandom;
    const [was, is] = [old, today[i]].map(({ outcome, shape = outcome }) =>
      isRandom ? shape : outcome,
    );
    return { call: old.call, was, is };
  });
}

function compareCommands(release) {
  const folder = scratchFolder('differential');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const compared = generateCommands(SEED, folder).map((command) => ({
    call: `ids ${command.args.join(' ')}`,
    was: runCommand(release, folder, command),
    is: runCommand(ROOT, folder, command),
  }));
  expect(compared.filter(({ was }) => was.startsWith('exit 0')).length).toBeGreaterThan(20);
  return compared;
}

const explains = ({ call, was = /^/, is = /^/ }, found) =>
  call.test(found.call) && was.test(found.was) && is.test(found.is);

it(`differs from ${LAST_RELEASE} only as intended`, () => {
  const release = buildRelease(LAST_RELEASE);
  const [calls, commands] = [compareCalls(release), compareCommands(release)];
  const found = [...commands, ...calls].filter(({ was, is }) => was !== is);
  console.log(`${calls.length} calls and ${commands.length} commands: ${found.length} differ`);
  const unlisted = found.filter((each) => !INTENDED.some((listed) => explains(listed, each)));
  const summary = ({ call, was, is }) => [call, was.slice(0, 300), is.slice(0, 300)];
  expect(unlisted.slice(0, 20).map(summary)).toEqual([]);
  expect(INTENDED.filter((listed) => !found.some((each) => explains(listed, each)))).toEqual([]);
});
