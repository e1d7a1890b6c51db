// `ids sql rekey` with no server. `system/rekey.test.ts` has one.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const URL = 'postgres://me:hunter2@db.test/shop';
const folder = mkdtempSync(join(tmpdir(), 'ids-psql-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the command with only this test's folder on the PATH, so that it reaches no server. */
function rekey(args, path = join(folder, 'empty')) {
  return spawnSync(process.execPath, ['dist/ids.cjs', 'sql', 'rekey', 'users', ...args], {
    encoding: 'utf8',
    env: { PATH: path, PGPASSWORD: 'from the variable' },
  });
}

it.each([
  [['--to', 'typeid', '--url', URL], 'prefix must be'],
  [['--url', URL], "required option '--to"],
  [['--to', 'uuid', `--ulr=${URL}`], 'unknown option'],
  [['--to', URL], 'Allowed choices'],
  [['--to', 'uuid', '--url', URL], /psql is not on the PATH.*planRekey/],
  ...[
    ['postgres://me:1/hunter2@db.test/shop', 'Percent-encode'],
    ['postgres://me:1/hunter2?x@db.test/shop', 'Percent-encode'],
    ['postgres://me:p@hunter2@db.test/shop', 'Percent-encode'],
    ['postgres://me:%hunter2@db.test/shop', 'Percent-encode'],
    ['postgres://me:hunter2%00@db.test/shop', 'Percent-encode'],
    ['postgres://db.test/shop?sslpassword=hunter2', 'service file'],
    ['host=db.test password=hunter2', 'must be a postgres:// URL'],
  ].map(([url, message]) => [['--to', 'uuid', '--url', url], message]),
])('rejects %j, and shows no password', (args, message) => {
  const { status, stdout, stderr } = rekey(args);
  expect([status, stdout, stderr.includes('hunter2')]).toEqual([2, '', false]);
  expect(stderr).toMatch(message);
});

it.each([
  [URL, 'postgres://me@db.test/shop', 'hunter2'],
  [
    'postgresql://me:a%40b+c?:#@a:1,b/shop?schema=s&pgbouncer=true',
    'postgresql://me@a:1,b/shop',
    'a@b+c?:#',
  ],
  [
    'postgres://me:old@/?pass%77ord=hunter2&sslMode=x&user=a@b',
    'postgres://me@/?sslMode=x&user=a@b',
    'hunter2',
  ],
  ['postgres://me:@[::1]/shop', 'postgres://me@[::1]/shop', 'from the variable'],
])('passes the password of %s outside the arguments', (url, passed, password) => {
  const record = join(folder, 'record');
  writeFileSync(
    join(folder, 'psql'),
    `#!/bin/sh\nprintf '%s\\n' "$PGPASSWORD" "$@" > '${record}'\n`,
    { mode: 0o755 },
  );
  expect(rekey(['--to', 'uuid', '--url', url], folder).status).toBe(2);
  const [variable, ...args] = readFileSync(record, 'utf8').trimEnd().split('\n');
  expect([variable, args[0], args.at(-1)]).toEqual([password, '-X', passed]);
});
