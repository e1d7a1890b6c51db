// IDs inside other text: after a prefix, or in GraphQL's base 64.
import { codeOf } from '@ids/testing';
import { expect, it } from 'vitest';
import { convert, createSearch, inspect } from '../src/index.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF';
const HEX = UUID.replaceAll('-', '');
const KEY = 'acme_0000000000000000000000000000002C8GjS';

it.each([`evt_${ULID}`, `req-${UUID}`, `b2_live_${HEX}`, `x-request-id:${UUID}`, `"USR_${UUID}"`])(
  'converts the ID after the prefix of %s',
  (text) => {
    expect(convert(text, { to: 'uuid' })).toBe(UUID);
  },
);

it.each([`a${HEX.slice(1)}_${HEX}`, 'order-123', 'abcd_J6wUSvnsQCTOFt-G', `evt${ULID}`])(
  'drops no part of %s',
  (text) => {
    for (const to of ['hex', 'tsid'])
      expect(codeOf(() => convert(text, { to }))).toBe('INVALID_ID');
  },
);

it.each([
  ['User:42', 'User', '42'],
  ['User:1', 'User', '1'],
  ['Product:12345678', 'Product', '12345678'],
  [`order:${UUID}`, 'order', UUID],
  ['04:User583231', 'User', '583231'],
  ['gid://shopify/Product/108828309', 'Product', '108828309'],
])('reads %s in base 64 as a global ID, and as no UUID', (plain, type, id) => {
  for (const encoding of ['base64', 'base64url']) {
    const text = Buffer.from(plain).toString(encoding);
    const readings = inspect(text);
    expect(readings[0]).toMatchObject({ format: 'globalid', fields: { type, id } });
    expect(readings.filter(({ format }) => format === 'uuid')).toEqual([]);
    expect(codeOf(() => convert(text, { to: 'uuid' }))).toBe('INVALID_ID');
    expect(createSearch(text)(`node(id: "${text}")`)).toHaveLength(1);
  }
});

it('does not decode basic authentication', () => {
  expect(JSON.stringify(inspect(btoa('admin:hunter2')))).not.toContain('hunter2');
});

it('puts no API key in an error', () => {
  for (const call of [
    () => convert(KEY, { to: 'uuid' }),
    () => convert(KEY, { from: 'ulid', to: 'uuid' }),
    () => createSearch(`Bearer ${KEY}`),
  ]) {
    expect(call).toThrow(/got string of length/);
  }
});
