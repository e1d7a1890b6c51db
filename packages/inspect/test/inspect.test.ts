import { createHash } from 'node:crypto';
import { layouts, parseSnowflake } from '@ids/snowflake';
import { codeOf, NOT_IDS } from '@ids/testing';
import fc from 'fast-check';
import { createTranslator } from 'short-uuid';
import { describe, expect, it } from 'vitest';
import { convert, createConverter, FORM_NAMES, inspect, LAYOUT_NAMES } from '../src/index.js';

const now = Date.UTC(2026, 11, 1);
const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const HEX = UUID.replaceAll('-', '');
const BASE64 = 'AX8i4nmwfMOYxNwMDAc5jw==';
const OID = '507f1f77bcf86cd799439011';
const first = (text, options) => inspect(text, { now, ...options })[0];

describe('inspect', () => {
  it.each([
    ['cjld2cjxh0000qzrmn831i7rn', { format: 'cuid', time: Date.parse('2018-08-28T01:59:12.101Z') }],
    ['-JhLeOlGIEjaIOFHR0xd', { format: 'pushid', time: 1_423_088_131_153 }],
    [
      '3jzfcijpj2z2a',
      { format: 'tid', time: 1_688_137_381_887, fields: { microseconds: 1_688_137_381_887_007 } },
    ],
    ['0DXBQ9H279R05', { format: 'tsid', time: Date.parse('2023-10-15T16:56:00.017Z') }],
    ['9m4e2mr0ui3e8a215n4g', { format: 'xid', spellings: { hex: '4d88e15b60f486e428412dc9' } }],
    [
      'evt_01ARZ3NDEKTSV4RRFFQ69G5FAV',
      { format: 'ulid', time: 1_469_922_850_259, fields: { prefix: 'evt' } },
    ],
    [`run-${UUID}`, { format: 'uuid', fields: { prefix: 'run', version: 7 } }],
    ['01563e3a-b5d3-1676-8c61-efb99302bd5b', { format: 'ulid', time: 1_469_922_850_259 }],
    [
      '0xe2227f01b079c37c98c4dc0c0c07398f',
      { fields: { order: 'dotnet' }, spellings: { uuid: UUID } },
    ],
    [
      'https://x.com/a/status/1496203729957949447/photo/1?s=20',
      { time: 1_645_557_742_000, fields: { layout: 'twitter' } },
    ],
    [
      'discord.com/channels/1/2/175928847299117063',
      { time: 1_462_015_105_796, fields: { layout: 'discord' } },
    ],
    [
      `https://social.example/@ada/${1_700_000_000_000n << 16n}`,
      { time: 1_700_000_000_000, fields: { layout: 'mastodon' } },
    ],
    [
      `https://www.linkedin.com/posts/ada_activity-${1_700_000_000_000n << 22n}-Ab1c/`,
      { time: 1_700_000_000_000 },
    ],
    [
      'https://www.instagram.com/p/CAAAAAAAAAA/',
      { time: 1_314_220_021_721 + 2 ** 38, fields: { layout: 'instagram' } },
    ],
    [`https://shop.example/orders/${OID}/#top`, { format: 'objectid' }],
    [
      'https://www.tiktok.com/@a/video/7301444406509391105?lang=en',
      { time: 1_700_000_000_000, fields: { layout: 'tiktok' } },
    ],
    [`[${UUID}]`, { format: 'uuid' }],
    ['zWE-MNjxSt-Rt_tK_2Wx9Q==', { spellings: { uuid: 'cd613e30-d8f1-4adf-91b7-fb4aff65b1f5' } }],
    ['Ty5nvoPB6GKQ9YZdPvfwJ9', { fields: { form: 'base57', version: 4 } }],
    ['apECAPA6RdHB6HB51FwsdN', { fields: { form: 'flickr58', version: 4 } }],
    ['7k3m-9qxd-2f44', { format: 'code', spellings: { stored: '7K3M9QXD2F44' } }],
    [`\\x${OID}`, { format: 'objectid' }],
    ['0x0271065ac1020007', { format: 'snowflake', time: 1_462_015_105_796 }],
  ])('reads %s', (text, expected) => {
    expect(first(text)).toMatchObject(expected);
  });

  it('claims no layout under a host that it does not know, though that ends like one', () => {
    const url = 'https://netflix.com/title/175928847299117063';
    const marks = { isGuess: true, piece: '175928847299117063' };
    expect(inspect(url, { now })).toEqual([
      {
        format: 'number',
        description: 'A number',
        note: expect.stringContaining('no Snowflake layout'),
        ...marks,
      },
      ...inspect(marks.piece, { now })
        .filter(({ format }) => format === 'snowflake')
        .map((reading) => ({ ...reading, ...marks })),
    ]);
    expect(inspect(url, { now })[1].description).toMatch(/^Snowflake, if its layout is/);
    expect(first(url, { layout: 'discord' }).time).toBe(1_462_015_105_796);
  });

  it.each([
    'INV-2024-0001234',
    'J6wUSvnsQCTOFt-G',
    'internationalization',
    'counterdemonstrating',
    'f067aa0ba902b7e1',
    '01ARZ3NDEKTSV4RRFFQ69G5FAV0',
    '0fx6CRKbGhxp0',
    '650000000000000000001234',
  ])('offers a time for %s only as a guess, after a reading that has none', (text) => {
    const readings = inspect(text, { now });
    expect([readings[0].time, readings.filter(({ isGuess }) => !isGuess)]).toEqual([undefined, []]);
    expect(readings.some(({ isPlausible }) => isPlausible)).toBe(true);
  });

  it('marks a format that merely fits as a guess, and no other', () => {
    const facts = [UUID, OID, '01ARZ3NDEKTSV4RRFFQ69G5FAV', 'e3N4BRJW2d'];
    const guesses = [
      'V1StGXR8_Z5jdHi6B-myT',
      '86Rf07',
      HEX,
      'ffffffffbcf86cd799439011',
      '1700000000000',
      '175928847299117063',
      '4194963514313420',
      '-JhLeOlGIEjaIOFHR0xd',
      'MYY2_-OvFlRz3ENOEkRHP-Dj2',
    ];
    expect([...facts, ...guesses].filter((text) => first(text).isGuess)).toEqual(guesses);
    expect(first('175928847299117063', { layout: 'discord' }).isGuess).toBeUndefined();
  });

  it('reads the fields of each layout as @ids/snowflake does', () => {
    const wide = { timestampBits: 48, machineIdBits: 40, sequenceBits: 30, sequenceFirst: true };
    fc.assert(
      fc.property(
        fc.bigInt(2n ** 50n, 2n ** 64n),
        fc.constantFrom(...LAYOUT_NAMES, wide),
        (small, layout) => {
          const id = layout === wide ? small << 50n : small;
          const reading = inspect(`${id}`, { now, layout }).find(
            ({ format }) => format === 'snowflake',
          );
          const parse = () => parseSnowflake(id, layout === wide ? wide : layouts[layout]);
          if (!reading) expect(parse).toThrow('within its layout');
          else
            expect(parse()).toMatchObject({
              timestampMs: reading.time,
              machineId: reading.fields.machineId,
              sequence: reading.fields.sequence,
            });
        },
      ),
    );
  });

  it('says first that hex of the length of a hash may be one', () => {
    const digests = ['sha1', 'sha224', 'sha256', 'sha384', 'sha512'].flatMap((name) =>
      Array.from({ length: 200 }, (_, i) => createHash(name).update(`${i}`).digest('hex')),
    );
    const texts = ['ff1eb8bd6cb17940ab78c0eeecf66268772f2061', ...digests];
    expect(
      texts
        .flatMap((text) => [text, text.toUpperCase()])
        .filter((text) => first(text).format !== 'digest'),
    ).toEqual([]);
    expect(inspect('0669f7efb5a1cd34b5f99d1154fb6853345c9735', { now })).toMatchObject([
      { format: 'digest' },
      {
        format: 'ksuid',
        time: 1_507_608_047_000,
        spellings: { ksuid: '0ujtsYcgvSTl8PAuAdqWYSMnLOv' },
      },
    ]);
    expect([HEX, 'd41d8cd98f00b204e9800998ecf8427e'].map((text) => first(text).format)).toEqual([
      'uuid',
      'digest',
    ]);
  });

  it.each([
    ['20', 'twitter'],
    ['29700859247', 'twitter'],
    ['20'],
    ['https://twitter.com/jack/status/20'],
  ])('does not date %s', (text, layout) => {
    const readings = inspect(text, { now, layout });
    expect([readings[0].note, readings.filter(({ time }) => time !== undefined)]).toEqual([
      expect.stringContaining('too small'),
      [],
    ]);
  });

  it('ranks an implausible time last, and says so', () => {
    const last = inspect('01563e3a-b5d3-1676-8c61-efb99302bd5b', { now }).at(-1);
    expect(last).toMatchObject({
      fields: { version: 1 },
      isPlausible: false,
      note: 'its time is implausible: in the future',
    });
    expect([now, new Date(0), () => now].map((now) => first(OID, { now }).isPlausible)).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('takes a layout by name, as an object or as an epoch, and rejects another', () => {
    const times = ['discord', layouts.discord, layouts.discord.epoch].map(
      (layout) => first('175928847299117063', { layout }).time,
    );
    expect(times).toEqual(Array(3).fill(1_462_015_105_796));
    expect(codeOf(() => inspect('1', { layout: 'constructor' }))).toBe('INVALID_OPTION');
  });

  it('never throws on its text', () => {
    expect(
      [...NOT_IDS, '', 'not an ID', 'a_'.repeat(30_000), `${'a.'.repeat(30_000)}/`].flatMap(
        inspect,
      ),
    ).toEqual([]);
    const piece = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.stringMatching(/^[0-9a-f]{0,40}$/),
      fc.stringMatching(/^\d{1,55}$/),
      fc.constantFrom('_', '0x', '==', 'https://x.com/', 'BinData(3,"', '")', UUID, 'a'),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 4 }), (pieces) =>
        Array.isArray(inspect(pieces.join(''))),
      ),
      { numRuns: 5000 },
    );
  });
});

describe('convert', () => {
  it.each([
    `0x${HEX.toUpperCase()}`,
    `\\x${HEX}`,
    `\\\\x${HEX}`,
    `X'${HEX}'`,
    `UNHEX('${HEX}')`,
    `HexData(4, "${HEX}")`,
    BASE64,
    `BinData(4, "${BASE64}")`,
    `Binary.createFromBase64('${BASE64}', 4)`,
    `{"$binary": {"base64": "${BASE64}", "subType": "04"}}`,
    `{"$binary":"${BASE64}","$type":"04"}`,
    `{ "$uuid": "${UUID}" }`,
    `UUID('${UUID}')`,
    `'${UUID}'::uuid`,
    `N'${UUID}'`,
    `uuid '${UUID}'`,
    `"{${UUID}}"`,
    `${BigInt(`0x${HEX}`)}`,
  ])('reads %s', (text) => {
    expect(convert(text, { to: 'uuid' })).toBe(UUID);
  });

  it('goes there and back between the forms of 128 bits', () => {
    const names = FORM_NAMES.filter((name) => !['slim', 'xid', 'tsid', 'ksuid'].includes(name));
    fc.assert(
      fc.property(fc.uuid(), fc.constantFrom(...names), (id, name) => {
        expect(convert(convert(id, { to: name }), { from: name, to: 'uuid' })).toBe(id);
      }),
    );
  });

  it.each([
    ['4d88e15b60f486e428412dc9', 'xid', '9m4e2mr0ui3e8a215n4g', 'hex'],
    ['501438102971408389', 'tsid', '0DXBQ9H279R05', 'decimal'],
    ['0669f7efb5a1cd34b5f99d1154fb6853345c9735', 'ksuid', '0ujtsYcgvSTl8PAuAdqWYSMnLOv', 'hex'],
  ])('writes %s as %s', (text, to, encoded, back) => {
    expect([convert(text, { to }), convert(encoded, { to: back })]).toEqual([encoded, text]);
  });

  it.each([
    ['base57', 'Ty5nvoPB6GKQ9YZdPvfwJ9', '91f10722-c263-4752-9ecf-53fde67c4028'],
    ['flickr58', 'apECAPA6RdHB6HB51FwsdN', '4c302970-9c13-437c-8070-76794b9b8e2e'],
    ['base64url', 'zWE-MNjxSt-Rt_tK_2Wx9Q==', 'cd613e30-d8f1-4adf-91b7-fb4aff65b1f5'],
    [undefined, 'zWE-MNjxSt-Rt_tK_2Wx9Q==', 'cd613e30-d8f1-4adf-91b7-fb4aff65b1f5'],
  ])('reads from %s', (from, text, uuid) => {
    expect(convert(text, { from, to: 'uuid' })).toBe(uuid);
  });

  it('writes flickr58 as short-uuid does', () => {
    const { fromUUID } = createTranslator();
    fc.assert(
      fc.property(
        fc.uuid(),
        (id) => void expect(convert(id, { to: 'flickr58' })).toBe(fromUUID(id)),
      ),
    );
  });

  it.each(['base57', 'base58', 'flickr58', 'base64url'])(
    'never misreads %s without from: it is right, or the error names the form',
    (to) => {
      const toUuid = createConverter({ to: 'uuid' });
      for (const id of fc.sample(fc.uuid({ version: 4 }), 2000)) {
        const short = convert(id, { to });
        if (codeOf(() => toUuid(short)) === 'INVALID_OPTION')
          expect(() => toUuid(short)).toThrow(to);
        else expect(toUuid(short)).toBe(id);
      }
    },
  );

  it.each([
    ['a compact ID', 'loyw3v28AbCdEfGh', 'hex', 'INVALID_OPTION', 'slim'],
    ['part of a hash', '4d88e15b60f486e42840', 'hex', 'INVALID_ID', 'xid'],
    ["PHP's uniqid", '4b3403665fea6', 'decimal', 'INVALID_ID', 'tsid'],
    ['a ULID that is too long', '01ARZ3NDEKTSV4RRFFQ69G5FAV0', 'hex', 'INVALID_ID', 'ksuid'],
  ])('reads %s as another form only if from names that form', (_, text, to, code, from) => {
    expect(codeOf(() => convert(text, { to }))).toBe(code);
    expect(convert(convert(text, { from, to }), { to: from }).toLowerCase()).toBe(
      text.toLowerCase(),
    );
  });

  it('keeps the prefix in a TypeID, unless another is given', () => {
    const suffix = '01fwhe4ydgfk1shh6w1g60eecf';
    const given = [`user_${suffix}`, `order_item_${suffix.toUpperCase()}`, `req-${UUID}`, UUID];
    const prefixes = (prefix) =>
      given.map(createConverter({ to: 'typeid', prefix })).map((id) => id.replace(suffix, ''));
    expect(prefixes()).toEqual(['user_', 'order_item_', 'req_', '']);
    expect([...prefixes('a'), ...prefixes('')].join()).toBe('a_,a_,a_,a_,,,,');
    expect(convert(suffix, { from: 'typeid', to: 'typeid' })).toBe(suffix);
    expect(() => convert(`B2_${UUID}`, { to: 'typeid' })).toThrow('choose one with prefix');
  });

  it("does not guess the byte order of MongoDB's legacy UUIDs", () => {
    for (const text of [
      `BinData(3,"${BASE64}")`,
      `{"$binary":{"base64":"${BASE64}","subType":"03"}}`,
    ]) {
      expect(() => convert(text, { to: 'uuid' })).toThrow('ambiguous');
      expect(['hex', 'java'].map((from) => convert(text, { to: 'uuid', from }))).toEqual([
        UUID,
        'c37cb079-e222-7f01-8f39-070c0cdcc498',
      ]);
    }
  });

  it('blames no form for text that fits none', () => {
    expect(() => convert('this is not an ID of any kind at all, is it?', { to: 'uuid' })).toThrow(
      /^the ID must be in a form that converts/,
    );
    for (const text of [...NOT_IDS, `0x${HEX}0`, BASE64.replace('w=', 'x=')])
      expect(codeOf(() => convert(text, { to: 'uuid' }))).toBe('INVALID_ID');
    for (const options of [
      undefined,
      {},
      { to: 'xml' },
      { to: 'slim', from: 'uuid' },
      { to: 'uuid', prefix: 'a' },
      { to: 'typeid', prefix: 'A' },
    ]) {
      expect(codeOf(() => convert(UUID, options))).toBe('INVALID_OPTION');
    }
  });
});
