// Rows for the formats that contain a time, except UUIDs.
import { type Contender, from, type Row } from '../contender.js';
import { byHand, type Call, calls, KEPT, peer, plainCalls } from './calls.js';
import { CROCKFORD, CURRENT, OBJECT_IDS, SNOWFLAKES, samples, ULIDS, UUIDS } from './samples.js';

const same = (work: string): Call => [work, peer('ulid', work)];
const ulidBound = (symbol: string): Contender =>
  from('ulid', 'encodeTime', `encodeTime($time) + '${symbol.repeat(16)}'`);

const ulidRows: Row[] = [
  ...plainCalls('ulid', [
    same('encodeTime($time)'),
    ['lowerBound($time)', ulidBound('0')],
    ['upperBound($time)', ulidBound('Z')],
    ['encodeRandom(16, Math.random)', from('ulid', 'ulid', 'ulid(1, Math.random)')],
  ]),
  ...calls('ulid', 'const make = factory()', [['make()', peer('uniku/ulid', 'ulid()')]], 'factory'),
  ...calls('ulid', ULIDS, [
    same('ulidToUUID($id)'),
    same('fixULIDBase32($id)'),
    same('incrementBase32($id)'),
  ]),
  ...calls('ulid', UUIDS, [same('uuidToULID($id)')]),
  ...calls(
    'ulid',
    samples('sortableId()'),
    [
      [
        'decodeSortableTime($id)',
        `[...$id.slice(0, 10)].reduce((sum, symbol) => sum * 32 + ${CROCKFORD}.indexOf(symbol), 0)`,
      ],
    ],
    'sortableId, decodeSortableTime',
  ),
];

const secondsInHex = (digit: string): string =>
  `($time / 1000 | 0).toString(16).padEnd(24, '${digit}')`;
const BASE64 = (hex: string): string => `Buffer.from(${hex}, 'hex').toString('base64url')`;

const objectIdRows: Row[] = [
  ...plainCalls('objectid', [
    ['objectIdBytes()', peer('bson', 'ObjectId.generate()')],
    ['slimObjectId()', from('bson', 'ObjectId', "new ObjectId().toString('base64')"), KEPT],
    ['lowerBound($time / 1000 | 0)', secondsInHex('0')],
    ['upperBound($time / 1000 | 0)', secondsInHex('f')],
  ]),
  ...calls(
    'objectid',
    'const make = objectIdFactory()',
    [['make()', peer('bson', 'new ObjectId().toHexString()')]],
    'objectIdFactory',
  ),
  ...calls('objectid', OBJECT_IDS, [
    ['toSlim($id)', BASE64('$id')],
    ['toXid($id)', peer('uniku/xid', "xid.fromBytes(Buffer.from($id, 'hex'))")],
  ]),
  ...calls('objectid', samples(BASE64('hex(24)')), [
    ['fromSlim($id)', "Buffer.from($id, 'base64url').toString('hex')"],
  ]),
  ...calls('objectid', samples("hex(19) + '0'"), [
    ['fromXid($id)', from('uniku/xid', 'xid', "Buffer.from(xid.toBytes($id)).toString('hex')")],
  ]),
];

const ksuidBound = (byte: number): Contender =>
  from(
    'uniku/ksuid',
    'ksuid',
    'ksuid({ msecs: $time, random })',
    `const random = new Uint8Array(16).fill(${byte})`,
  );

const ksuidRows: Row[] = [
  ...plainCalls('ksuid', [
    ['lowerBound($time)', ksuidBound(0)],
    ['upperBound($time)', ksuidBound(255)],
  ]),
  ...calls(
    'ksuid',
    'const make = ksuidFactory()',
    [['make()', peer('uniku/ksuid', 'ksuid()')]],
    'ksuidFactory',
  ),
];

const sapphire = (work: string): Contender =>
  peer('@sapphire/snowflake', `DiscordSnowflake.${work}`);
const AT_TIME = sapphire('generate({ timestamp: $time })');
const TIME_OF = 'Number(BigInt($id) >> 22n) + 1704067200000';
const IS_NUMBER = `/^\\d{1,19}$/.test(ids[${CURRENT}]) && BigInt($id) < 2n ** 63n`;
const ceiling = { ceilingNs: 1e9 / 4_096_000, batchMs: 100 };

const snowflakeRows: Row[] = [
  ...calls('snowflake', '', [['snowflake({ machineId: 1 })', [], ceiling]]),
  ...calls(
    'snowflake',
    'const ids = new SnowflakeGenerator({ machineId: 1 })',
    [['ids.nextId()', [], ceiling]],
    'SnowflakeGenerator',
  ),
  ...calls(
    'lease',
    'const ids = await leaseSnowflake({ store: memoryStore() })',
    [
      ['ids.nextId()', [], ceiling],
      ['ids.nextIdAsync()', [], { ...ceiling, awaited: true }],
    ],
    'leaseSnowflake, memoryStore',
  ),
  ...calls(
    'snowflake',
    'const make = createBackfill({ machineId: 1 }); let time = 1.75e12',
    [['make(time++)', sapphire('generate({ timestamp: time++ })'), { target: 0.5 }]],
    'createBackfill',
  ),
  ...plainCalls('snowflake', [
    ['snowflakeFromTimestamp($time)', AT_TIME],
    ['lowerBound($time)', AT_TIME],
    ['upperBound($time)', AT_TIME],
  ]),
  ...calls('snowflake', SNOWFLAKES, [
    ['isValid($id)', IS_NUMBER],
    ['isValidSnowflake($id)', `${IS_NUMBER} && Date.now()`],
    ['decodeTime($id)', sapphire('timestampFrom($id)')],
    ['getTimestamp($id)', `new Date(${TIME_OF})`],
    ['getMachineId($id)', 'Number((BigInt($id) >> 12n) & 1023n)'],
    ['getSequence($id)', 'Number(BigInt($id) & 4095n)'],
    [
      'describeBits($id)',
      "/(.{41})(.{10})(.{12})/.exec(BigInt($id).toString(2).padStart(63, '0'))",
    ],
    ['stringToSnowflake($id)', IS_NUMBER],
    ['snowflakeToString($id)', 'String(BigInt($id))'],
    ['compareSnowflakes($id, $id)', 'BigInt($id) < BigInt($id)'],
    [
      'toBytes($id)',
      byHand(
        'write(Buffer.alloc(8), $id)',
        'const write = (b, id) => (b.writeBigUInt64BE(BigInt(id)), b)',
      ),
    ],
    ['fromBytes($bytes)', 'Buffer.from($bytes).readBigUInt64BE()'],
    ['toTsid($id)', peer('uniku/tsid', 'tsid.toString(BigInt($id))')],
  ]),
  ...calls('snowflake', samples(`'0' + draw(${CROCKFORD}, 12)`), [
    ['fromTsid($id)', peer('uniku/tsid', 'tsid.fromString($id)')],
  ]),
  ...calls(
    'snowflake',
    "const parts = parseSnowflake('175928847299117063')",
    [
      [
        'stringifySnowflakeParts(parts)',
        '({ ...parts, id: String(parts.id), timestamp: parts.timestamp.toISOString() })',
      ],
    ],
    'parseSnowflake, stringifySnowflakeParts',
  ),
];

export const timedRows: Row[] = [...ulidRows, ...objectIdRows, ...ksuidRows, ...snowflakeRows];
