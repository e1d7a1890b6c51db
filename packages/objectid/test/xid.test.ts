import { codeOf, NOT_IDS, nearMisses } from '@ids/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Xid } from 'xid-ts';
import { fromBytes, fromXid, toXid } from '../src/index.js';

it('agrees with xid-ts', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 12, maxLength: 12 }), (bytes) => {
      const xid = Xid.fromValue(bytes).toString();
      expect([toXid(fromBytes(bytes)), fromXid(xid)]).toEqual([xid, fromBytes(bytes)]);
    }),
  );
});

it('has one encoding', () => {
  for (const text of [...nearMisses('9m4e2mr0ui3e8a215n4g'), ...NOT_IDS]) {
    if (typeof text === 'string' && /^[0-9a-v]{19}[0g]$/.test(text))
      expect(toXid(fromXid(text))).toBe(text);
    else expect(codeOf(() => fromXid(text))).toBe('INVALID_ID');
  }
});
