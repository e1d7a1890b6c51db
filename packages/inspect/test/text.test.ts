import { createHash } from 'node:crypto';
import { defineApiKey } from '@ids/apikey';
import { resetState } from '@ids/core/non-secure';
import { ksuid } from '@ids/ksuid';
import { objectId } from '@ids/objectid';
import { codeOf } from '@ids/testing';
import { typeid } from '@ids/typed';
import { ulid } from '@ids/ulid';
import { v4, v7 } from '@ids/uuid';
import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { convert, createSearch, FORM_NAMES, findIds, patternFor } from '../src/index.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF';
const LEADS = [
  ' ',
  '"',
  '/',
  '=',
  '[',
  'KEY_',
  'a-',
  'é',
  '😀',
  '\\n',
  '\\t',
  '#011',
  '#012#011',
  '%2F',
  'id=3D',
  '=E2=80=9C',
  'ID:=C2=A0',
  '%2f',
  '%252f',
  '\\u0022',
  '\\u002f',
  '\x1b[31m',
  '\x1b[1;32m',
  '\x1b[m\x1b[K',
  '\\u001b[0m',
];
const TAILS = [' ', '"', '\n', '.', ']', '%2F', '\\n', '\x1b[0m'];
const textsOf = (text, options) => findIds(text, options).map((id) => id.text);

afterEach(() => resetState());

describe('findIds', () => {
  const makers = [
    ['uuid', v4],
    ['uuid', () => v7().toUpperCase()],
    ['ulid', ulid],
    ['typeid', () => typeid('user')],
    ['typeid', () => typeid('name_of_it')],
    ['objectid', objectId],
    ['ksuid', ksuid],
    ['apikey', () => defineApiKey('b2_live').generate().key],
  ];

  it('finds each ID, whatever is around it', () => {
    resetState(1);
    const piece = fc.tuple(
      fc.stringMatching(/^[a-z ]{0,30} $/),
      fc.constantFrom(...LEADS),
      fc.constantFrom(...makers),
      fc.constantFrom(...TAILS),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        let all = '';
        const expected = pieces.map(([words, lead, [format, make], tail]) => {
          const [text, start] = [make(), all.length + words.length + lead.length];
          all += words + lead + text + tail;
          return { text, start, end: start + text.length, format };
        });
        expect(findIds(all)).toEqual(expected);
      }),
    );
  });

  it('finds no part of a longer run, and no key with a bad check', () => {
    const bare = ['01563e3a-b5d3-d676-4c61-efb99302bd5b', ULID, objectId(), ksuid()];
    const key = defineApiKey('acme').generate().key;
    const wrong = [
      ...bare.flatMap((id) => [`x${id}`, `${id}0`, `[31m${id}`]),
      `${key}0`,
      `X${key}`,
      key.replace(/_(.)/, '_$1$1').slice(0, -1),
    ];
    expect(textsOf(wrong.join(' '))).toEqual([]);
  });

  it('finds a UUID that has version bits, whatever touches it', () => {
    const neighbour = fc.stringMatching(/^[0-9a-fA-Z_ -]{0,30}$/);
    fc.assert(
      fc.property(neighbour, fc.uuid(), neighbour, (before, id, after) => {
        expect(textsOf(before + id + after, { formats: ['uuid'] })).toEqual([id]);
        expect(textsOf(before + id + id + after, { formats: ['uuid'] })).toEqual([id, id]);
      }),
    );
  });

  it('takes the tail of an X-Ray trace ID for nothing', () => {
    const tail = '65a1f0c2d47be19a3c88f512';
    expect([`Root=1-6765411c-${tail};`, `job-${tail}`].map((text) => textsOf(text))).toEqual([
      [],
      [tail],
    ]);
  });

  it('takes hashes, long numbers and long words for nothing', () => {
    const hashes = Array.from({ length: 3000 }, (_, i) => [
      ...['md5', 'sha1', 'sha256'].map((name) => createHash(name).update(`${i}`).digest('hex')),
      `sha512-${createHash('sha512').update(`${i}`).digest('base64')}`,
    ]);
    const numbers = [24, 26, 27].flatMap((length) =>
      ['51', '01'].map((start) => start.padEnd(length, '7')),
    );
    expect(
      textsOf([...hashes.flat(), ...numbers, 'AnOrdinaryLongNameOfOneClas'].join('\n')),
    ).toEqual([]);
  });

  it('finds a Snowflake only where it is named, and judges a time by now', () => {
    const text = `175928847299117063 0.175928847299117063 ${ULID} evt_${ULID}`;
    expect([
      textsOf(text),
      textsOf(text, { formats: ['snowflake'] }),
      textsOf(text, { now: 1.2e12 }),
    ]).toEqual([[ULID, ULID], ['175928847299117063'], []]);
  });

  it('ends on a long text of one kind', () => {
    const texts = ['a', '-', 'a_', '0123abcd-', '\\', `_${'a'.repeat(30)}`].map((unit) =>
      unit.repeat(4e6 / unit.length),
    );
    expect(texts.flatMap(findIds)).toEqual([]);
  });

  it('rejects bad arguments', () => {
    for (const args of [[5], ['', { formats: 'uuid' }], ['', { formats: ['nanoid'] }], ['', null]])
      expect(codeOf(() => findIds(...args))).toBe('INVALID_OPTION');
  });
});

describe('createSearch', () => {
  const forms = FORM_NAMES.filter((name) => !['slim', 'xid', 'tsid', 'ksuid'].includes(name));

  it('finds 128 bits in each form, from each form, wherever they stand', () => {
    const form = fc.constantFrom(...forms);
    const uuids = fc
      .uint8Array({ minLength: 16, maxLength: 16 })
      .map((random) => v7({ random, msecs: 1.7e12 }));
    fc.assert(
      fc.property(
        uuids,
        form,
        form,
        fc.nat(40),
        fc.constantFrom(...LEADS),
        (id, from, to, at, lead) => {
          const search = createSearch(convert(id, { to: from }), { from });
          const [before, encoded] = [' '.repeat(at) + lead, convert(id, { to }).replace(/=+$/, '')];
          expect(
            [`${before}${encoded}`, `${before}${encoded}0`, `z${encoded}`].map(search),
          ).toEqual(
            [before.length, before.length, 1].map((start) => [
              { start, end: start + encoded.length },
            ]),
          );
        },
      ),
    );
  });

  it.each([
    [
      `user_${ULID.toLowerCase()}`,
      [
        UUID.toUpperCase(),
        `0x${UUID.replaceAll('-', '')}`,
        `\\x${UUID.replaceAll('-', '')}`,
        `cart_${ULID.toLowerCase()}`,
      ],
      ['ax8i4nmwfmoyxnwmdac5jw'],
    ],
    [`evt_${ULID}`, [UUID], []],
    ['4d88e15b60f486e428412dc9', ['9m4e2mr0ui3e8a215n4g', '4D88E15B60F486E428412DC9'], []],
    ['501438102971408389', ['0dxbq9h279r05', '501438102971408389'], ['1501438102971408389']],
    ['7', ['id=7'], ['77']],
    [
      '0ujtsYcgvSTl8PAuAdqWYSMnLOv',
      ['0669f7efb5a1cd34b5f99d1154fb6853345c9735'],
      ['0ujtsycgvstl8pauadqwysmnlov'],
    ],
    ['V1StGXR8_Z5jdHi6B-myT', ['/V1StGXR8_Z5jdHi6B-myT'], ['v1stgxr8_z5jdhi6b-myt']],
  ])('finds %s in its other forms alone', (id, same, others) => {
    const search = createSearch(id);
    expect([...same, ...others].filter((text) => search(text).length > 0)).toEqual(same);
  });

  it('finds a short UUID as typed, and in the forms of each alphabet that it may be in', () => {
    const short = fc.constantFrom('base58', 'base57', 'flickr58', 'base64url');
    fc.assert(
      fc.property(fc.uuid(), short, (id, to) => {
        const typed = convert(id, { to });
        expect(createSearch(typed)(`x${typed}x${id}x`)).toHaveLength(2);
      }),
    );
  });

  it('rejects what is no ID, or reads in two ways', () => {
    expect(
      [
        ['not-an-id'],
        [''],
        ['BinData(3,"AX8i4nmwfMOYxNwMDAc5jw==")'],
        [UUID, { from: 'xid' }],
        [UUID, { from: 'x' }],
      ].map((args) => codeOf(() => createSearch(...args))),
    ).toEqual(['INVALID_ID', 'INVALID_ID', 'INVALID_OPTION', 'INVALID_ID', 'INVALID_OPTION']);
  });
});

describe('patternFor', () => {
  it.each([UUID, '501438102971408389', '7', '4d88e15b60f486e428412dc9', 'VXNlcjo0Mg=='])(
    'matches the lines in which createSearch finds %s',
    (id) => {
      const [search, pattern] = [createSearch(id), new RegExp(patternFor(id))];
      const encoded = fc.constantFrom(id, id.toUpperCase(), id.slice(1), '0dxbq9h279r05', ULID);
      const edge = fc.constantFrom(
        '',
        'x',
        '9',
        '0x',
        '\\x',
        '\\q',
        '%2',
        '#01',
        ...LEADS,
        ...TAILS,
      );
      const outcomes = new Set();
      fc.assert(
        fc.property(edge, encoded, edge, (...parts) => {
          const line = parts.join('');
          outcomes.add(pattern.test(line));
          expect(pattern.test(line)).toBe(search(line).length > 0);
        }),
        { numRuns: 1000 },
      );
      expect(outcomes.size).toBe(2);
    },
  );

  it('can be mapped over IDs, and rejects an option that it does not know', () => {
    expect([UUID, ULID].map(patternFor)).toEqual([patternFor(UUID), patternFor(UUID)]);
    expect(codeOf(() => patternFor(UUID, { form: 'uuid' }))).toBe('INVALID_OPTION');
  });
});
