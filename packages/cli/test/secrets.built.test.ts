import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { ids } from './run.js';

const SECRET = 'correct horse battery staple 0123456789';
const ID = 'user_7gqth3p19br27058t9ezame69k';

it('encodes and decodes under a secret from the environment, and an old one', () => {
  const encode = (flags) =>
    ids(`opaque encode --prefix user${flags}`, '1\n', { IDS_SECRET: SECRET });
  expect(encode('')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pass --allow-weak-secret'),
  });
  expect(encode(' --allow-weak-secret').lines).toEqual([ID]);
  const rotated = { NEW: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2', OLD: SECRET };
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
])('rejects %j with %j, and shows no secret', (flags, env) => {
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

it("shows a key's hash and hint, and names a bad key by its line alone", () => {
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

const KEY = 'acme_Zq8vT3kLm0Pw5XcRb7NyHd2JsGf9Ue1aB4cD6';

it.each([
  ['validate ulid', `Authorization: Bearer ${KEY}\n`],
  ['validate ulid --json', `a%20${KEY}\n`],
  ['validate ulid', `${'. '.repeat(40)}${KEY}\n`],
  ['inspect --json', `Bearer ${KEY}\n`],
  ['convert --to uuid', `${KEY}\n`],
  ['convert --to uuid -c id', `name,${KEY}\n1,2\n`],
  ['convert --to uuid', ` n | ${KEY}\n---+${'-'.repeat(45)}\n`],
  ['convert --to uuid', `{"${KEY}":1,"n":2}\n`],
  ['validate ulid --json', `{"id":1}\n{"id":${KEY}}\n{"id" "${KEY}"}\n`],
  [['grep', `Bearer ${KEY}`], ''],
  [`uuid v5 name ${KEY}`, ''],
  [`find ${KEY}`, ''],
  [`ulid -n ${KEY}`, ''],
])('shows only the hint of a key in the errors of ids %s, on %j', (call, input) => {
  const { status, stdout, stderr } = ids(call, input);
  expect(status).not.toBe(0);
  // A library's message has only the start of a value, so the hint lacks its end.
  expect(stdout + stderr).toMatch(new RegExp(`acme_…(?:${KEY.slice(-4)}|"\\.{3})`));
  expect(stdout + stderr).not.toContain(KEY.slice(5, 10));
});
