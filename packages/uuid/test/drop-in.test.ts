import { setRandomSource } from '@ids/core';
import { codeOf, NOT_IDS, nearMisses } from '@ids/testing';
import fc from 'fast-check';
import * as reference from 'uuid';
import { afterEach, describe, expect, it } from 'vitest';
import * as ids from '../src/index.js';

afterEach(() => setRandomSource(undefined));

const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const hex = (text) => Uint8Array.from(Buffer.from(text, 'hex'));
const gregorian = fc.record(
  {
    random: bytesOf(16),
    msecs: fc.integer({ min: -12_219_292_800_000, max: 103_072_857_660_683 }),
    nsecs: fc.nat(9999),
    clockseq: fc.nat(0x3fff),
    node: bytesOf(6),
  },
  { requiredKeys: ['random', 'msecs'] },
);
const OPTIONS = {
  v1: gregorian,
  v4: fc.record({ random: fc.uint8Array({ minLength: 16, maxLength: 20 }) }),
  v6: gregorian,
  v7: fc.record(
    {
      random: bytesOf(16),
      msecs: fc.integer({ min: 0, max: 2 ** 48 - 1 }),
      seq: fc.integer({ min: -(2 ** 31), max: 2 ** 32 - 1 }),
    },
    { requiredKeys: ['random', 'msecs'] },
  ),
};

describe('RFC 9562', () => {
  const msecs = 1645557742000;
  const fields = { msecs, nsecs: 0, clockseq: 0x33c8, node: hex('9f6bdeced846') };

  it.each([
    ['c232ab00-9414-11ec-b3c8-9f6bdeced846', () => ids.v1(fields)],
    ['5df41881-3aed-3515-88a7-2f4a814cf09e', () => ids.v3('www.example.com', ids.namespaces.DNS)],
    [
      '919108f7-52d1-4320-9bac-f847db4148a8',
      () => ids.v4({ random: hex('919108f752d133205bacf847db4148a8') }),
    ],
    ['2ed6657d-e927-568b-95e1-2665a8aea6a2', () => ids.v5('www.example.com', ids.v5.DNS)],
    ['1ec9414c-232a-6b00-b3c8-9f6bdeced846', () => ids.v6(fields)],
    [
      '017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
      () => ids.v7({ msecs, seq: 0xcc36_3137, random: hex('00000000000000000000dc0c0c07398f') }),
    ],
    ['2489e9ad-2ee2-8e00-8ec9-32d5f69181c0', () => ids.v8(hex('2489e9ad2ee20e000ec932d5f69181c0'))],
  ])('returns %s', (id, make) => {
    expect(make()).toBe(id);
    if (/[167]/.test(id[14])) expect(ids.decodeTime(id.toUpperCase())).toBe(msecs);
    else expect(codeOf(() => ids.decodeTime(id))).toBe('INVALID_ID');
  });
});

describe('beside uuid', () => {
  it('has every export', () => {
    expect(Object.keys(ids)).toEqual(expect.arrayContaining(Object.keys(reference)));
    expect([ids.NIL, ids.MAX, ids.v3.DNS, ids.v5.URL]).toEqual([
      reference.NIL,
      reference.MAX,
      reference.v3.DNS,
      reference.v5.URL,
    ]);
  });

  it.each(Object.keys(OPTIONS))(
    '%s agrees for every option and buffer, and changes no input',
    (name) => {
      fc.assert(
        fc.property(OPTIONS[name], fc.nat(8), (options, offset) => {
          const before = structuredClone(options);
          const theirs = (...rest) => reference[name](structuredClone(options), ...rest);
          const { random, ...others } = options;
          expect(ids[name](options)).toBe(theirs());
          expect(ids[name]({ ...others, rng: () => random })).toBe(theirs());
          expect(ids[name]({ ...others, random: [...random] }, null)).toBe(theirs());
          for (const make of [
            () => new Uint8Array(24).fill(1),
            () => Buffer.alloc(24),
            () => Array(24).fill(0),
          ]) {
            const buffer = make();
            expect(ids[name](options, buffer, offset)).toBe(buffer);
            expect(buffer).toEqual(theirs(make(), offset));
          }
          if ('msecs' in options) expect(ids.decodeTime(theirs())).toBe(options.msecs);
          expect(structuredClone(options)).toEqual(before);
        }),
      );
    },
  );

  it('v4 from the pool agrees for the same bytes', () => {
    fc.assert(
      fc.property(bytesOf(32), (bytes) => {
        setRandomSource((size) => Uint8Array.from({ length: size }, (_, i) => bytes[i % 32]));
        expect([ids.v4(), ids.v4()]).toEqual(
          [0, 16].map((at) => reference.v4({ random: bytes.slice(at, at + 16) })),
        );
      }),
    );
  });

  it.each(['v3', 'v5'])('%s agrees for text and bytes', (name) => {
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: 'binary', maxLength: 80 }), fc.uint8Array()),
        fc.oneof(fc.uuid(), bytesOf(16)),
        (value, namespace) => {
          expect(ids[name](value, namespace)).toBe(reference[name](value, namespace));
          expect(ids[name](value, namespace, new Uint8Array(20), 3)).toEqual(
            reference[name](value, namespace, new Uint8Array(20), 3),
          );
        },
      ),
    );
  });

  it('reads and converts alike', () => {
    const shaped = fc.oneof(
      fc.uuid(),
      bytesOf(16).map(ids.fromBytes),
      fc.constantFrom(ids.NIL, ids.MAX.toUpperCase()),
    );
    fc.assert(
      fc.property(shaped, (id) => {
        expect([ids.validate(id), ids.isValid(id)]).toEqual([reference.validate(id), true]);
        if (!reference.validate(id)) {
          expect(
            [() => ids.parse(id), () => ids.version(id), () => ids.stringify(ids.toBytes(id))].map(
              codeOf,
            ),
          ).toEqual(Array(3).fill('INVALID_ID'));
          return;
        }
        const bytes = reference.parse(id);
        expect([ids.parse(id), ids.version(id), ids.stringify([9, ...bytes], 1)]).toEqual([
          bytes,
          reference.version(id),
          reference.stringify(bytes),
        ]);
        const versions = [1, 2, 3, 4, 5, 6, 7, 8, 15];
        expect(versions.filter((each) => ids.isValid(id, each))).toEqual(
          id === ids.NIL ? [] : [reference.version(id)],
        );
        const convert = { 1: 'v1ToV6', 6: 'v6ToV1' }[reference.version(id)];
        if (convert)
          expect([ids[convert](id), ids[convert](bytes)]).toEqual([
            reference[convert](id),
            reference[convert](bytes),
          ]);
      }),
      { numRuns: 2000 },
    );
  });
});

describe('bad input', () => {
  it.each(['v1', 'v3', 'v4', 'v5', 'v6', 'v7'])(
    '%s rejects a short buffer or a bad offset before any write',
    (name) => {
      const first = /[35]/.test(name) ? ['name', ids.NIL] : [undefined];
      const buffer = new Uint8Array(20);
      const codes = [5, -1, 1.5, Number.NaN].map((offset) =>
        codeOf(() => ids[name](...first, buffer, offset)),
      );
      expect(codes).toEqual([
        'INSUFFICIENT_BYTES',
        'INVALID_OPTION',
        'INVALID_OPTION',
        'INVALID_OPTION',
      ]);
      expect(buffer).toEqual(new Uint8Array(20));
    },
  );

  it.each([
    [() => ids.v4({ random: new Uint8Array(15) }), 'INSUFFICIENT_BYTES'],
    [() => ids.v4({ random: Array(16).fill(256) }), 'INVALID_OPTION'],
    [() => ids.v4({ rng: Math.random }), 'INVALID_OPTION'],
    [() => ids.v1({ nsecs: 10_000 }), 'INVALID_OPTION'],
    [() => ids.v1({ clockseq: 0x4000 }), 'INVALID_OPTION'],
    [() => ids.v6({ node: new Uint8Array(5) }), 'INVALID_OPTION'],
    [() => ids.v6({ msecs: 2 ** 48 }), 'INVALID_TIME'],
    [() => ids.v7({ msecs: -1 }), 'INVALID_TIME'],
    [() => ids.v7({ seq: 2 ** 32 }), 'INVALID_OPTION'],
    [() => ids.v5('name'), 'INVALID_OPTION'],
    [() => ids.v5('\ud800', ids.NIL), 'INVALID_OPTION'],
    [() => ids.v5('name', 'dns'), 'INVALID_ID'],
    [() => ids.v1ToV6(ids.v4()), 'INVALID_ID'],
    [() => ids.stringify(new Uint8Array(16), 1), 'INVALID_ID'],
  ])('%s is rejected', (call, code) => {
    expect(codeOf(call)).toBe(code);
  });

  it('is rejected by every reader', () => {
    for (const id of [...NOT_IDS, ids.NIL.replaceAll('-', ''), `{${ids.NIL}}`]) {
      expect([ids.validate(id), ids.isValid(id)]).toEqual([false, false]);
      for (const read of [
        ids.parse,
        ids.toBytes,
        ids.fromBytes,
        ids.stringify,
        ids.decodeTime,
        ids.toShort,
        ids.v8,
      ]) {
        expect(codeOf(() => read(id))).toBe('INVALID_ID');
      }
    }
  });
});

it('validates as uuid does, whatever replaces a character', () => {
  const texts = nearMisses('017f22e2-79b0-7cc3-98c4-dc0c0c07398f');
  expect(texts.filter((text) => ids.validate(text) !== reference.validate(text))).toEqual([]);
});
