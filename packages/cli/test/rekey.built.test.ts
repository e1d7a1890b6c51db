// `ids sql rekey` with no server. `system/rekey.test.ts` has one.
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

const URL = 'postgres://me:hunter2@127.0.0.1:1/shop';

it.each([
  [['users', '--to', 'typeid', '--url', URL], 'prefix must be'],
  [['users', '--url', URL], "required option '--to"],
  [['users', '--to', 'uuid', `--ulr=${URL}`], 'unknown option'],
  [['users', '--to', URL], 'Allowed choices'],
  [['users', '--to', 'uuid', '--url', 'postgres://me:1/hunter2@127.0.0.1/shop'], 'Percent-encode'],
  [
    ['users', '--to', 'uuid', '--url', 'host=127.0.0.1 password=hunter2'],
    'must be a postgres:// URL',
  ],
])('refuses %j, and shows no password', (args, message) => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['dist/ids.cjs', 'sql', 'rekey', ...args],
    { encoding: 'utf8' },
  );
  expect([status, stdout, stderr.includes('hunter2')]).toEqual([2, '', false]);
  expect(stderr).toContain(message);
});
