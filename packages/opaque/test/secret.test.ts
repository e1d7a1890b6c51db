import { seededRandom } from '@ids/core/non-secure';
import { codeOf, times } from '@ids/testing';
import { describe, expect, it } from 'vitest';
import { defineOpaqueId } from '../src/index.js';
import { looksRandom } from '../src/randomness.js';

const GOOD = 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2';
const PASSPHRASE = 'correct horse battery staple 0123456789';
const WEAK = [
  '@Microsoft.KeyVault(SecretUri=https://shop.vault.azure.net/secrets/ids/)',
  'op://7vs66j55o6md5btwcph272mva4/ids/credential',
  'arn:aws:secretsmanager:eu-west-1:123456789012:secret:ids-Ab3dE9',
  'projects/123456789012/secrets/id/versions/1',
  `vault:v1:${GOOD}`,
  '/run/secrets/opaque_id_secret_production',
  '/var/run/secrets/myapp/IdSecretKey2024',
  '/mnt/secrets/a8f3b2c9d1e04f5a6b7c8d9e0f1a2b3c',
  'C:\\ProgramData\\Shop\\secrets\\ids.txt',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is an unresolved variable
  '${OPAQUE_ID_SECRET_FOR_PRODUCTION}',
  'your-super-secret-key-change-me-in-production',
  'ThisIsMySuperSecretKeyForOpaqueIds2024',
  'ReplaceThisWithAVeryLongRandomKey',
  'CHANGE_ME_TO_A_RANDOM_SECRET_VALUE_PLEASE',
  'thisisaverysecretkeyforproduction',
  'mysupersecretkeyforproduction12345',
  'abcdefghijklmnopqrstuvwxyz0123456789',
  '0123456789abcdef0123456789abcdef',
  'deadbeef'.repeat(4),
  '00000000-0000-4000-8000-000000000000',
  ...[' ', 's', '0'].map((symbol) => symbol.repeat(32)),
  ...[`${GOOD}\n`, ` ${GOOD}`, `${GOOD}\r`, `"${GOOD}"`],
  PASSPHRASE,
];

describe.each([
  ...WEAK,
  ...WEAK.map((text) => Buffer.from(text)),
  new Uint8Array(32).fill(200),
  new Uint8Array(16),
])('the secret %j', (secret) => {
  it('is rejected, unless it is allowed or old', () => {
    expect(() => defineOpaqueId('user', { secret })).toThrow('must look randomly generated');
    const id = defineOpaqueId('user', { secret, allowWeakSecret: true }).encode(7);
    expect(defineOpaqueId('user', { secret: GOOD, oldSecrets: [secret] }).decode(id)).toBe(7);
  });
});

it.each([
  ['ids token', 33, (bytes) => bytes.toString('base64url').slice(0, 43)],
  ['openssl rand -hex 32', 32, (bytes) => bytes.toString('hex')],
  ['openssl rand -base64 32', 32, (bytes) => bytes.toString('base64')],
  [
    'a version 4 UUID',
    16,
    (bytes) => bytes.toString('hex').replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-9$4-'),
  ],
  ['16 bytes', 16, (bytes) => bytes],
])('accepts 5,000 secrets like those of %s', (name, size, encode) => {
  const random = seededRandom(name);
  const secrets = times(5000, () => encode(Buffer.from(random(size))));
  expect(secrets.filter((secret) => !looksRandom(secret))).toEqual([]);
  expect(codeOf(() => defineOpaqueId('user', { secret: secrets[0] }))).toBe('nothing thrown');
});

// These IDs were made by version 1.2.0, which accepted both secrets.
it.each([
  [PASSPHRASE, 'user_7gqth3p19br27058t9ezame69k'],
  [`${GOOD}\n`, 'user_45ajwvdc6kck0hn0c2nh5tncm6'],
])('keeps the IDs of the secret %j, with the step that its error names', (secret, id) => {
  expect(() => defineOpaqueId('user', { secret })).toThrow('set allowWeakSecret: true');
  const user = defineOpaqueId('user', { secret, allowWeakSecret: true, knownId: id });
  expect([user.encode(1), user.decode(id)]).toEqual([id, 1]);
});
