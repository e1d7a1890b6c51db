// The first promise, beyond what old tests thought of: the same seeded calls and files go to each
// release's build and to today's. A difference must be listed with its reason.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@ids/testing/loopback';
import { RELEASES } from '@ids/testing/releases';
import { afterAll, expect, it } from 'vitest';
import { buildRelease } from '../differential/build.js';
import { generateCommands, runCommand } from '../differential/commands.js';
import { LISTED } from '../differential/differences.js';
import { ROOT } from '../released/prepare.js';

const SEED = 20_261;
const folder = scratchFolder('differential');
const commands = generateCommands(SEED, folder);
const found = [];
afterAll(() => rmSync(folder, { recursive: true }));

function runCalls(build, replayed) {
  const args = [
    join(ROOT, 'tooling/release/differential/run-calls.mjs'),
    build,
    `${SEED}`,
    ...(replayed ? ['--replay'] : []),
  ];
  return JSON.parse(
    execFileSync(process.execPath, args, { input: JSON.stringify(replayed), maxBuffer: 2 ** 29 }),
  );
}

function explains({ until, call, was = /^/, is = /^/, onlyAdds }, difference) {
  const oldLines = difference.was.replace(/^exit \d: /, '').split('\n');
  if (onlyAdds && !oldLines.every((line) => difference.is.includes(line))) return false;
  return (
    RELEASES.indexOf(difference.release) <= RELEASES.indexOf(until) &&
    call.test(difference.call) &&
    was.test(difference.was) &&
    is.test(difference.is)
  );
}

function expectListed(name, compared) {
  const differences = compared.filter(({ was, is }) => was !== is);
  found.push(...differences);
  const unlisted = differences.filter((each) => !LISTED.some((listed) => explains(listed, each)));
  console.log(
    `${name}: ${compared.length} compared, ${differences.length} differ, ${unlisted.length} unlisted`,
  );
  // The report shows twenty. `UNLISTED=folder` writes them all.
  if (process.env.UNLISTED)
    writeFileSync(join(process.env.UNLISTED, `${name}.json`), JSON.stringify(unlisted));
  expect(unlisted.slice(0, 20)).toEqual([]);
}

it.each(RELEASES)('answers each call as %s did', (release) => {
  const before = runCalls(buildRelease(release));
  const today = runCalls(ROOT, before);
  expect(before.filter(({ outcome }) => !outcome.startsWith('throws')).length).toBeGreaterThan(
    5000,
  );
  const compared = before.map((old, i) => {
    const isRandom = old.isRandom || today[i].isRandom;
    const [was, is] = [old, today[i]].map(({ outcome, shape = outcome }) =>
      isRandom ? shape : outcome,
    );
    return { release, call: old.call, was, is };
  });
  expectListed(`calls of ${release}`, compared);
});

let outputs;
it.each(RELEASES)('answers each command as %s did', (release) => {
  outputs ??= commands.map((command) => runCommand(ROOT, folder, command));
  const build = buildRelease(release);
  const compared = commands.map((command, i) => ({
    release,
    call: `ids ${command.args.join(' ')}`,
    was: runCommand(build, folder, command),
    is: outputs[i],
  }));
  expect(compared.filter(({ was }) => was.startsWith('exit 0')).length).toBeGreaterThan(20);
  expectListed(`commands of ${release}`, compared);
});

it('lists no difference that is gone', () => {
  const isFound = (listed) =>
    found.some((each) => each.release === listed.until && explains(listed, each));
  expect(LISTED.filter((listed) => !isFound(listed))).toEqual([]);
});
