// A sound call of each exported function and method, as source text, by entry point. A name that starts
// with `$` stands for an argument that people get wrong. `mistakes.built.test.ts` defines them.

const BOUNDS = ['lowerBound($time)', 'upperBound($time)'];
const bytesOf = (id) => [`fromBytes(toBytes(${id}))`, `decodeTime(${id})`, `isValid(${id})`];
const SMALL_ID = '5n << 22n';
const layoutOf = (names) => names.split(' ').map((name) => `${name}(${SMALL_ID}, { ...$more })`);
const NANOID = ['nanoid($sizeOr0)', 'customAlphabet($alphabet, $sizeOr0)($sizeOr0)'];
const CUSTOM_RANDOM = ['customRandom($alphabet, $sizeOr0, random)($sizeOr0)', 'random($sizeOr0)'];
const TIMED_UUID = (name) => [
  `${name}({ msecs: $time, ...$loose('msecs') })`,
  `${name}($unused)`,
  `${name}($document('msecs'))`,
];
const SECRET = "secret: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2'";
const withEach = (definition, calls) => calls.map((call) => `((it) => ${call})(${definition})`);
const MATCHERS = ['it.is(it.generate($unused))', 'it.parse(it.assert(it.generate()))'];
const COLUMN = ['it.fromDriver(it.toDriver(id))', 'it.from(it.to(id))', 'it.dataType()'];
const columnOf = (definition, id) =>
  COLUMN.map((call) => `((it, id) => ${call})(${definition}, ${id})`);

export const SIGNATURES = {
  apikey: [
    "defineApiKey('acme', { length: $size, oldFormats: [{ length: $size, ...$more }], ...$more })",
    ...withEach("defineApiKey('acme')", [
      'it.is(it.generate($unused).key)',
      'it.hint(it.generate().key)',
      "it.verify('', it.hash(it.generate().key))",
    ]),
  ],
  code: [
    'defineCode({ alphabet: $choice("digits"), length: $size, ...$more })',
    ...withEach('defineCode()', ['it.is(it.normalize(it.format(it.generate($unused))))']),
  ],
  compact: [
    'generateId({ alphabet: $choice("crockford"), length: $size, ...$more })',
    'generateId($notOptions)',
    "generateId($document('input'))",
    "isValid('?', $choice('crockford'), $size)",
    "decodeTime(generateId({ sequential: true }), $choice('base62'))",
  ],
  core: [
    'randomString($sizeOr0, $alphabet)',
    'randomBytes($sizeOr0)',
    'checkAlphabet($storedAlphabet)',
    'reseed(setRandomSource(undefined))',
  ],
  'core/non-secure': ['insecureRandom($sizeOr0)', 'seededRandom(1)($sizeOr0)', 'resetState()'],
  cuid2: [
    'createId($unused)',
    "init({ length: $size, ...$loose('length') })($unused)",
    "isCuid('?', { minLength: $checked(2), ...$loose('minLength') })",
    "isValid('?', $size)",
    'getConstants()',
  ],
  entropy: [
    ...'token sessionId smallId mediumId largeId text'
      .split(' ')
      .map((name) => `${name}($alphabet)`),
    'apiKey($longAlphabet)',
    'createGenerator({ bits: $size, alphabet: $alphabet, ...$more })($unused)',
    'createGenerator({ length: $size }).async()',
    "createGenerator({ total: $size, risk: 1e9 }).isValid('')",
    'stringFromBytes(new Uint8Array(99), $size, $bitAlphabet)',
    'bytesNeeded($sizeOr0, $bitAlphabet)',
    ...['bitsForLength', 'lengthForBits'].map((name) => `${name}($sizeOr0, $alphabet)`),
    'bitsPerChar($alphabet)',
    'bits($sizeOr0, 1e9)',
    'collisionProbability(5, $sizeOr0)',
    'countForProbability(0.5, $sizeOr0)',
    'collisionReport($sizeOr0)',
  ],
  inspect: [
    "inspect('1', { now: $time, layout: { ...$more }, ...$more })",
    "inspectColumn(['1'], { now: $time, ...$more })",
    "createColumnInspector(['1'], { now: $time, ...$more }).add('1')",
    "createColumnInspector(['1']).summary()",
    "findIds('', { now: $time, ...$more })",
    "convert(uuid.v4(), { to: $choice('ulid'), ...$more })",
    "createConverter({ to: $choice('ulid'), ...$more })(uuid.v4())",
    "createSearch(uuid.v4(), { ...$more })('')",
    'patternFor(uuid.v4(), { ...$more })',
    "createRoundingCheck()('1')",
    "readBytes(trim(unwrap('1')))",
  ],
  ksuid: ['ksuid($time)', 'ksuidFactory({ ...$more })($time)', ...BOUNDS, ...bytesOf('ksuid()')],
  lease: [
    ...['nextId', 'nextIdString', 'nextIdAsync', 'nextIdStringAsync'].map(
      (name) => `leaseSnowflake({ store: memoryStore({ ...$more }), ...$more })
        .then(async (it) => { try { await it.${name}($unused) } finally { await it.release() } })`,
    ),
  ],
  'lease/mysql': ['mysqlStore({ query() {} }, { ...$more })', 'createTableSql()'],
  'lease/postgres': ['postgresStore({ query() {} }, { ...$more })', 'createTableSql()'],
  'lease/redis': ['redisStore({ eval() {} }, { ...$more })'],
  'lease/testing': ['checkStore(lease.memoryStore())'],
  legid: [
    ...['createId', 'createIdSync', 'strength'].map(
      (name) => `${name}({ approximateLength: $size, ...$loose('salt') })`,
    ),
    ...['verifyId', 'verifyIdSync'].map(
      (name) => `${name}('?', { approximateLength: $size, step: $checked(2), ...$loose('salt') })`,
    ),
  ],
  nanoid: [
    ...NANOID,
    ...CUSTOM_RANDOM,
    ...['distributedId', 'shortId', 'slugId'].map((name) => `${name}($size)`),
    "prefixedId('user', $size)",
    'generateMany($sizeOr0, $size)',
    "isValid('?', $storedAlphabet, $size)",
    "parse('?', $storedAlphabet)",
    "parseNonEmpty('?', $storedAlphabet)",
    'getFingerprint()',
  ],
  'nanoid/async': [...NANOID, ...CUSTOM_RANDOM],
  'nanoid/non-secure': [...NANOID, "prefixedId('user', $size)"],
  objectid: [
    ...['objectId', 'objectIdBytes', 'lowerBound', 'upperBound'].map((name) => `${name}($seconds)`),
    'objectIdFactory({ ...$more })($seconds)',
    'fromSlim(toSlim(objectId(), $slimAlphabet), $slimAlphabet)',
    'slimObjectId($seconds, $slimAlphabet)',
    'fromXid(toXid(objectId()))',
    ...bytesOf('objectId()'),
  ],
  opaque: [
    `defineOpaqueId('user', { ${SECRET}, ...$more })`,
    ...withEach(`defineOpaqueId('user', { ${SECRET} })`, [
      'it.is(it.encode(it.decode(it.encode(it.decodeOrThrow(it.encode(1))))))',
    ]),
  ],
  snowflake: [
    'snowflake({ machineId: 1, epoch: $epoch, ...$more }, $unused)',
    'new SnowflakeGenerator({ machineId: 1, epoch: $epoch, ...$more }).nextId($unused)',
    'createGenerator({ machineId: 1, epoch: $epoch, ...$more }).nextIdString($unused)',
    'createBackfill({ machineId: 1, epoch: $epoch, ...$more })($time)',
    ...withEach('createGenerator({ machineId: 1 })', [
      'it.getMachineId() + it.getEpoch() + it.getSequence() + it.getLastTimestamp()',
    ]),
    ...layoutOf('decodeTime describeBits getMachineId getSequence getTimestamp parseSnowflake'),
    ...layoutOf('toBytes isValid isValidSnowflake'),
    "isValid('?', { epoch: $checked(0) })",
    "isValidSnowflake('?', { epoch: $checked(0) })",
    `decodeTime(${SMALL_ID}, $epoch)`,
    'fromBytes(new Uint8Array(8), { ...$more })',
    'resolveLayout({ epoch: $epoch, ...$more })',
    'lowerBound($time, { epoch: 0, ...$more })',
    'upperBound($time, { epoch: 0, ...$more })',
    'snowflakeFromTimestamp($time, 0, 0, { epoch: 0, ...$more })',
    'compareSnowflakes(stringToSnowflake(snowflakeToString(1n)), fromTsid(toTsid(1n)))',
    'stringifySnowflakeParts(parseSnowflake(1n))',
    "machineIdFromEnv('MISTAKES_MACHINE_ID') + machineIdFromHostname('web-1')",
  ],
  sqids: [
    "new Sqids({ alphabet: $sqidsAlphabet, ...$loose('minLength') }).encode([1])",
    "sqidsFactory({ alphabet: $sqidsAlphabet, ...$loose('minLength') })",
    ...withEach('new Sqids()', [
      "[it.decode('a'), it.decodeBigInt('a'), it.decodeCanonical('a'), it.isValid('a')]",
    ]),
  ],
  sql: [
    'postgresFunctions({ ...$more })',
    ...columnOf('textColumn(ulid, { ...$more })', 'ulid.ulid()'),
    ...columnOf('uuidColumn(ulid)', 'ulid.ulid()'),
    ...columnOf('bigintColumn()', "'1'"),
    "bigintColumn().forJsonSelect('id', String.raw)",
    ...withEach('binaryColumn(ulid, { ...$more })', ['it.decode(it.encode(ulid.ulid()))']),
  ],
  'sql/rekey': [
    // The options are checked before the first query.
    `planRekey({ query: () => Promise.reject('asked') }, { table: 't', to: $choice('uuid'), ...$more })
      .catch((error) => { if (error !== 'asked') throw error })`,
  ],
  typed: [
    "defineId('user', { size: $size, alphabet: $alphabet, ...$more })",
    ...withEach("defineId('user')", MATCHERS),
    ...withEach("defineTypeId('user')", [
      'it.is(it.generate($date))',
      'it.parse(it.assert(it.generate()))',
      'it.decodeTime(it.fromBytes(it.toBytes(it.fromUuid(it.toUuid(it.generate())))))',
      ...BOUNDS.map((call) => `it.${call}`),
    ]),
    "typeid('user', $date)",
    "kindOf(defineIds({ user: 'user' }), '?')",
    "isValidTypeId('?', $choice('user'))",
    "parseTypeId(typeIdFromUuid('user', uuid.v7()))",
  ],
  ulid: [
    ...['ulid', 'factory()', 'monotonicFactory({ ...$more })'].map((name) => `${name}($time)`),
    'encodeTime($time, $size)',
    'encodeRandom($size, detectPrng())',
    'decodeSortableTime(sortableId($size))',
    'uuidToULID(ulidToUUID(fixULIDBase32(ulid())))',
    "incrementBase32(replaceCharAt('00', 0, randomChar(Math.random)))",
    ...BOUNDS,
    ...bytesOf('ulid()'),
  ],
  uuid: [
    ...['v1', 'v6', 'v7'].flatMap(TIMED_UUID),
    "v4({ ...$loose('random') })",
    "v4($document('rng'))",
    'v7Factory({ ...$more })($unused)',
    "v7From($time, 'name', v4())",
    ...['v3', 'v5', 'v8From'].map((name) => `${name}('name', v4())`),
    'toShort(v4(), $alphabet)',
    '((a) => fromShort(a[0].repeat(Math.ceil(128 / Math.log2(a.length))), a))($storedAlphabet)',
    "isValid('?', $checked(7))",
    'validate(stringify(parse(v8(toBytes(v4())))))',
    'version(v6ToV1(v1ToV6(v1())))',
    'fromBase32(toBase32(fromBase64Url(toBase64Url(v4()))))',
    "fromVendorBytes(toVendorBytes(v4(), $choice('java')), $choice('java'))",
    ...BOUNDS,
    ...bytesOf('v7()'),
  ],
};
