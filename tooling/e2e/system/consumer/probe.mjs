// A user's module. It imports every package and builds generators at the top level, as apps do.
import * as apikey from '@ids/apikey';
import * as code from '@ids/code';
import * as compact from '@ids/compact';
import * as core from '@ids/core';
import * as cuid2 from '@ids/cuid2';
import * as entropy from '@ids/entropy';
import * as inspect from '@ids/inspect';
import * as ksuid from '@ids/ksuid';
import * as lease from '@ids/lease';
import * as legid from '@ids/legid';
import * as tinyLegid from '@ids/legid/tiny';
import * as nanoid from '@ids/nanoid';
import * as tiny from '@ids/nanoid/tiny';
import * as objectid from '@ids/objectid';
import * as tinyObjectid from '@ids/objectid/tiny';
import * as opaque from '@ids/opaque';
import * as snowflake from '@ids/snowflake';
import * as sqids from '@ids/sqids';
import * as sql from '@ids/sql';
import * as typed from '@ids/typed';
import * as ulid from '@ids/ulid';
import * as tinyUlid from '@ids/ulid/tiny';
import * as uuid from '@ids/uuid';
import * as tinyUuid from '@ids/uuid/tiny';

const base62 = nanoid.customAlphabet(core.alphabets.alphanumeric, 22);
const secret = entropy.createGenerator();
const flakes = snowflake.createGenerator({ machineId: 1 });
const codec = new sqids.Sqids();
const user = typed.defineId('user');
const keys = apikey.defineApiKey('acme');
const hidden = opaque.defineOpaqueId('user', {
  secret: 'correct horse battery staple 0123456789',
  allowWeakSecret: true,
});
const codes = code.defineCode({ blocklist: ['oil'] });
let counter = 0;

const isRecent = (time) => Math.abs(time - Date.now()) < 60_000;
const isUlid = (id) => isRecent(ulid.decodeTime(ulid.fromBytes(ulid.toBytes(id))));
const isUuid = (id) => isRecent(uuid.decodeTime(uuid.fromShort(uuid.toShort(id))));
const isFlake = (id) => isRecent(snowflake.decodeTime(id));

/** Each generator, and a check that parses its result. */
export const generators = {
  nanoid: [nanoid.nanoid, (id) => nanoid.isValid(id, undefined, 21)],
  base62: [base62, (id) => nanoid.isValid(id, core.alphabets.alphanumeric, 22)],
  distributed: [nanoid.distributedId, nanoid.isValid],
  ulid: [ulid.ulid, isUlid],
  monotonic: [ulid.monotonicFactory(), isUlid],
  sortable: [ulid.sortableId, (id) => isRecent(ulid.decodeSortableTime(id))],
  v1: [uuid.v1, isUuid],
  v4: [uuid.v4, (id) => uuid.version(id) === 4],
  v5: [() => uuid.v5(`é${counter++}`, uuid.v5.DNS), (id) => uuid.version(id) === 5],
  v7: [uuid.v7, isUuid],
  objectId: [
    objectid.objectId,
    (id) => isRecent(objectid.decodeTime(objectid.fromSlim(objectid.toSlim(id)))),
  ],
  snowflake: [() => snowflake.snowflake({ machineId: 2 }), isFlake],
  generator: [() => flakes.nextIdString(), isFlake],
  legid: [
    () => legid.createIdSync({ approximateLength: 20, salt: 'é' }),
    (id) => legid.verifyIdSync(id, { salt: 'é' }),
  ],
  sqids: [() => codec.encode([counter++, 7]), (id) => codec.decodeCanonical(id)[1] === 7],
  token: [secret, secret.isValid],
  derived: [() => compact.generateId({ input: `é${counter++}` }), compact.isValid],
  sequential: [
    () => compact.generateId({ sequential: true }),
    (id) => isRecent(compact.decodeTime(id)),
  ],
  cuid2: [cuid2.createId, cuid2.isCuid],
  ksuid: [ksuid.ksuid, (id) => isRecent(ksuid.decodeTime(id))],
  apikey: [() => keys.generate().key, (key) => keys.verify(key, keys.hash(key))],
  opaque: [() => hidden.encode(counter++), hidden.is],
  code: [codes.generate, (id) => codes.normalize(codes.format(id).toLowerCase()) === id],
  typed: [user.generate, user.is],
  typeid: [() => typed.typeid('user'), (id) => isUuid(typed.parseTypeId(id, 'user').uuid)],
};

/** These do not use the core, so `reseed` and `setRandomSource` do not affect them. */
const tinyGenerators = {
  tinyV4: [tinyUuid.v4, (id) => uuid.version(id) === 4],
  tinyV7: [tinyUuid.v7, isUuid],
  tinyUlid: [tinyUlid.ulid, isUlid],
  tinyObjectId: [tinyObjectid.objectId, (id) => isRecent(objectid.decodeTime(id))],
};

/** Plain HTTP pages, jsdom and bare realms cannot hash, and the tiny legid must fail there. */
async function canHash() {
  try {
    return (await crypto.subtle.digest('SHA-1', new TextEncoder().encode('a'))).byteLength === 20;
  } catch {
    return false;
  }
}

/** Returns `ok`, or throws the name of what failed. */
export async function probe() {
  for (const [name, [generate, check]] of Object.entries({ ...generators, ...tinyGenerators })) {
    const ids = Array.from({ length: 200 }, () => generate());
    if (new Set(ids).size < ids.length || !ids.every((id) => check(id))) throw new Error(name);
  }
  if (uuid.v5('www.example.com', uuid.v5.DNS) !== '2ed6657d-e927-568b-95e1-2665a8aea6a2')
    throw new Error('SHA-1');
  if (uuid.v8From('www.example.com', uuid.v5.DNS) !== '5c146b14-3c52-8afd-938a-375d0df1fbf6')
    throw new Error('v8From');
  if (!nanoid.isValid(tiny.nanoid(), undefined, 21)) throw new Error('tiny');
  if (inspect.findIds(`%2F${uuid.v4()}`).length !== 1) throw new Error('findIds');
  if (compact.generateId({ input: 'user:42' }) !== 'OHycdJy0xa') throw new Error('SHA-256');
  if (codes.normalize('7k3m\u20139qxd\u200f2f44') !== '7K3M9QXD2F44') throw new Error('dashes');
  if (codes.normalize('7k3m9qxd2f4\u00e9') !== null) throw new Error('accent');
  if (hidden.encode(1) !== 'user_7gqth3p19br27058t9ezame69k') throw new Error('AES');
  if (snowflake.fromTsid(snowflake.toTsid(5n)) !== 5n) throw new Error('TSID');
  if (inspect.inspect(`evt_${ulid.ulid()}`)[0].format !== 'ulid') throw new Error('inspect');
  const column = sql.binaryColumn(ulid);
  if (column.decode(column.encode(ulid.MAX_ULID)) !== ulid.MAX_ULID) throw new Error('column');
  if (!(await legid.verifyId(await legid.createId()))) throw new Error('legid promises');
  const tinyLegidWorks = await tinyLegid.createId().then(legid.verifyIdSync, () => false);
  if (tinyLegidWorks !== (await canHash())) throw new Error('tiny legid');

  // Every package must use the same core.
  core.setRandomSource((size) => new Uint8Array(size));
  const fixed = nanoid.nanoid(2) + uuid.v4().slice(0, 2);
  core.setRandomSource(undefined);
  if (fixed !== 'AA00') throw new Error('shared core');

  // A lease needs timers, which a bare realm lacks.
  if (typeof setTimeout === 'function') {
    const leased = await lease.leaseSnowflake({ store: lease.memoryStore() });
    if (!isFlake(leased.nextId())) throw new Error('lease');
    await leased.release();
  }
  return 'ok';
}
