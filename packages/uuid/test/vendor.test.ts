import { codeOf } from '@ids/testing';
import { expect, it } from 'vitest';
import { fromVendorBytes, toVendorBytes } from '../src/index.js';

const ID = '00112233-4455-6677-8899-aabbccddeeff';

it.each([
  ['dotnet', '33221100554477668899aabbccddeeff'],
  ['mysql', '66774455001122338899aabbccddeeff'],
  ['java', '7766554433221100ffeeddccbbaa9988'],
])("writes and reads %s's order, and changes no input", (order, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  expect([
    Buffer.from(toVendorBytes(ID, order)),
    fromVendorBytes(bytes, order),
    bytes.toString('hex'),
  ]).toEqual([bytes, ID, hex]);
  expect(
    [() => toVendorBytes(hex, order), () => fromVendorBytes(bytes.subarray(1), order)].map(codeOf),
  ).toEqual(['INVALID_ID', 'INVALID_ID']);
});

it.each([undefined, 0, 'DOTNET', 'constructor'])('rejects the order %s', (order) => {
  expect(
    [() => toVendorBytes(ID, order), () => fromVendorBytes(new Uint8Array(16), order)].map(codeOf),
  ).toEqual(['INVALID_OPTION', 'INVALID_OPTION']);
});
