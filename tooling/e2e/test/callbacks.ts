// Finds, from each package's exports, the functions that read or convert an ID, its bytes or a time.
import { ENTRIES } from './workspace.js';

const modules = Object.fromEntries(
  await Promise.all(
    ENTRIES.filter(
      ({ specifier }) => !['@ids/core/format', '@ids/inspect/tables'].includes(specifier),
    ).map(async ({ specifier }) => [specifier, await import(specifier)]),
  ),
);
const load = (name) => modules[`@ids/${name}`];

/** Objects whose methods are callbacks too, as source text, so that the type checker can read it. */
const DEFINITIONS = [
  "load('apikey').defineApiKey('acme')",
  "load('code').defineCode()",
  "load('entropy').createGenerator()",
  "load('opaque').defineOpaqueId('user', { secret: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2' })",
  "new (load('sqids').Sqids)()",
  "load('sql').binaryColumn(load('ulid'))",
  "load('sql').bigintColumn()",
  "load('typed').defineId('user')",
  "load('typed').defineTypeId('user')",
].map((source) => ({ source, value: new Function('load', `return ${source}`)(load) }));

/** Functions that make an ID, or whose first argument is something else, or that need a second one. */
const OTHERS = {
  '*': 'IdError customAlphabet customRandom nanoid prefixedId random generate',
  apikey: 'defineApiKey verify',
  code: 'defineCode',
  compact: 'generateId',
  core: 'checkAlphabet randomBytes randomString reseed setRandomSource insecureRandom resetState seededRandom',
  cuid2: 'createId getConstants init',
  entropy: `apiKey async bits bitsForLength bitsPerChar bytesNeeded collisionProbability collisionReport
    countForProbability createGenerator largeId lengthForBits mediumId sessionId smallId stringFromBytes text token`,
  inspect: 'convert createConverter createRoundingCheck',
  ksuid: 'ksuid ksuidFactory',
  lease: 'checkStore leaseSnowflake memoryStore mysqlStore postgresStore redisStore',
  legid: 'createId createIdSync strength',
  nanoid: 'distributedId generateMany getFingerprint shortId slugId',
  objectid: 'objectId objectIdBytes objectIdFactory slimObjectId',
  opaque: 'defineOpaqueId',
  snowflake: `SnowflakeGenerator compareSnowflakes createBackfill createGenerator machineIdFromEnv
    machineIdFromHostname resolveLayout snowflake`,
  sqids: 'Sqids default sqidsFactory',
  sql: 'bigintColumn binaryColumn dataType forJsonSelect planRekey postgresFunctions textColumn uuidColumn',
  typed: 'defineId defineIds defineTypeId kindOf typeIdFromUuid typeid',
  ulid: 'ULIDError detectPrng encodeRandom factory monotonicFactory randomChar replaceCharAt sortableId ulid',
  uuid: 'fromVendorBytes toVendorBytes v1 v3 v4 v5 v6 v7 v7Factory v7From v8From',
};

const holders = [
  ...Object.entries(modules).map(([specifier, value]) => ({
    source: `load('${specifier.slice('@ids/'.length)}')`,
    value,
  })),
  ...DEFINITIONS,
];

/** Every function that `OTHERS` does not list, so a new export is tested unless someone lists it. */
export const CALLBACKS = holders.flatMap(({ source, value }) => {
  const others = `${OTHERS['*']} ${OTHERS[/'(\w+)/.exec(source)[1]]}`.split(/\s+/);
  return Object.keys(value)
    .filter((name) => typeof value[name] === 'function' && !others.includes(name))
    .map((name) => ({ source: `${source}.${name}`, f: value[name] }));
});

const [uuid, objectid, snowflake] = ['uuid', 'objectid', 'snowflake'].map(load);
const [keys, codes, tokens, opaque, sqids, , , user, typeId] = DEFINITIONS.map(
  ({ value }) => value,
);
const [v7, objectId, flake] = [
  uuid.v7(),
  objectid.objectId(),
  snowflake.snowflake({ machineId: 1 }),
];

/** Each callback must accept at least one of these. */
export const SAMPLES = [
  ...[v7, uuid.v1(), uuid.v6(), uuid.toShort(v7), uuid.toBase64Url(v7), uuid.toBytes(v7)],
  ...[objectId, objectid.toSlim(objectId), objectid.toXid(objectId), objectid.toBytes(objectId)],
  ...[flake, BigInt(flake), snowflake.toTsid(flake), snowflake.toBytes(flake)],
  snowflake.parseSnowflake(flake),
  `0x${v7.replaceAll('-', '')}`,
  ...[load('ulid').ulid(), load('ksuid').ksuid(), new Uint8Array(20), load('cuid2').createId()],
  ...[load('legid').createIdSync(), load('compact').generateId({ sequential: true })],
  ...[keys.generate().key, codes.generate(), tokens(), opaque.encode(1), user.generate()],
  ...[typeId.generate(), sqids.encode([1, 2]), [1, 2]],
  ...[Date.now(), Math.floor(Date.now() / 1000), new Date()],
];
