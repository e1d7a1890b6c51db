import { createCipheriv, hkdfSync } from 'node:crypto';
import { inspect } from 'node:util';
import { encodeBase32, encodeUuid } from '@ids/core/format';
import { codeOf, NOT_IDS, nearMisses } from '@ids/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineOpaqueId } from '../src/index.js';
import { expandKey, unwrap, wrap, wrappedLength } from '../src/key-wrap.js';

const secret = 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2';
const another = '3f9a81c07712be54d06c48e1a7b2f5d9';
const hex = (text) => Buffer.from(text, 'hex');

it.each([
  [
    'c37b7e6492584340bed12207808941155068f738',
    '138bdeaa9b8fa7fc61f97742e72248ee5ae6ae5360d1ae6a5f54f373fa543b6a',
  ],
  ['466f7250617369', 'afbeb0f07dfbf5419200f2ccb50bb24f'],
])("wraps RFC 5649's %s", (plain, wrapped) => {
  const key = expandKey(Uint8Array.from(hex('5840df6e29b02af1ab493b705bf16ea1ae8338f4dcc176a8')));
  const length = plain.length / 2;
  const data = new DataView(new ArrayBuffer(wrappedLength(length)));
  const bytes = Buffer.from(data.buffer).fill(1);
  bytes.set(hex(plain), 8);
  wrap(key, data, length);
  expect(bytes.toString('hex')).toBe(wrapped);
  expect([unwrap(key, data, length), bytes.toString('hex', 8, 8 + length)]).toEqual([true, plain]);
});

const bytesOf = (length) =>
  fc.uint8Array({ minLength: length, maxLength: length }).map((bytes) => Buffer.from(bytes));

describe.each([
  [
    'number',
    bytesOf(8).map((bytes) => Buffer.from([0, bytes[1] & 31, ...bytes.subarray(2)])),
    (bytes) => Number(bytes.readBigUInt64BE()),
  ],
  ['bigint', bytesOf(8), (bytes) => bytes.readBigUInt64BE()],
  ['uuid', bytesOf(16), encodeUuid],
  ['ulid', bytesOf(16), encodeBase32],
  ['objectid', bytesOf(12), (bytes) => bytes.toString('hex')],
])('the type %s', (type, plain, toValue) => {
  const user = defineOpaqueId('user', { secret, type });
  const [value] = fc.sample(plain, 1).map(toValue);

  it('agrees with node:crypto, and reads back', () => {
    const secrets = fc.oneof(
      fc.string({ unit: 'binary', minLength: 32 }),
      fc.uint8Array({ minLength: 16 }),
    );
    fc.assert(
      fc.property(
        plain,
        secrets,
        fc.constantFrom('', 'a', 'user_account'),
        (bytes, secret, prefix) => {
          const key = Buffer.from(hkdfSync('sha256', secret, '', `ids/opaque/1/${prefix}`, 32));
          const wrapped = createCipheriv('id-aes256-wrap-pad', key, hex('a65959a6')).update(
            bytes,
            undefined,
            'hex',
          );
          const digits = BigInt(`0x${wrapped}`)
            .toString(32)
            .padStart(bytes.length === 8 ? 26 : 39, '0');
          const id =
            (prefix && `${prefix}_`) +
            digits.replace(
              /./g,
              (digit) => '0123456789abcdefghjkmnpqrstvwxyz'[Number.parseInt(digit, 32)],
            );
          const { encode, decode, is } = defineOpaqueId(prefix, {
            secret,
            type,
            allowWeakSecret: true,
          });
          expect([encode(toValue(bytes)), decode(id), is(id)]).toEqual([id, toValue(bytes), true]);
        },
      ),
    );
  });

  it("returns null for every change of one symbol, another prefix's ID and another secret's", () => {
    const id = user.encode(value);
    const moved = defineOpaqueId('cart', { secret, type }).encode(value);
    const bad = [
      ...nearMisses(id).filter((text) => text !== id),
      moved,
      moved.replace('cart', 'user'),
      defineOpaqueId('user', { secret: another, type }).encode(value),
      ...NOT_IDS,
    ];
    expect(bad.filter((text) => user.decode(text) !== null || user.is(text))).toEqual([]);
  });

  it('writes under a new secret, and still reads an old one', () => {
    const rotated = defineOpaqueId('user', {
      secret: another,
      oldSecrets: [another + 1, secret],
      type,
    });
    expect([rotated.decode(user.encode(value)), user.decode(rotated.encode(value))]).toEqual([
      value,
      null,
    ]);
  });

  it('rejects other values', () => {
    for (const bad of [...NOT_IDS, '', 1.5, 2 ** 53, -1n, 2n ** 64n, '18446744073709551616']) {
      expect(codeOf(() => user.encode(bad))).toBe('INVALID_ID');
    }
  });
});

it('takes decimal text for a bigint, and never rounds one to a number', () => {
  const [big, small] = ['bigint', 'number'].map((type) => defineOpaqueId('user', { secret, type }));
  expect(
    ['9007199254740991', '9007199254740992'].map((text) => small.decode(big.encode(text))),
  ).toEqual([2 ** 53 - 1, null]);
});

it('rejects a bad definition, and shows no secret then or when logged', () => {
  const short = secret.slice(0, 31);
  const calls = [
    ['user'],
    ['user', secret],
    [secret, { secret }],
    ['user', {}],
    ['user', { secret: short }],
    ['user', { secret: new Uint8Array(15) }],
    ['user', { secret: `${secret}\ud800` }],
    ['user', { secret, oldSecrets: secret }],
    ['user', { secret, oldSecrets: [short] }],
    ['user', { secret, type: secret }],
  ];
  for (const args of calls) {
    expect(() => defineOpaqueId(...args)).toThrow(
      expect.toSatisfy(
        (error) => error.code === 'INVALID_OPTION' && !inspect(error).includes('horse'),
      ),
    );
  }
  expect(inspect(defineOpaqueId('user', { secret }), { showHidden: true, depth: 9 })).not.toMatch(
    /horse|Array/,
  );
});
