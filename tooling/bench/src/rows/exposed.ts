// Rows for typed IDs, opaque IDs, Sqids, database columns and the inspector.
import { type Contender, from, type Row } from '../contender.js';
import { byHand, type Call, calls, KEPT, own, peer } from './calls.js';
import { BASE62, CURRENT, NEXT, samples, UUIDS } from './samples.js';

const typeid = (work: string): Contender => peer('uniku/typeid', `typeid.${work}`);
const bound = (byte: number): Contender =>
  from(
    'uniku/typeid',
    'typeid',
    "typeid('user', { msecs: $time, random })",
    `const random = new Uint8Array(16).fill(${byte})`,
  );
const DEFINED = "const user = defineTypeId('user')";
/** These are of version 7, because uniku rejects other versions. */
const TYPE_IDS = samples("'user_01' + hex(8) + 'ex5v' + hex(12)");
const IS_PREFIXED = '/^plain_[\\w-]{21}$/.test($id)';

const typedRows: Row[] = [
  ...calls(
    'typed',
    `const kinds = defineIds({ order: 'order', user: 'user' }); ${TYPE_IDS}`,
    [['kindOf(kinds, $id)', '/^(order|user)_[0-7][0-9a-hjkmnp-tv-z]{25}$/.exec($id)[1]']],
    'defineIds, kindOf',
  ),
  ...calls('typed', TYPE_IDS, [
    ['isValidTypeId($id)', typeid('isValid($id)')],
    ['parseTypeId($id)', typeid('toUuid($id)')],
  ]),
  ...calls('typed', UUIDS, [["typeIdFromUuid('user', $id)", typeid("fromUuid('user', $id)")]]),
  ...calls(
    'typed',
    `${DEFINED}; ${samples('user.generate()')}`,
    [
      ['user.generate()', peer('uniku/typeid', "typeid('user')")],
      ['user.is($id)', typeid('isValid($id)')],
      ['user.assert($id)', typeid('isValid($id)')],
      ['user.parse($id)', typeid('suffix($id)')],
      ['user.toUuid($id)', typeid('toUuid($id)')],
      ['user.toBytes($id)', typeid('toBytes($id)')],
      ['user.fromBytes($bytes)', typeid("fromBytes('user', $bytes)")],
      ['user.decodeTime($id)', typeid('timestamp($id)')],
      ['user.lowerBound($time)', bound(0)],
      ['user.upperBound($time)', bound(255)],
    ],
    'defineTypeId',
  ),
  ...calls(
    'typed',
    `${DEFINED}; ${UUIDS}`,
    [['user.fromUuid($id)', typeid("fromUuid('user', $id)")]],
    'defineTypeId',
  ),
  ...calls(
    'typed',
    `const plain = defineId('plain'); ${samples(`'plain_' + draw(${BASE62}, 21)`)}`,
    [
      ['plain.generate()', from('nanoid', 'nanoid', "'plain_' + nanoid()"), KEPT],
      ['plain.is($id)', IS_PREFIXED],
      ['plain.assert($id)', IS_PREFIXED],
      ['plain.parse($id)', '/^(plain)_([\\w-]{21})$/.exec($id)'],
    ],
    'defineId',
  ),
];

const KEY_WRAP = `const key = nodeCrypto.createSecretKey(nodeCrypto.randomBytes(32));
  const iv = Buffer.from('a65959a6', 'hex');
  const value = Buffer.alloc(8);
  const wrap = (i) => (value.writeUInt32BE(i, 4), nodeCrypto.createCipheriv('id-aes256-wrap-pad', key, iv).update(value).toString('base64url'));
  const unwrap = (text) => nodeCrypto.createDecipheriv('id-aes256-wrap-pad', key, iv).update(text, 'base64url').readUInt32BE(4);
  const wrapped = ids.map((_, i) => wrap(i))`;
const keyWrap = (work: string): Contender => ({ ...byHand(work, KEY_WRAP), name: 'node:crypto' });
const UNWRAP = keyWrap(`unwrap(wrapped[${NEXT}])`);

const opaqueRows: Row[] = calls(
  'opaque',
  `const user = defineOpaqueId('user', { secret: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2' }); ${samples('user.encode(i)')}`,
  [
    ['user.encode(n++)', keyWrap('wrap(n++)'), { target: 4, ...KEPT }],
    ['user.decode($id)', UNWRAP, { target: 4 }],
    ['user.decodeOrThrow($id)', UNWRAP],
    ['user.is($id)', UNWRAP],
  ],
  'defineOpaqueId',
);

const theirs = (work: string): Contender =>
  from('sqids', 'default as Peer', work, 'const theirs = new Peer()');
const CANONICAL = theirs(`theirs.encode(theirs.decode(ids[${CURRENT}])) === $id`);

const sqidsRows: Row[] = calls(
  'sqids',
  `const sqids = sqidsFactory(); ${samples('sqids.encode([i * 977, 2, 3])')}`,
  [
    ['sqids.decodeBigInt($id)', theirs('theirs.decode($id).map(BigInt)')],
    ['sqids.decodeCanonical($id)', CANONICAL],
    ['sqids.isValid($id)', CANONICAL],
  ],
  'sqidsFactory',
);

function column(name: string, sample: string, list: Call[]): Row[] {
  const setup = `const make = ${name}Column(await import('@ids/ulid')); ${samples(sample)}`;
  return calls('sql', setup, list, `${name}Column`);
}

const A_ULID = "'01' + draw('0123456789ABCDEFGH', 24)";
const both = (first: string, second: string, input: string, other: Contender): Call[] =>
  [first, second].map((method) => [`${method}(${input})`, other]);

const sqlRows: Row[] = [
  ...column('text', A_ULID, [['make.to($id)', peer('ulid', 'isValid($id)')]]),
  ...column('bigint', "'16' + draw('0123456789', 17)", [
    ['make.from($id)', 'BigInt($id).toString()'],
  ]),
  ...column(
    'uuid',
    A_ULID,
    both('make.toDriver', 'make.to', '$id', peer('ulid', 'ulidToUUID($id)')),
  ),
  ...column(
    'uuid',
    'uuid(7)',
    both('make.fromDriver', 'make.from', '$id', peer('ulid', 'uuidToULID($id)')),
  ),
  ...column('binary', A_ULID, [
    ['make.encode($id)', from('uniku/ulid', 'ulid', 'Buffer.from(ulid.toBytes($id))')],
    ['make.decode($bytes)', peer('uniku/ulid', 'ulid.fromBytes($bytes)')],
  ]),
];

const SOUGHT = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const LOG_LINES = samples("'10:00:01 info GET /orders/' + uuid(7) + ' answered 200 in 12 ms'");

const inspectRows: Row[] = [
  ...calls('inspect', LOG_LINES, [
    ['findIds($id)', '$id.match(/[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi)'],
  ]),
  ...calls(
    'inspect',
    `const make = createSearch('${SOUGHT}'); ${LOG_LINES}`,
    [['make($id)', `/${SOUGHT}|${SOUGHT.replaceAll('-', '')}/i.test($id)`]],
    'createSearch',
  ),
  ...calls('inspect', UUIDS, [
    ['patternFor($id)', '$id.replace(/[a-f]/g, (c) => `[` + c + c.toUpperCase() + `]`)'],
    ['inspect($id)', own('uuid', 'toShort($id)')],
    ["convert($id, { to: 'ulid' })", peer('ulid', 'uuidToULID($id)')],
  ]),
  ...calls('inspect', samples("'0x' + hex(32)"), [
    ['readBytes($id)', "Buffer.from($id.slice(2), 'hex')"],
  ]),
  ...calls(
    'inspect',
    `const make = createConverter({ to: 'ulid' }); ${UUIDS}`,
    [['make($id)', peer('ulid', 'uuidToULID($id)')]],
    'createConverter',
  ),
];

export const exposedRows: Row[] = [
  ...typedRows,
  ...opaqueRows,
  ...sqidsRows,
  ...sqlRows,
  ...inspectRows,
];
