// What users have stored must stay readable. Add rows, but never change one.
import { createHash } from 'node:crypto';
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import * as compact from '@ids/compact';
import * as cuid2 from '@ids/cuid2';
import * as entropy from '@ids/entropy';
import { convert } from '@ids/inspect';
import * as ksuid from '@ids/ksuid';
import { leaseSnowflake, memoryStore } from '@ids/lease';
import * as legid from '@ids/legid';
import * as nanoid from '@ids/nanoid';
import * as objectid from '@ids/objectid';
import { defineOpaqueId } from '@ids/opaque';
import * as snowflake from '@ids/snowflake';
import { defaultOptions, Sqids } from '@ids/sqids';
import * as typed from '@ids/typed';
import * as ulid from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { expect, it } from 'vitest';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const TIME = 1_645_557_742_000;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytes = (text) => Buffer.from(text, 'hex');

const sqids = (options) => [
  (numbers) => new Sqids(options).encode(numbers),
  (id) => new Sqids(options).decodeBigInt(id),
];
const opaque = (prefix, type) => {
  const { encode, decode } = defineOpaqueId(prefix, {
    secret: 'correct horse battery staple 0123456789',
    allowWeakSecret: true,
    type,
  });
  return [encode, decode];
};
const flake = (layout) => [
  (fields) => String(snowflake.snowflakeFromTimestamp(...fields, layout)),
  (id) =>
    [snowflake.decodeTime, snowflake.getMachineId, snowflake.getSequence].map((read) =>
      read(id, layout),
    ),
];

it.each([
  ['ULID', '01FWHE4YDGFK1SHH6W1G60EECF', UUID.toUpperCase(), ulid.uuidToULID, ulid.ulidToUUID],
  [
    'ULID bytes',
    '017f22e279b07cc398c4dc0c0c07398f',
    '01FWHE4YDGFK1SHH6W1G60EECF',
    (id) => hex(ulid.toBytes(id)),
    (text) => ulid.fromBytes(bytes(text)),
  ],
  [
    'UUID bytes',
    '017f22e279b07cc398c4dc0c0c07398f',
    UUID,
    (id) => hex(uuid.toBytes(id)),
    (text) => uuid.fromBytes(bytes(text)),
  ],
  ['UUID in base 58', '1BihbxwwQ4NZZpKRH9JDCz', UUID, uuid.toShort, uuid.fromShort],
  ['UUID in base64url', 'AX8i4nmwfMOYxNwMDAc5jw', UUID, uuid.toBase64Url, uuid.fromBase64Url],
  ['UUID in base 32', '01FWHE4YDGFK1SHH6W1G60EECF', UUID, uuid.toBase32, uuid.fromBase32],
  [
    'UUID version 6',
    '1ec9414c-232a-6b00-b3c8-9f6bdeced846',
    'c232ab00-9414-11ec-b3c8-9f6bdeced846',
    uuid.v1ToV6,
    uuid.v6ToV1,
  ],
  [
    'TypeID',
    'user_01fwhe4ydgfk1shh6w1g60eecf',
    UUID,
    (id) => typed.typeIdFromUuid('user', id),
    (id) => typed.parseTypeId(id, 'user').uuid,
  ],
  [
    'ObjectId bytes',
    '507f1f77bcf86cd799439011',
    '507f1f77bcf86cd799439011',
    (id) => hex(objectid.toBytes(id)),
    (text) => objectid.fromBytes(bytes(text)),
  ],
  [
    'slim ObjectId',
    'J6wUSvnsQCTOFt-G',
    '507f1f77bcf86cd799439011',
    objectid.toSlim,
    objectid.fromSlim,
  ],
  ['Snowflake', '132633958809735175', [1_735_689_600_000, 33, 7], ...flake(undefined)],
  ['Twitter Snowflake', '1496203729957949447', [TIME, 33, 7], ...flake(snowflake.layouts.twitter)],
  [
    'Discord Snowflake',
    '175928847299117063',
    [1_462_015_105_796, 32, 7],
    ...flake(snowflake.layouts.discord),
  ],
  ['Sonyflake', '395989512041725985', [TIME, 33, 7], ...flake(snowflake.layouts.sonyflake)],
  [
    'safe-integer Snowflake',
    '129525350403463',
    [1_735_689_600_000, 27, 7],
    ...flake(snowflake.layouts.safeInteger),
  ],
  [
    'Snowflake bytes',
    '0271065ac1020007',
    175928847299117063n,
    (id) => hex(snowflake.toBytes(id)),
    (text) => snowflake.fromBytes(bytes(text)),
  ],
  ['Sqids', '86Rf07', [1n, 2n, 3n], ...sqids()],
  ['Sqids past a blocked word', 'JExTR', [4572721n], ...sqids()],
  ['padded Sqids', '86Rf07xd4z', [1n, 2n, 3n], ...sqids({ minLength: 10 })],
  ['Sqids of a bigint', 'AM5YjbvMF0c5S0qw32KcyWn', [2n ** 128n - 1n], ...sqids()],
  ...[
    ['dotnet', '33221100554477668899aabbccddeeff'],
    ['mysql', '66774455001122338899aabbccddeeff'],
    ['java', '7766554433221100ffeeddccbbaa9988'],
  ].map(([order, stored]) => [
    `UUID in ${order}'s order`,
    stored,
    '00112233-4455-6677-8899-aabbccddeeff',
    (id) => hex(uuid.toVendorBytes(id, order)),
    (text) => uuid.fromVendorBytes(bytes(text), order),
  ]),
  ...[
    ['base57', 'Ty5nvoPB6GKQ9YZdPvfwJ9', '91f10722-c263-4752-9ecf-53fde67c4028'],
    ['flickr58', 'apECAPA6RdHB6HB51FwsdN', '4c302970-9c13-437c-8070-76794b9b8e2e'],
  ].map(([form, stored, id]) => [
    `UUID in ${form}`,
    stored,
    id,
    (value) => convert(value, { to: form }),
    (text) => convert(text, { from: form, to: 'uuid' }),
  ]),
  ['XID', '9m4e2mr0ui3e8a215n4g', '4d88e15b60f486e428412dc9', objectid.toXid, objectid.fromXid],
  ['TSID', '0DXBQ9H279R05', 501438102971408389n, snowflake.toTsid, snowflake.fromTsid],
  [
    'KSUID',
    '0ujtsYcgvSTl8PAuAdqWYSMnLOv',
    '0669f7efb5a1cd34b5f99d1154fb6853345c9735',
    (text) => ksuid.fromBytes(bytes(text)),
    (id) => hex(ksuid.toBytes(id)),
  ],
  ['opaque ID', 'user_7gqth3p19br27058t9ezame69k', 1, ...opaque('user')],
  ['opaque ID', 'user_44x1qxe3mhe1j9tdwp7g8qq2b0', 2n, ...opaque('user', 'bigint')],
  ['opaque ID', 'order_3c8pvmj3khh2hr57mfsj8f4tgp', 1, ...opaque('order')],
  ['opaque ID', 'user_10q235rrymbxv08zzcqc2qq8sxp0fk46t6h2nvn', UUID, ...opaque('user', 'uuid')],
])('writes and reads the %s %s', (_, stored, value, write, read) => {
  expect([write(value), read(stored)]).toEqual([stored, value]);
});

it.each([
  [UUID, uuid.decodeTime, TIME],
  ['c232ab00-9414-11ec-b3c8-9f6bdeced846', uuid.decodeTime, TIME],
  ['01ARZ3NDEKTSV4RRFFQ69G5FAV', ulid.decodeTime, 1_469_922_850_259],
  ['01ARZ3NDEKTSV4RRFFQ69G', ulid.decodeSortableTime, 1_469_922_850_259],
  ['507f1f77bcf86cd799439011', objectid.decodeTime, 1_350_508_407_000],
  ['loyw3v28AbCdEfGh', compact.decodeTime, 1_700_000_000_000],
  ['1HF7YAT00ABCDEFG', (id) => compact.decodeTime(id, 'crockford'), 1_700_000_000_000],
  ['V1StGXR8_Z5jdHi6B-myT', nanoid.isValid, true],
  ['user_V1StGXR8_Z5jdHi6B-myT', typed.defineId('user', { size: 21 }).is, true],
  ['e3N4BRJW2d', legid.verifyIdSync, true],
  ['gnzJb1TCJobhuG4PrIZz', (id) => legid.verifyIdSync(id, { salt: 'my-custom-salt' }), true],
  ['user:42', (input) => compact.generateId({ input }), 'OHycdJy0xa'],
  ['user:42', (input) => compact.generateId({ input, alphabet: 'crockford' }), '2SWAYSZ8S8'],
  [
    'www.example.com',
    (name) => uuid.v3(name, uuid.namespaces.DNS),
    '5df41881-3aed-3515-88a7-2f4a814cf09e',
  ],
  [
    'www.example.com',
    (name) => uuid.v5(name, uuid.namespaces.DNS),
    '2ed6657d-e927-568b-95e1-2665a8aea6a2',
  ],
  [
    'www.example.com',
    (name) => uuid.v8From(name, uuid.namespaces.DNS),
    '5c146b14-3c52-8afd-938a-375d0df1fbf6',
  ],
  [
    'www.example.com',
    (name) => uuid.v7From(TIME, name, uuid.namespaces.DNS),
    '017f22e2-79b0-7afd-938a-375d0df1fbf6',
  ],
  ['7K3M9QXD2F44', defineCode().is, true],
  ['12345671', defineCode({ alphabet: 'digits', length: 8 }).is, true],
  ['fac89664', (text) => entropy.stringFromBytes(bytes(text), 30), 'Th7fjL'],
  ['nnqvdqdf93xqagyd32dwere6', cuid2.isValid, true],
  [
    'acme_0000000000000000000000000000002C8GjS',
    defineApiKey('acme').hash,
    'c16baa3fc2d12c0bf17b8404a59244cefb9e927431721c9f4908112a6fcdd916',
  ],
])('reads or derives from %s', (stored, read, expected) => {
  expect(read(stored)).toBe(expected);
});

it('keeps the symbols of every alphabet, and the words that decide a Sqids ID', async () => {
  const words = createHash('sha256')
    .update([...defaultOptions.blocklist].sort().join())
    .digest('hex');
  const lines = Object.entries({ ...entropy.alphabets, 'sqids blocklist, SHA-256': words }).map(
    (entry) => entry.join(': '),
  );
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('../api/alphabets.txt');
});

it.each([
  '{"version":1,"holder":null,"revision":3,"grantedUntil":1462015105795}',
  '{"version":1,"holder":"a","revision":3,"grantedUntil":1462015105795,"tag":"b"}',
  '{"version":1,"holder":"a","revision":3,"grantedUntil":1462015105795,"after":5,"tag":"b"}',
])('reads the lease record %s, of format version 1', async (record) => {
  const store = memoryStore();
  const layout =
    '{"epoch":1420070400000,"timestampBits":42,"machineIdBits":10,"sequenceBits":12,"timeUnitMs":1,"sequenceFirst":false}';
  await store.swap('default', -1, null, `{"version":1,"layout":${layout}}`, 0);
  await store.swap('default', 32, null, record, 0);
  const lease = await leaseSnowflake({
    ...snowflake.layouts.discord,
    store,
    machineIds: [32, 32],
    now: () => 1_462_015_100_000,
  });
  expect(lease.nextIdString()).toBe('175928847299117056');
  await lease.release();
});
