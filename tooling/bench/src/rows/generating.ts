import { builtIn, type Contender, from, type Row } from '../contender.js';
import { BASE62, ID, SAMPLE_COUNT } from './samples.js';

const SNOWFLAKE_CEILING_NS = 1e9 / 4_096_000;
const memoryBudget = 640;

/** The same call on our drop-in and on the package that it replaces. */
function dropIn(
  peer: string,
  names: string,
  work: string,
  setup?: string,
): Pick<Row, 'ours' | 'peers'> {
  return {
    ours: from(`@ids/${peer}`, names, work, setup),
    peers: [from(peer, names, work, setup)],
  };
}

/** Five formats and three alphabets in turn, so that code they share turns polymorphic. */
function mixed(name: string, imports: Contender['imports'], objectId: string): Contender {
  const setup = `const all = [nanoid, ulid, v4, v7, ${objectId}, customAlphabet(${BASE62}, 22),
    customAlphabet('0123456789abcdef', 32), customAlphabet('0123456789', 12)].map((make) => () => make());
    let turn = 0`;
  return { name, imports, setup, work: 'all[turn++ & 7]()' };
}

const otherV4 = [
  builtIn('crypto.randomUUID', 'crypto.randomUUID()'),
  from('@napi-rs/uuid', 'v4', 'v4()'),
];
const NODE = "const node = globalThis.process?.getBuiltinModule('crypto')";
const NODE_V7 = `${NODE}, randomUUIDv7 = node?.randomUUIDv7`;
const builtInV7: Contender[] = [
  { ...builtIn('Bun.randomUUIDv7', 'Bun.randomUUIDv7()'), needs: 'globalThis.Bun' },
  { ...builtIn('crypto.randomUUIDv7', 'randomUUIDv7()', NODE_V7), needs: 'randomUUIDv7' },
];
const SQIDS = 'const sqids = new Sqids(); let n = 0';
const SQIDS_IDS = `${SQIDS}; const ids = Array.from({ length: ${SAMPLE_COUNT} }, (_, i) => sqids.encode([i * 977, 2, 3]))`;
const longSqid = (length: number): Row => ({
  name: `Sqids decode, ${length.toLocaleString('en')} symbols`,
  isMinor: true,
  ...dropIn(
    'sqids',
    'default as Sqids',
    'sqids.decode(id)',
    `${SQIDS}; const id = sqids.encode(Array(${length / 2}).fill(7))`,
  ),
});

export const generating: Row[] = [
  {
    name: '`nanoid()`',
    ...dropIn('nanoid', 'nanoid', 'nanoid()'),
    target: 1.5,
    ltsTarget: 1.5,
    bunTarget: 1,
    memoryBudget,
  },
  {
    name: '22 symbols of base 62',
    ...dropIn('nanoid', 'customAlphabet', 'id()', `const id = customAlphabet(${BASE62}, 22)`),
    target: 1.8,
    memoryBudget,
  },
  {
    name: '`v4()`',
    ours: from('@ids/uuid', 'v4', 'v4()'),
    peers: otherV4,
    target: 2.5,
    ltsTarget: 1.5,
    bunTarget: 1,
    memoryBudget,
  },
  {
    name: '`v4()`, never read',
    ours: from('@ids/uuid', 'v4', 'v4()'),
    peers: otherV4,
    unread: true,
    isMinor: true,
  },
  {
    name: '`v7()`',
    ours: from('@ids/uuid', 'v7', 'v7()'),
    peers: [from('uniku/uuid/v7', 'uuidv7', 'uuidv7()'), ...builtInV7],
    target: 3.5,
    bunTarget: 1,
    memoryBudget,
  },
  {
    name: '`ulid()`',
    ours: from('@ids/ulid', 'ulid', 'ulid()'),
    peers: [from('uniku/ulid', 'ulid', 'ulid()')],
    target: 2.2,
    memoryBudget,
  },
  {
    name: 'monotonic ULID',
    ours: from('@ids/ulid', 'monotonicFactory', 'ulid()', 'const ulid = monotonicFactory()'),
    peers: [from('uniku/ulid', 'ulid', 'ulid()')],
    target: 2.7,
    ltsTarget: 1.2,
    bunTarget: 1,
    memoryBudget,
  },
  {
    name: '`sortableId()`',
    ours: from('@ids/ulid', 'sortableId', 'sortableId()'),
    peers: [from('uniku/ulid', 'ulid', 'ulid()')],
    target: 1.5,
    ltsTarget: 1.5,
    bunTarget: 1,
    memoryBudget,
  },
  {
    name: 'sequential compact ID',
    ours: from('@ids/compact', 'generateId', 'generateId({ sequential: true })'),
    peers: [from('uniku/ulid', 'ulid', 'ulid()')],
    target: 1,
    ltsTarget: 1,
    memoryBudget,
  },
  {
    name: '`objectId()`',
    ours: from('@ids/objectid', 'objectId', 'objectId()'),
    peers: [from('bson', 'ObjectId', 'new ObjectId().toHexString()')],
    target: 1.8,
    memoryBudget,
  },
  {
    name: "`typeid('user')`",
    ours: from('@ids/typed', 'typeid', "typeid('user')"),
    peers: [from('uniku/typeid', 'typeid', "typeid('user')")],
    target: 4,
    memoryBudget,
  },
  {
    name: 'CUID2',
    ours: from('@ids/cuid2', 'createId', 'createId()'),
    peers: [from('uniku/cuid/v2', 'cuidv2', 'cuidv2()')],
    target: 5,
  },
  {
    name: '`ksuid()`',
    ours: from('@ids/ksuid', 'ksuid', 'ksuid()'),
    peers: [from('uniku/ksuid', 'ksuid', 'ksuid()')],
    target: 5,
    memoryBudget,
  },
  {
    name: 'Sqids encode',
    ...dropIn('sqids', 'default as Sqids', 'sqids.encode([n++, 2, 3])', SQIDS),
    target: 40,
    memoryBudget,
  },
  {
    name: 'Sqids decode',
    ...dropIn('sqids', 'default as Sqids', `sqids.decode(${ID})`, SQIDS_IDS),
    target: 10,
  },
  longSqid(1000),
  longSqid(10_000),
  { name: 'legid create', ...dropIn('legid', 'createId', 'createId()'), awaited: true, target: 40 },
  {
    name: 'legid verify',
    ...dropIn('legid', 'verifyId', "verifyId('e3N4BRJW2d')"),
    awaited: true,
    target: 40,
  },
  {
    name: '`token()`',
    ours: from('@ids/entropy', 'token', 'token()'),
    peers: [
      from(
        'entropy-string',
        'default as peer',
        'entropy.token()',
        'const entropy = new peer.Entropy({ charset: peer.charset64 })',
      ),
      {
        ...builtIn('crypto.randomBytes', "node.randomBytes(32).toString('base64url')", NODE),
        needs: 'node',
      },
    ],
    target: 1,
    ltsTarget: 1,
    memoryBudget: 128,
  },
  {
    name: 'Snowflake string',
    ours: from(
      '@ids/snowflake',
      'createGenerator',
      'ids.nextIdString()',
      'const ids = createGenerator({ machineId: 1 })',
    ),
    peers: [],
    ceilingNs: SNOWFLAKE_CEILING_NS,
    batchMs: 100,
    target: 0.95,
    memoryBudget,
  },
  {
    name: 'Snowflake string, leased',
    isMinor: true,
    ours: from(
      '@ids/lease',
      'leaseSnowflake, memoryStore',
      'ids.nextIdString()',
      'const ids = await leaseSnowflake({ store: memoryStore() })',
    ),
    peers: [],
    ceilingNs: SNOWFLAKE_CEILING_NS,
    batchMs: 100,
    target: 0.95,
    memoryBudget,
  },
  { name: '`nanoid(10)`', isMinor: true, ...dropIn('nanoid', 'nanoid', 'nanoid(10)'), target: 1 },
  {
    name: '`nanoid(64)`',
    isMinor: true,
    ...dropIn('nanoid', 'nanoid', 'nanoid(64)'),
    target: 1,
    memoryBudget,
  },
  {
    name: '`generateMany(1000)`',
    isMinor: true,
    ours: from('@ids/nanoid', 'generateMany', 'generateMany(1000)'),
    peers: [
      from(
        'nanoid',
        'nanoid',
        'many()',
        'const many = () => { const ids = new Array(1000); for (let i = 0; i < 1000; i++) ids[i] = nanoid(); return ids }',
      ),
    ],
    target: 1,
  },
  {
    name: '`customAlphabet(…)()` anew',
    isMinor: true,
    ...dropIn('nanoid', 'customAlphabet', `customAlphabet(${BASE62}, 22)()`),
    target: 1,
  },
  {
    name: 'five formats, three alphabets',
    isMinor: true,
    ours: mixed(
      '@ids',
      {
        '@ids/nanoid': 'nanoid, customAlphabet',
        '@ids/ulid': 'ulid',
        '@ids/uuid': 'v4, v7',
        '@ids/objectid': 'objectId',
      },
      'objectId',
    ),
    peers: [
      mixed(
        'nanoid, uniku, bson',
        {
          nanoid: 'nanoid, customAlphabet',
          'uniku/ulid': 'ulid',
          'uniku/uuid/v4': 'uuidv4 as v4',
          'uniku/uuid/v7': 'uuidv7 as v7',
          bson: 'ObjectId',
        },
        '() => new ObjectId().toHexString()',
      ),
    ],
    target: 1,
  },
];
