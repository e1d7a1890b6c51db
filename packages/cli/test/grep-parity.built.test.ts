// `ids grep` prints every line that the real `grep -F` would, for any form of the ID.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { logs } from './encoded-logs.js';
import { runHere } from './in-process.js';
import { ids } from './run.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';

it('prints what grep -F prints, whatever bytes touch the ID and however they arrive', async () => {
  await fc.assert(
    fc.asyncProperty(
      logs,
      fc.integer({ min: 1, max: 3000 }),
      async ({ id, spellings, bytes }, size) => {
        const patterns = spellings.flatMap((text) => ['-e', text]);
        const { status, stdout } = spawnSync('grep', ['-anF', ...patterns], {
          input: bytes,
          env: { ...process.env, LC_ALL: 'C' },
        });
        const ours = await runHere(`grep -n -- ${id}`, bytes, size);
        expect([ours.status, ours.output.toString('latin1')]).toEqual([
          status,
          stdout.toString('latin1'),
        ]);
      },
    ),
  );
});

it('finds a Snowflake after an escape, and not inside a longer word', () => {
  const lines = ['a#011', 'a\\n', '%2F', 'id=3D', '1', 'x', 'id=30'].map(
    (lead) => `${lead}175928847299117063`,
  );
  expect(ids('grep 175928847299117063', lines.join('\n')).lines).toEqual(lines.slice(0, 4));
});

it("takes -h as grep's, and for help only where it is alone", () => {
  expect(ids(`grep -h ${UUID} - /dev/null`, `a ${UUID}\n`).stdout).toBe(`a ${UUID}\n`);
  expect(ids(`grep -h ${UUID}`, 'none\n')).toMatchObject({ status: 1, stdout: '' });
  for (const call of ['grep -h', 'grep --help'])
    expect(ids(call)).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage') });
});
