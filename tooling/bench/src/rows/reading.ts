import { type Contender, from, type Row } from '../contender.js';
import { calls } from './calls.js';
import { BYTES, CURRENT, ID, KSUIDS, OBJECT_IDS, SNOWFLAKES, ULIDS, UUIDS } from './samples.js';

type Verb = 'isValid' | 'decodeTime' | 'toBytes' | 'fromBytes';
const VERBS: Verb[] = ['isValid', 'decodeTime', 'toBytes', 'fromBytes'];

/**
 * A peer's module, what to import from it, and its call for each operation that it supports. `$` is
 * the input.
 */
type Peer = [module: string, names: string, calls: Partial<Record<Verb, string>>];

function uniku(path: string, name: string, calls?: Peer[2]): Peer {
  return [
    `uniku/${path}`,
    name,
    {
      isValid: `${name}.isValid($)`,
      decodeTime: `${name}.timestamp($)`,
      toBytes: `${name}.toBytes($)`,
      fromBytes: `${name}.fromBytes($)`,
      ...calls,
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
      target: 1.2,
      ltsTarget: 1.2,
    };
  });
}

/** A column of 1,000 ULIDs. */
const COLUMN = `${ULIDS}; const column = Array.from({ length: 1000 }, () => ${ID})`;

/** The peer of a column's functions, which inspects each value by itself. */
function inspecting(work: string): Contender {
  return { ...from('@ids/inspect', 'inspect, createColumnInspector', work), name: 'our `inspect`' };
}

export const reading: Row[] = [
  ...calls('inspect', COLUMN, [
    ['inspectColumn(column)', inspecting('column.map((id) => inspect(id))'), { target: 1 }],
  ]),
  ...calls(
    'inspect',
    `${COLUMN}; const make = createColumnInspector(column).add`,
    [['make($id)', inspecting('inspect($id)')]],
    'createColumnInspector',
  ),
  ...verbs('ULID', ULIDS, [
    // These peers' decoders check only the time, so their validators run too.
    uniku('ulid', 'ulid', { decodeTime: `ulid.isValid(ids[${CURRENT}]) && ulid.timestamp($)` }),
    [
      'ulid',
      'isValid, decodeTime',
      { isValid: 'isValid($)', decodeTime: `isValid(ids[${CURRENT}]) && decodeTime($)` },
    ],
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
  ...verbs('KSUID', KSUIDS, [uniku('ksuid', 'ksuid')]),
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
