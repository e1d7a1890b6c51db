import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { ids } from './run.js';

const SECRET = 'correct horse battery staple 0123456789';
const ID = 'user_7gqth3p19br27058t9ezame69k';

it('encodes and decodes under a secret from the environment, and an old one', () => {
  expect(ids('opaque encode --prefix user', '1\n', { IDS_SECRET: SECRET }).lines).toEqual([ID]);
  const rotated = { NEW: `${SECRET}!`, OLD: SECRET };
  const decode = `opaque decode --prefix user --secret-env NEW ${ID}`;
  expect(ids(`${decode} --old-secret-env OLD --json`, '', rotated).lines).toEqual([
    `{"id":"${ID}","value":"1"}`,
  ]);
  expect(ids(decode, '', rotated)).toMatchObject({ status: 1, stdout: '' });
});

it.each([
  [[], {}],
  [[], { IDS_SECRET: 'short horse' }],
  [[`--secret=${SECRET}`], {}],
  [['--secret-env', SECRET], {}],
])('refuses %j with %j, and shows no secret', (flags, env) => {
  const { status, stdout, stderr } = ids(['opaque', 'encode', '1', ...flags], '', {
    IDS_SECRET: '',
    ...env,
  });
  expect([status, stdout, /secret/.test(stderr), stderr.includes('horse')]).toEqual([
    2,
    '',
    true,
    false,
  ]);
});

it("gives a key's hash and hint, and names a bad key by its line alone", () => {
  const { id, key, hash, hint } = JSON.parse(ids('apikey --prefix acme --json').stdout);
  expect([id, hash, hint]).toEqual([
    key,
    createHash('sha256').update(key).digest('hex'),
    `acme_…${key.slice(-4)}`,
  ]);
  for (const flags of ['', ' --json']) {
    const { status, stdout, stderr } = ids(`validate apikey --prefix other${flags}`, `${key}\n`);
    expect([
      status,
      /line.{1,2}1/.test(stdout),
      (stdout + stderr).includes(key.slice(5, 15)),
    ]).toEqual([1, true, false]);
  }
});
