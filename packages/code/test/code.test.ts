import { alphabets } from '@ids/core';
import { resetState } from '@ids/core/non-secure';
import { defaultOptions } from '@ids/sqids';
import {
  codeOf,
  constantBytes,
  countingBytes,
  looksUniform,
  NOT_IDS,
  tally,
  times,
} from '@ids/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { defineCode } from '../src/index.js';

const SYMBOLS = { crockford: '0123456789ABCDEFGHJKMNPQRSTVWXYZ', digits: '0123456789' };
const CODE = '7K3M9QXD2F44';
const { generate, format, normalize, is, bits, '~standard': standard } = defineCode();

afterEach(() => resetState());

/** The code that starts with these symbols. */
function checked(body, alphabet) {
  const random = () => Uint8Array.from(body, (symbol) => SYMBOLS[alphabet].indexOf(symbol));
  return defineCode({ alphabet, length: body.length + 1, random }).generate();
}

it.each([
  ['crockford', '7K3M9QXD2F4', '4'],
  ['crockford', 'ZZZZZZZ', 'C'],
  ['crockford', '0000001', '2'],
  ['digits', '572', '4'],
  ['digits', '1234567', '1'],
])('in %s, returns %s the check %s', (alphabet, body, check) => {
  expect(checked(body, alphabet)).toBe(body + check);
});

describe.each(Object.keys(SYMBOLS))('in %s', (alphabet) => {
  const symbols = [...SYMBOLS[alphabet]];

  // The check is one state, which each symbol moves by a permutation. So what holds for every state
  // and every next two symbols holds at every place of a code of any length. A code's first symbol
  // reaches every state, so the codes of four symbols have all those cases.
  it('catches every wrong symbol and every swap of neighbours, in every code of four symbols', () => {
    const { is } = defineCode({ alphabet, length: 4 });
    const bodies = symbols.flatMap((a) => symbols.flatMap((b) => symbols.map((c) => a + b + c)));
    const valid = new Set(bodies.flatMap((body) => symbols.map((last) => body + last).filter(is)));
    const missed = [...valid].flatMap((code) =>
      [0, 1, 2, 3]
        .flatMap((at) => [
          ...symbols.map((symbol) => code.slice(0, at) + symbol + code.slice(at + 1)),
          ...(at < 3 ? [code.slice(0, at) + code[at + 1] + code[at] + code.slice(at + 2)] : []),
        ])
        .filter((slip) => slip !== code && valid.has(slip)),
    );
    expect([valid.size, missed]).toEqual([bodies.length, []]);
    const states = symbols.map((first) => checked(`00${first}`, alphabet)[3]);
    expect(new Set(states).size).toBe(symbols.length);
  });

  it('is exactly uniform over every byte value', () => {
    const count = alphabet === 'digits' ? 250 : 256;
    const { generate } = defineCode({ alphabet, length: 4, check: false, random: countingBytes() });
    expect([...tally(times(count, generate).join('')).values()]).toEqual(
      symbols.map(() => (4 * count) / symbols.length),
    );
  });

  it('is uniform at each place, the check included', () => {
    resetState(1);
    const made = times(5000, defineCode({ alphabet }).generate);
    const places = [...made[0]].map((_, at) => made.map((code) => code[at]));
    expect(places.filter((place) => !looksUniform(place, symbols.length))).toEqual([]);
  });

  it('reads back what it makes and shows, at any length and group', () => {
    const options = {
      length: fc.integer({ min: 4, max: 64 }),
      group: fc.nat(64),
      check: fc.boolean(),
    };
    fc.assert(
      fc.property(fc.record(options), (given) => {
        const codes = defineCode({ alphabet, ...given });
        const code = codes.generate();
        expect([code.length, codes.normalize(codes.format(code).toLowerCase())]).toEqual([
          given.length,
          code,
        ]);
      }),
    );
  });
});

it('shows a code in groups, and counts its bits', () => {
  expect([format(CODE), defineCode({ group: 5 }).format(CODE), bits, is(generate())]).toEqual([
    '7K3M-9QXD-2F44',
    '7K3M9-QXD2F-44',
    55,
    true,
  ]);
  expect(codeOf(() => format('7K3M-9QXD-2F44'))).toBe('INVALID_ID');
});

it.each([
  '7k3m9qxd2f44',
  ' 7K3M – 9QXD—2F44\n',
  '７Ｋ３Ｍ－９ｑｘｄ\u3000２Ｆ４４',
  '7K3M\u200b9QXD\u22122F44',
])('reads %j, which is not the stored encoding', (typed) => {
  expect([normalize(typed), standard.validate(typed), is(typed)]).toEqual([
    CODE,
    { value: CODE },
    false,
  ]);
});

it('reads the digits of every numbering system that Intl knows', () => {
  const { normalize } = defineCode({ alphabet: 'digits', length: 10, check: false });
  const spellings = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) =>
      (1_234_567_890).toLocaleString('en', { numberingSystem, useGrouping: false }),
    )
    .filter((text) => /^\p{Nd}+$/u.test(text));
  expect(spellings.length).toBeGreaterThan(60);
  expect(spellings.filter((text) => normalize(text) !== '1234567890')).toEqual([]);
  expect(defineCode({ alphabet: 'digits', length: 8 }).normalize('١٢٣٤-٥٦٧١')).toBe('12345671');
});

it('skips every dash and direction mark, and no letter', () => {
  const characters = Array.from({ length: 0x1_1000 }, (_, code) => String.fromCodePoint(code));
  const read = (kind) =>
    new Set(
      characters.filter((each) => kind.test(each)).map((each) => normalize(`7K3M${each}9QXD2F44`)),
    );
  expect(read(/[\p{Dash}\p{Bidi_Control}]/u)).toEqual(new Set([CODE]));
  expect(['ب', 'क', '\ud800', '_'].map((each) => normalize(CODE + each))).toEqual(
    Array(4).fill(null),
  );
});

it('reads O as 0, and I and L as 1', () => {
  expect(['OoOO-00I2', 'ooooool2'].map(defineCode({ length: 8 }).normalize)).toEqual([
    '00000012',
    '00000012',
  ]);
});

it('returns null for anything else', () => {
  const folded = checked('SS00000000K', 'crockford');
  const others = [
    ...NOT_IDS,
    '',
    '7K3M9QXD2F45',
    `${CODE}0`,
    CODE + ' '.repeat(2000),
    folded.replace('SS', 'ß'),
  ];
  expect(
    others.filter((typed) => normalize(typed) !== null || !standard.validate(typed).issues),
  ).toEqual([]);
});

it('makes no code that holds a blocked word, and still reads one', () => {
  resetState(1);
  const codes = defineCode({ length: 6, blocklist: new Set(['lo', 'a-b', '', 'é|.']) });
  expect(times(5000, codes.generate).filter((code) => /10|AB/.test(code))).toEqual([]);
  expect(times(5000, defineCode({ length: 6 }).generate).some((code) => /10|AB/.test(code))).toBe(
    true,
  );
  expect(codes.is(checked('10AB0', 'crockford'))).toBe(true);

  const { blocklist } = defaultOptions;
  const words = [...blocklist].map((word) =>
    word.toUpperCase().replace(/O/g, '0').replace(/[IL]/g, '1'),
  );
  const holdsOne = (code) => words.some((word) => code.includes(word));
  const made = (options) => times(2000, defineCode({ length: 64, ...options }).generate);
  expect([made({ blocklist }).some(holdsOne), made().some(holdsOne)]).toEqual([false, true]);
});

it('blocks no word by default', () => {
  // These are the words that a mutation tester puts into an empty list.
  const word = 'STRYKERWASHERE';
  const random = () => Uint8Array.from(word, (symbol) => alphabets.crockford.indexOf(symbol));
  expect(defineCode({ length: word.length, check: false, random }).generate()).toBe(word);
});

it('rejects what leaves too few codes, and bad options', () => {
  for (const options of [
    { alphabet: 'digits', blocklist: [...'012345678'] },
    { alphabet: 'digits', random: constantBytes(255) },
    { blocklist: 'word' },
    { blocklist: [5] },
    { blocklist: null },
    { alphabet: 'base58' },
    { group: -1 },
    { check: 1 },
    { random: 5 },
    null,
  ]) {
    expect(codeOf(() => defineCode(options).generate())).toBe('INVALID_OPTION');
  }
  for (const length of [3, 65, 4.5, '12'])
    expect(codeOf(() => defineCode({ length }))).toBe('INVALID_SIZE');
});
