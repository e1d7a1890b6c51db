import { alphabets } from '@ids/core';
import { codeOf, NOT_IDS } from '@ids/testing';
import fc from 'fast-check';
import { constants, createTranslator } from 'short-uuid';
import { expect, it } from 'vitest';
import * as ids from '../src/index.js';

const withLeadingZeros = fc
  .tuple(fc.uint8Array({ minLength: 16, maxLength: 16 }), fc.nat(16))
  .map(([bytes, zeros]) => ids.fromBytes(bytes.fill(0, 0, zeros)));

it.each([alphabets.base58, ...Object.values(constants), '01'])(
  'equals short-uuid over %s',
  (alphabet) => {
    const theirs = createTranslator(alphabet);
    fc.assert(
      fc.property(withLeadingZeros, (id) => {
        expect([ids.toShort(id, alphabet), ids.fromShort(theirs.fromUUID(id), alphabet)]).toEqual([
          theirs.fromUUID(id),
          id,
        ]);
      }),
      { examples: [[ids.NIL], [ids.MAX]] },
    );
  },
);

it('round-trips base64url and base 32', () => {
  fc.assert(
    fc.property(withLeadingZeros, (id) => {
      expect(ids.toBase64Url(id)).toBe(Buffer.from(ids.toBytes(id)).toString('base64url'));
      expect([
        ids.fromBase64Url(ids.toBase64Url(id)),
        ids.fromBase32(ids.toBase32(id).toLowerCase()),
      ]).toEqual([id, id]);
    }),
  );
  expect(ids.toBase32('01563e3a-b5d3-d676-4c61-efb99302bd5b')).toBe('01ARZ3NDEKTSV4RRFFQ69G5FAV');
});

it('rejects 2^128 and above, where short-uuid returns a wrong UUID', () => {
  expect(ids.toShort(ids.MAX)).toBe('YcVfxkQb6JRzqk5kF2tNLv');
  expect(createTranslator(alphabets.base58).toUUID('YcVfxkQb6JRzqk5kF2tNLw')).toBe(
    '10000000-0000-0000-0000-000000000000',
  );
  const calls = [
    () => ids.fromShort('YcVfxkQb6JRzqk5kF2tNLw'),
    () => ids.fromBase32('8'.padEnd(26, '0')),
    () => ids.fromBase64Url('B'.padStart(22, 'A')),
  ];
  expect(calls.map(codeOf)).toEqual(Array(3).fill('INVALID_ID'));
});

it('rejects other widths and other text', () => {
  for (const text of [...NOT_IDS, '', 'A'.repeat(21), 'A'.repeat(23)]) {
    for (const read of [ids.fromShort, ids.fromBase32, ids.fromBase64Url])
      expect(codeOf(() => read(text))).toBe('INVALID_ID');
  }
});
