import { BAD_TIMES, codeOf, NOT_IDS } from '@ids/testing';
import { DiscordSnowflake, TwitterSnowflake } from '@sapphire/snowflake';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import * as ids from '../src/index.js';

const { layouts, DEFAULT_EPOCH } = ids;
const anyLayout = fc.record({
  epoch: fc.nat(2 ** 41).map((time) => new Date(time)),
  timestampBits: fc.integer({ min: 1, max: 64 }),
  machineIdBits: fc.nat(20),
  sequenceBits: fc.nat(20),
  timeUnitMs: fc.constantFrom(1, 10, 1000),
  sequenceFirst: fc.boolean(),
});

describe('known values', () => {
  it("reads Sonyflake 2's fields, which count from 2025", () => {
    const ticks = BigInt(Date.UTC(2026, 5, 1) - Date.UTC(2025, 0, 1)) / 10n;
    const id = (ticks << 24n) | (7n << 16n) | 513n;
    const { timestamp, sequence, machineId } = ids.parseSnowflake(id, layouts.sonyflake2);
    expect([timestamp.toISOString(), sequence, machineId]).toEqual([
      '2026-06-01T00:00:00.000Z',
      7,
      513,
    ]);
  });

  it("reads Discord's", () => {
    expect(
      ids.stringifySnowflakeParts(ids.parseSnowflake('175928847299117063', layouts.discord)),
    ).toEqual({
      id: '175928847299117063',
      timestamp: '2016-04-30T11:18:25.796Z',
      timestampMs: 1462015105796,
      machineId: 32,
      sequence: 7,
    });
    expect(ids.describeBits(175928847299117063n, layouts.discord)).toEqual({
      timestamp: '000000100111000100000110010110101100000100',
      machineId: '0000100000',
      sequence: '000000000111',
    });
  });

  it('takes a bare epoch', () => {
    const read = [ids.getTimestamp, ids.getMachineId, ids.getSequence].map((get) =>
      get(409111330960703490n, Date.UTC(2020, 0)),
    );
    expect(read).toEqual([new Date('2023-02-02T22:22:22.222Z'), 0, 2]);
  });

  it("puts Sonyflake's sequence above its machine ID, in ticks of 10 ms", () => {
    expect(ids.snowflakeFromTimestamp(Date.UTC(2014, 8) + 39, 5, 2, layouts.sonyflake)).toBe(
      (3n << 24n) | (2n << 16n) | 5n,
    );
  });

  it('keeps safeInteger within 2^53-1', () => {
    expect(ids.upperBound(DEFAULT_EPOCH + 2 ** 41 - 1, layouts.safeInteger)).toBe(2n ** 53n - 1n);
  });
});

it.each([
  ['discord', DiscordSnowflake, 64n],
  ['twitter', TwitterSnowflake, 63n],
])("agrees with Sapphire's %s", (name, reference, bits) => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** bits - 1n), (id) => {
      const { timestamp, workerId, processId, increment } = reference.deconstruct(id);
      const fields = [timestamp, workerId * 32n + processId, increment].map(Number);
      const { timestampMs, machineId, sequence } = ids.parseSnowflake(String(id), layouts[name]);
      expect([timestampMs, machineId, sequence]).toEqual(fields);
      expect(ids.snowflakeFromTimestamp(...fields, layouts[name])).toBe(id);
    }),
  );
});

it('reads text as it reads bigints, and is valid exactly when it parses, in any layout', () => {
  const value = fc
    .tuple(fc.bigInt(0n, 2n ** 70n), fc.nat(70))
    .map(([bits, drop]) => bits >> BigInt(drop));
  fc.assert(
    fc.property(value, anyLayout, (id, layout) => {
      const code = codeOf(() => ids.parseSnowflake(id, layout));
      expect(codeOf(() => ids.parseSnowflake(String(id), layout))).toBe(code);
      expect(ids.isValid(id, layout)).toBe(code === 'nothing thrown');
      if (code !== 'nothing thrown') return;
      const parts = ids.parseSnowflake(id, layout);
      expect(ids.parseSnowflake(String(id), layout)).toEqual(parts);
      expect(
        ids.snowflakeFromTimestamp(parts.timestamp, parts.machineId, parts.sequence, layout),
      ).toBe(id);
      expect(ids.fromBytes(ids.toBytes(id, layout), layout)).toBe(id);
      expect(
        ids.lowerBound(parts.timestamp, layout) <= id &&
          id <= ids.upperBound(parts.timestamp, layout),
      ).toBe(true);
    }),
    { numRuns: 3000 },
  );
});

it('rejects what is not an ID', () => {
  const texts = [
    '',
    ' 1',
    '+1',
    '-1',
    '0x10',
    '1e3',
    '1.0',
    '17592884729911706x',
    '１',
    '1'.repeat(53),
  ];
  for (const id of [...NOT_IDS, ...texts, -1n, 1.5, 2 ** 53]) {
    expect([ids.isValid(id), ids.isValidSnowflake(id)]).toEqual([false, false]);
    for (const read of [
      ids.parseSnowflake,
      ids.stringToSnowflake,
      ids.snowflakeToString,
      ids.toBytes,
    ]) {
      expect(codeOf(() => read(id))).toBe('INVALID_ID');
    }
  }
  expect(() => ids.parseSnowflake(2 ** 60)).toThrow('lost digits');
  expect([ids.isValid(2n ** 63n), ids.isValid(2n ** 63n, layouts.discord)]).toEqual([false, true]);
});

it('rejects a time that is a minute ahead, unless relaxed', () => {
  vi.spyOn(Date, 'now').mockReturnValue(DEFAULT_EPOCH + 5);
  const [now, later] = [60_004, 60_005].map((ms) => ids.lowerBound(DEFAULT_EPOCH + ms));
  expect([
    ids.isValidSnowflake(now),
    ids.isValidSnowflake(later),
    ids.isValidSnowflake(later, undefined, true),
  ]).toEqual([true, false, true]);
});

it('masks no field', () => {
  for (const time of [...BAD_TIMES, 0, DEFAULT_EPOCH - 1, DEFAULT_EPOCH + 2 ** 41]) {
    expect(codeOf(() => ids.lowerBound(time))).toBe('INVALID_TIME');
  }
  for (const fields of [
    [1024, 0],
    [0, 4096],
    [-1, 0],
    [0, 0.5],
  ]) {
    expect(codeOf(() => ids.snowflakeFromTimestamp(DEFAULT_EPOCH, ...fields))).toBe(
      'INVALID_OPTION',
    );
  }
});

it('sees a change to a layout between calls', () => {
  const layout = { epoch: 0 };
  const before = ids.decodeTime(0n, layout);
  layout.epoch = 7e11;
  expect([before, ids.decodeTime(0n, layout)]).toEqual([0, 7e11]);
});

it('compares by value', () => {
  expect([
    ids.compareSnowflakes('9', '10'),
    ids.compareSnowflakes(5n, '5'),
    ids.compareSnowflakes(6, 5n),
  ]).toEqual([-1, 0, 1]);
});

it.each([8, 9, 15, 16, 17])(
  'writes an ID of %i bytes as Buffer does, and reads it back',
  (length) => {
    const fieldBits = 4 * length - 20;
    const layout = { timestampBits: 40, machineIdBits: fieldBits, sequenceBits: fieldBits };
    const hex = 'a1b2c3d4e5f60718293a4b5c6d7e8f9012'.slice(0, 2 * length);
    const id = BigInt(`0x${hex}`);
    expect(Buffer.from(ids.toBytes(id, layout)).toString('hex')).toBe(hex);
    expect(ids.fromBytes(Buffer.from(hex, 'hex'), layout)).toBe(id);
  },
);
