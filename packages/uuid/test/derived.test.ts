import { createHash } from 'node:crypto';
import { BAD_TIMES, codeOf } from '@ids/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeTime, fromBytes, toBytes, v5, v7From, v8From, version } from '../src/index.js';

it('returns the value of RFC 9562, appendix B.2, and the same with a time', () => {
  expect([
    v8From('www.example.com', v5.DNS),
    v7From(new Date(1_645_557_742_000), 'www.example.com', v5.DNS),
    fromBytes(v8From('www.example.com', toBytes(v5.DNS), new Uint8Array(17), 1).subarray(1)),
  ]).toEqual([
    '5c146b14-3c52-8afd-938a-375d0df1fbf6',
    '017f22e2-79b0-7afd-938a-375d0df1fbf6',
    '5c146b14-3c52-8afd-938a-375d0df1fbf6',
  ]);
});

it('agrees with node:crypto', () => {
  const names = fc.oneof(fc.string({ unit: 'binary', maxLength: 300 }), fc.uint8Array());
  fc.assert(
    fc.property(names, fc.uuid(), fc.nat(2 ** 48 - 1), (name, namespace, time) => {
      const sum = createHash('sha256').update(toBytes(namespace)).update(name).digest();
      sum[6] = 0x80 | (sum[6] & 15);
      sum[8] = 0x80 | (sum[8] & 63);
      const [plain, dated] = [v8From(name, namespace), v7From(time, name, namespace)];
      expect([plain, dated.slice(15), decodeTime(dated), version(dated)]).toEqual([
        fromBytes(sum.subarray(0, 16)),
        plain.slice(15),
        time,
        7,
      ]);
    }),
  );
});

it('rejects a bad time, name or namespace', () => {
  for (const time of [...BAD_TIMES, 2 ** 48, undefined])
    expect(codeOf(() => v7From(time, 'a', v5.DNS))).toBe('INVALID_TIME');
  expect(
    [[41, v5.DNS], ['\ud800', v5.DNS], ['a'], ['a', 'dns']].map((args) =>
      codeOf(() => v7From(0, ...args)),
    ),
  ).toEqual(['INVALID_OPTION', 'INVALID_OPTION', 'INVALID_OPTION', 'INVALID_ID']);
});
