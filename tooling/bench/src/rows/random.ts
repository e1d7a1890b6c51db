// The formats that are random text, with or without a check.
import { type Contender, from, type Row } from '../contender.js';
import { byHand, type Call, calls, KEPT, own, peer, plainCalls, SECRET } from './calls.js';
import { BASE62, CROCKFORD, CURRENT, samples } from './samples.js';

const custom = (symbols: string, size: number, module = 'nanoid'): Contender =>
  from(module, 'customAlphabet', 'id()', `const id = customAlphabet(${symbols}, ${size})`);
const LOWER = "'0123456789abcdefghijklmnopqrstuvwxyz'";
const NANO_IDS = samples(`draw(${BASE62} + '-_', 21)`);
const IS_NANO_ID = '/^[\\w-]+$/.test($id)';
const entropy = (method: string): Contender =>
  from(
    'entropy-string',
    'default as peer',
    `entropy.${method}`,
    'const entropy = new peer.Entropy()',
  );
const preset = (name: string, method: string): Call => [`${name}()`, entropy(method), SECRET];
const SOURCE =
  'const fixed = Uint8Array.from({ length: 99 }, (_, i) => i); const source = (size) => fixed.subarray(0, size)';
const fromSource = (work: string): Contender =>
  from('nanoid', 'customRandom as other', work, `const id = other(${LOWER}, 21, source)`);
const awaited = { awaited: true };

const nanoidRows: Row[] = [
  ...plainCalls('nanoid', [
    ['slugId()', custom(LOWER, 12)],
    ['shortId()', custom(LOWER, 8)],
    ["prefixedId('user')", from('nanoid', 'nanoid', "'user_' + nanoid()")],
    ['distributedId()', from('nanoid', 'nanoid', "'aB3d_' + nanoid(20)"), KEPT],
  ]),
  ...calls(
    'nanoid',
    `${SOURCE}; const make = customRandom(${LOWER}, 21, source)`,
    [['make()', fromSource('id()')]],
    'customRandom',
  ),
  ...calls(
    'nanoid/async',
    `${SOURCE}; const make = customRandom(${LOWER}, 21, source)`,
    [['make()', fromSource('Promise.resolve(id())'), awaited]],
    'customRandom',
  ),
  ...calls('nanoid', NANO_IDS, [
    ['isValid($id)', own('nanoid', 'nanoid()'), { target: 0.5 }],
    ['parse($id)', IS_NANO_ID],
    ['parseNonEmpty($id)', IS_NANO_ID],
  ]),
  ...plainCalls('nanoid/async', [
    ['nanoid()', from('nanoid', 'nanoid', 'Promise.resolve(nanoid())'), { ...awaited, target: 1 }],
  ]),
  ...calls(
    'nanoid/async',
    `const make = customAlphabet(${LOWER}, 21)`,
    [
      [
        'make()',
        from(
          'nanoid',
          'customAlphabet as other',
          'Promise.resolve(id())',
          `const id = other(${LOWER}, 21)`,
        ),
        awaited,
      ],
    ],
    'customAlphabet',
  ),
  ...plainCalls('nanoid/non-secure', [
    ['nanoid()', peer('nanoid/non-secure', 'nanoid()')],
    ["prefixedId('user')", from('nanoid/non-secure', 'nanoid', "'user_' + nanoid()")],
  ]),
  ...calls(
    'nanoid/non-secure',
    `const make = customAlphabet(${LOWER}, 21)`,
    [
      [
        'make()',
        from(
          'nanoid/non-secure',
          'customAlphabet as other',
          'id()',
          `const id = other(${LOWER}, 21)`,
        ),
      ],
    ],
    'customAlphabet',
  ),
  ...plainCalls('core', [['randomString(21)', peer('nanoid', 'nanoid()')]]),
];

const entropyRows: Row[] = [
  ...plainCalls('entropy', [
    preset('smallId', 'smallID()'),
    preset('mediumId', 'mediumID()'),
    preset('largeId', 'largeID()'),
    preset('sessionId', 'sessionID()'),
    preset('apiKey', 'sessionID()'),
    preset('text', 'sessionID()'),
  ]),
  ...calls(
    'entropy',
    `const make = createGenerator(); ${samples('make()')}`,
    [
      ['make()', entropy('string(128)')],
      ['make.async()', entropy('string(128)'), awaited],
      ['make.isValid($id)', '/^[2346789bdfghjmnpqrtBDFGHJLMNPQRT]{26}$/.test($id)'],
    ],
    'createGenerator',
  ),
  ...calls('entropy', samples('0', 17), [
    ['stringFromBytes($bytes, 128)', entropy('stringWithBytes($bytes, 128)')],
  ]),
];

const sha256 = (key: string): string =>
  `nodeCrypto.createHash('sha256').update(${key}).digest('hex')`;
/** A hand-written check of an API key: its format, and its CRC-32 against its last six symbols. */
const IS_KEY = `const { crc32 } = process.getBuiltinModule('zlib');
  const isKey = (key) => {
    if (typeof key !== 'string' || !/^acme_[0-9A-Za-z]{36}$/.test(key)) return false;
    let check = 0;
    for (let i = 35; i < 41; i++) check = check * 62 + ${BASE62}.indexOf(key[i]);
    return check === crc32(key.slice(5, 35));
  };
  const hint = (key) => (isKey(key) ? 'acme_…' + key.slice(-4) : null)`;
const apiKeyRows: Row[] = calls(
  'apikey',
  `const keys = defineApiKey('acme'); ${samples('keys.generate().key')}; const stored = keys.hash(ids[0])`,
  [
    ['keys.generate()', sha256("'acme_' + nodeCrypto.randomBytes(24).toString('base64url')")],
    [
      'keys.is($id)',
      `/^acme_\\w+$/.test(ids[${CURRENT}]) && process.getBuiltinModule('zlib').crc32($id)`,
    ],
    ['keys.hash($id)', sha256('$id'), { target: 0.9 }],
    ['keys.hint($id)', byHand('hint($id)', IS_KEY), { target: 0.7 }],
    [
      'keys.verify($id, stored)',
      `nodeCrypto.timingSafeEqual(Buffer.from(${sha256('$id')}), Buffer.from(stored))`,
      { target: 1 },
    ],
  ],
  'defineApiKey',
);

/**
 * A hand-written check of a typed code: its length, its symbols and its checksum. It handles only
 * ASCII.
 */
const NORMALIZE = byHand(
  'normalize($id)',
  String.raw`const normalize = (typed) => {
    if (typeof typed !== 'string' || typed.length > 1024) return null;
    const code = typed.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase().replace(/O/g, '0').replace(/[IL]/g, '1');
    if (code.length !== 12) return null;
    let sum = 0;
    for (let i = 0; i < 12; i++) {
      const value = ${CROCKFORD}.indexOf(code[i]);
      if (value < 0) return null;
      sum = ((sum ^ value) * 2) ^ (((sum ^ value) >> 4) * 37);
    }
    return sum === 0 ? code : null;
  }`,
);

const otherRows: Row[] = [
  ...calls(
    'code',
    `const typed = defineCode(); ${samples('typed.format(typed.generate()).toLowerCase()')}`,
    [['typed.normalize($id)', NORMALIZE, { target: 0.7 }]],
    'defineCode',
  ),
  ...calls(
    'code',
    `const codes = defineCode(); ${samples('codes.generate()')}`,
    [
      ['codes.generate()', own('uuid', 'v4()'), { target: 0.33, ...KEPT }],
      ['codes.format($id)', "$id.match(/.{4}/g).join('-')"],
      ['codes.normalize($id)', NORMALIZE, { target: 0.7 }],
      ['codes.is($id)', '/^[0-9A-HJKMNP-TV-Z]{12}$/.test($id)'],
    ],
    'defineCode',
  ),
  ...plainCalls('nanoid/tiny', [['nanoid()', peer('nanoid', 'nanoid()')]]),
  ...plainCalls('uuid/tiny', [
    ['v4()', peer('uuid', 'v4()')],
    ['v7()', peer('uuid', 'v7()')],
  ]),
  ...plainCalls('ulid/tiny', [['ulid()', peer('ulid', 'ulid()')]]),
  ...plainCalls('objectid/tiny', [['objectId()', peer('uniku/objectid', 'objectid()')]]),
  ...plainCalls('legid/tiny', [['createId()', peer('legid', 'createId()'), awaited]]),
  ...calls('cuid2', samples(`'c' + draw(${LOWER}, 23)`), [
    ['isCuid($id)', peer('uniku/cuid/v2', 'cuidv2.isValid($id)')],
    ['isValid($id)', peer('uniku/cuid/v2', 'cuidv2.isValid($id)')],
  ]),
  ...calls('cuid2', 'const make = init()', [['make()', peer('uniku/cuid/v2', 'cuidv2()')]], 'init'),
  ...plainCalls('legid', [
    ['createIdSync()', own('legid', 'createId()'), { ...awaited, ...KEPT }],
    ["verifyIdSync('e3N4BRJW2d')", own('legid', "verifyId('e3N4BRJW2d')"), awaited],
  ]),
  ...plainCalls('compact', [
    ['generateId()', custom(BASE62, 12), KEPT],
    ["generateId({ input: 'a@example.com' })", byHand(`${sha256("'a@example.com'")}.slice(0, 12)`)],
  ]),
  ...calls(
    'compact',
    samples('generateId({ sequential: true })'),
    [
      ['isValid($id)', '/^[0-9A-Za-z]+$/.test($id)'],
      [
        'decodeTime($id)',
        `[...$id.slice(0, 8)].reduce((sum, symbol) => sum * 62 + ${BASE62}.indexOf(symbol), 0)`,
      ],
    ],
    'generateId, isValid, decodeTime',
  ),
];

export const randomRows: Row[] = [...nanoidRows, ...entropyRows, ...apiKeyRows, ...otherRows];
