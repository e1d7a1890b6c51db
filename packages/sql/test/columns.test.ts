import * as objectid from '@ids/objectid';
import * as snowflake from '@ids/snowflake';
import { codeOf, NOT_IDS } from '@ids/testing';
import { defineId, defineTypeId } from '@ids/typed';
import * as ulid from '@ids/ulid';
import * as uuid from '@ids/uuid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bigintColumn, binaryColumn, textColumn, uuidColumn } from '../src/index.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const user = defineTypeId('user');

it.each([
  [uuidColumn(user), 'uuid', 'user_01fwhe4ydgfk1shh6w1g60eecf', UUID],
  [uuidColumn(ulid), 'uuid', '01FWHE4YDGFK1SHH6W1G60EECF', UUID],
])(
  'maps both ways, and lets null pass: %#',
  ({ dataType, toDriver, fromDriver, to, from }, type, id, stored) => {
    expect([dataType(), toDriver(id), toDriver(null), ...[id, null, undefined].map(to)]).toEqual([
      type,
      stored,
      null,
      stored,
      null,
      undefined,
    ]);
    expect([...[stored, null, undefined].map(fromDriver), from(stored)]).toEqual([
      id,
      null,
      undefined,
      id,
    ]);
    expect([to(stored), codeOf(() => toDriver(stored))]).toEqual([stored, 'INVALID_ID']);
    expect(from(from(stored))).toBe(id);
    for (const use of [to, from])
      expect(codeOf(() => use('order_01fwhe4ydgfk1shh6w1g60eecf'))).toBe('INVALID_ID');
  },
);

it('rejects undefined, which Prisma reads as no condition', () => {
  const columns = [uuidColumn(user), textColumn(user), bigintColumn()];
  for (const write of [...columns.map(({ toDriver }) => toDriver), binaryColumn(user).encode])
    expect([codeOf(() => write(undefined)), write(null)]).toEqual(['INVALID_ID', null]);
});

it.each([
  [
    binaryColumn(user),
    'binary(16)',
    'user_01fwhe4ydgfk1shh6w1g60eecf',
    Buffer.from(UUID.replaceAll('-', ''), 'hex'),
  ],
  [
    binaryColumn(objectid, { dataType: 'bytea' }),
    'bytea',
    '507f1f77bcf86cd799439011',
    Buffer.from('507f1f77bcf86cd799439011', 'hex'),
  ],
  [binaryColumn(snowflake), 'binary(8)', 258n, Buffer.from('0000000000000102', 'hex')],
])(
  'converts to bytes and back, and has no member that an ORM would call: %#',
  (column, type, id, stored) => {
    expect([column.sqlType, column.encode(id), column.decode(stored), column.decode(null)]).toEqual(
      [type, stored, id, null],
    );
    expect([codeOf(() => column.encode(stored)), codeOf(() => column.decode(id))]).toEqual([
      'INVALID_ID',
      'INVALID_ID',
    ]);
    expect(Object.keys(column)).toEqual(['sqlType', 'encode', 'decode']);
  },
);

it('rejects what has no bytes, or too few for a uuid', () => {
  for (const format of [undefined, ulid.ulid, defineId('user'), objectid]) {
    expect(codeOf(() => uuidColumn(format))).toBe('INVALID_OPTION');
  }
});

it('reads bytes as PostgreSQL and MySQL write them in JSON', () => {
  for (const [format, length] of [
    [user, 16],
    [objectid, 12],
    [snowflake, 8],
  ]) {
    const { decode: from } = binaryColumn(format);
    fc.assert(
      fc.property(fc.uint8Array({ minLength: length, maxLength: length }), (given) => {
        const bytes = Buffer.from(given.with(0, given[0] & 127));
        const texts = [`\\x${bytes.toString('hex')}`, `base64:type254:${bytes.toString('base64')}`];
        expect(texts.map(from)).toEqual(texts.map(() => format.fromBytes(bytes)));
      }),
    );
    for (const text of ['\\x00', '\\x0', 'base64:type254:AAAA', '\u0001'.repeat(length)])
      expect(codeOf(() => from(text))).toBe('INVALID_ID');
  }
});

it.each([
  [user, 'user_01fwhe4ydgfk1shh6w1g60eecf', 'user_01fwhe4ydgfk1shh6w1g60eecf'],
  [ulid, '01fwhe4ydgfk1shh6w1g60eecf', '01FWHE4YDGFK1SHH6W1G60EECF'],
  [snowflake, 258n, '258'],
  [{ isValid: (id) => id === 'aB' }, 'aB', 'aB'],
])('writes text in its canonical form, and reads it as it is: %#', (format, given, stored) => {
  const { dataType, to, toDriver, from } = textColumn(format);
  expect([dataType(), toDriver(given), to(to(given)), from('any'), to(null), from(null)]).toEqual([
    'text',
    stored,
    stored,
    'any',
    null,
    null,
  ]);
  for (const bad of [UUID, `order_${stored}`, ...NOT_IDS.filter((each) => each != null)])
    expect(codeOf(() => to(bad))).toBe('INVALID_ID');
});

it.each([
  [uuid, UUID, UUID.toUpperCase(), 'upper'],
  [ulid, '01FWHE4YDGFK1SHH6W1G60EECF', '01fwhe4ydgfk1shh6w1g60eecf', 'lower'],
])(
  'reads an ID in the other case only if it would write it so: %#',
  (format, usual, other, letterCase) => {
    expect(() => textColumn(format).from(other)).toThrow(`letterCase: '${letterCase}'`);
    const cased = textColumn(format, { letterCase });
    expect([cased.from(other), cased.to(usual), cased.to(other)]).toEqual([other, other, other]);
    expect(codeOf(() => cased.from(usual))).toBe('INVALID_ID');
    const any = textColumn(format, { letterCase: 'any' });
    expect([any.from(usual), any.from(other), any.to(other)]).toEqual([usual, other, usual]);
  },
);

it('does not change the case of a format in which it matters', () => {
  const id = 'user_01fwhe4ydgfk1shh6w1g60eecf';
  const symbols = { isValid: () => true };
  for (const format of [user, symbols])
    expect(codeOf(() => textColumn(format, { letterCase: 'upper' }).to(id))).toBe('INVALID_OPTION');
  expect(codeOf(() => textColumn(ulid, { letterCase: 'UPPER' }))).toBe('INVALID_OPTION');
});

it('rejects a text column of what cannot check an ID', () => {
  for (const args of [[], [{}], [ulid.ulid], [ulid, { dataType: 5 }]])
    expect(codeOf(() => textColumn(...args))).toBe('INVALID_OPTION');
});

it('returns a Snowflake as decimal text, and never a rounded one', () => {
  const { to, from, toDriver, fromDriver } = bigintColumn();
  const BIG = '1600000000000000001';
  for (const use of [to, from, toDriver, fromDriver]) {
    expect([BIG, BigInt(BIG), 41, '007', null].map((id) => use(id))).toEqual([
      BIG,
      BIG,
      '41',
      '7',
      null,
    ]);
    expect(() => use(Number(BIG))).toThrow('cast the column to text');
    for (const bad of [2 ** 53, 1.5, '', '1e3', '-1', -1n, 2n ** 64n, ...NOT_IDS.slice(2)])
      expect(codeOf(() => use(bad))).toBe('INVALID_ID');
  }
});
