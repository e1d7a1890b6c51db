import { type Contender, from, type Row } from '../contender.js';

/** Samples for each format, made without any contender, and flat, as text from a socket is. */
function samples(make: string, byteCount: number): string {
  return `const draw = (symbols, count) => Array.from({ length: count }, () => symbols[Math.floor(Math.random() * symbols.length)]).join('');
    const hex = (count) => draw('0123456789abcdef', count);
    const ids = JSON.parse(JSON.stringify(Array.from({ length: 1024 }, () => ${make})));
    const bytes = ids.map(() => crypto.getRandomValues(new Uint8Array(${byteCount})));
    for (const each of bytes) { each[6] = 0x70; each[8] = 0x80 }
    let n = 0`;
}

const ULIDS = samples("'01' + draw('0123456789ABCDEFGHJKMNPQRSTVWXYZ', 24)", 16);
const UUIDS = samples("[hex(8), hex(4), '7' + hex(3), '8' + hex(3), hex(12)].join('-')", 16);
const OBJECT_IDS = samples('hex(24)', 12);
const SNOWFLAKES = samples("'1' + draw('0123456789', 17)", 9);
const ID = 'ids[n++ & 1023]';
const BYTES = 'bytes[n++ & 1023]';

type Verb = 'isValid' | 'decodeTime' | 'toBytes' | 'fromBytes';
const VERBS: Verb[] = ['isValid', 'decodeTime', 'toBytes', 'fromBytes'];

/** A peer's module, what it imports, and its call for each verb that it has, with `$` as the input. */
type Peer = [module: string, names: string, calls: Partial<Record<Verb, string>>];

function uniku(path: string, name: string): Peer {
  return [
    `uniku/${path}`,
    name,
    {
      isValid: `${name}.isValid($)`,
      decodeTime: `${name}.timestamp($)`,
      toBytes: `${name}.toBytes($)`,
      fromBytes: `${name}.fromBytes($)`,
    },
  ];
}

function verbs(format: string, setup: string, peers: Peer[]): Row[] {
  return VERBS.map((verb) => {
    const input = verb === 'fromBytes' ? BYTES : ID;
    return {
      name: `${format} \`${verb}\``,
      ours: from(`@ids/${format.toLowerCase()}`, verb, `${verb}(${input})`, setup),
      peers: peers.flatMap(([module, names, calls]): Contender[] => {
        const call = calls[verb];
        return call ? [from(module, names, call.replace('$', input), setup)] : [];
      }),
      target: 1,
    };
  });
}

export const reading: Row[] = [
  ...verbs('ULID', ULIDS, [
    uniku('ulid', 'ulid'),
    ['ulid', 'isValid, decodeTime', { isValid: 'isValid($)', decodeTime: 'decodeTime($)' }],
  ]),
  ...verbs('UUID', UUIDS, [
    uniku('uuid/v7', 'uuidv7'),
    [
      'uuid',
      'validate, parse, stringify',
      { isValid: 'validate($)', toBytes: 'parse($)', fromBytes: 'stringify($)' },
    ],
  ]),
  ...verbs('ObjectId', OBJECT_IDS, [
    uniku('objectid', 'objectid'),
    [
      'bson',
      'ObjectId',
      {
        isValid: 'ObjectId.isValid($)',
        decodeTime: 'new ObjectId($).getTimestamp()',
        toBytes: 'new ObjectId($).id',
        fromBytes: 'new ObjectId($).toHexString()',
      },
    ],
  ]),
  {
    name: '`parseSnowflake`',
    ours: from(
      '@ids/snowflake',
      'parseSnowflake, layouts',
      `parseSnowflake(${ID}, layouts.discord)`,
      SNOWFLAKES,
    ),
    peers: [
      from(
        '@sapphire/snowflake',
        'DiscordSnowflake',
        `DiscordSnowflake.deconstruct(${ID})`,
        SNOWFLAKES,
      ),
    ],
    target: 1,
  },
];
