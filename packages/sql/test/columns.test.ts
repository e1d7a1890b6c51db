import * as objectid from '@ids/objectid';
import * as snowflake from '@ids/snowflake';
import { codeOf } from '@ids/testing';
import { defineId, defineTypeId } from '@ids/typed';
import * as ulid from '@ids/ulid';
import { expect, it } from 'vitest';
import { binaryColumn, uuidColumn } from '../src/index.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const user = defineTypeId('user');

it.each([
  [uuidColumn(user), 'uuid', 'user_01fwhe4ydgfk1shh6w1g60eecf', UUID],
  [uuidColumn(ulid), 'uuid', '01FWHE4YDGFK1SHH6W1G60EECF', UUID],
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
  'maps both ways, and lets null pass: %#',
  ({ dataType, toDriver, fromDriver, to, from }, type, id, stored) => {
    expect([dataType(), ...[id, null, undefined].map(toDriver), to(id)]).toEqual([
      type,
      stored,
      null,
      undefined,
      stored,
    ]);
    expect([...[stored, null, undefined].map(fromDriver), from(stored)]).toEqual([
      id,
      null,
      undefined,
      id,
    ]);
    expect([to(stored), codeOf(() => toDriver(stored))]).toEqual([stored, 'INVALID_ID']);
    for (const use of [to, from])
      expect(codeOf(() => use('order_01fwhe4ydgfk1shh6w1g60eecf'))).toBe('INVALID_ID');
  },
);

it('refuses what has no bytes, or too few for a uuid', () => {
  for (const format of [undefined, ulid.ulid, defineId('user'), objectid]) {
    expect(codeOf(() => uuidColumn(format))).toBe('INVALID_OPTION');
  }
});
