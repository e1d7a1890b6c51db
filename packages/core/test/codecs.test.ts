import { codeOf, inBase, nearMisses, numberOf } from '@ids/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as format from '../src/format.js';

const sixteenBytes = fc.uint8Array({ minLength: 16, maxLength: 16 });
const succeeds = (call) => codeOf(call) === 'nothing thrown';

describe('128 bits', () => {
  it('are encoded as the plain base-N codec and Buffer encode them, and read back', () => {
    fc.assert(
      fc.property(sixteenBytes, (bytes) => {
        const base32 = format.encodeBase32(bytes);
        const uuid = format.encodeUuid(bytes);
        expect(base32).toBe(inBase(numberOf(bytes), format.CROCKFORD, 26));
        expect(uuid.replaceAll('-', '')).toBe(Buffer.from(bytes).toString('hex'));
        expect(format.decodeBase32(base32.toLowerCase(), 'id')).toEqual(bytes);
        expect(format.decodeBase32Time(base32, 'id')).toBe(Buffer.from(bytes).readUIntBE(0, 6));
        expect(format.decodeUuid(uuid.toUpperCase())).toEqual(bytes);
      }),
    );
  });

  it.each([
    ['01ARZ3NDEKTSV4RRFFQ69G5FAV', format.isBase32, (id) => format.decodeBase32(id, 'id')],
    ['01ARZ3NDEKTSV4RRFFQ69G5FAV', format.isBase32, (id) => format.decodeBase32Time(id, 'id')],
    ['01563e3a-b5d3-d676-4c61-efb99302bd5b', format.isUuid, format.decodeUuid],
  ])(
    'are valid exactly when they decode, whatever replaces a character of %s',
    (id, isValid, decode) => {
      const texts = nearMisses(id);
      expect(texts.filter((text) => isValid(text) !== succeeds(() => decode(text)))).toEqual([]);
    },
  );
});

it('encodes UTF-8 as TextEncoder does, lone surrogates included', () => {
  const unit = fc.oneof(
    fc.integer({ min: 0, max: 0x10ffff }),
    fc.integer({ min: 0, max: 0x900 }),
    fc.constantFrom(0xd800, 0xdfff),
  );
  fc.assert(
    fc.property(fc.array(unit), (codes) => {
      const text = String.fromCodePoint(...codes);
      expect(format.toUtf8(text)).toEqual(new TextEncoder().encode(text));
    }),
  );
});
