import { from, type Row } from '../contender.js';

/** Within 1.5 times the peer's time. */
const target = 1 / 1.5;

function pair(format: string, names: string, work: string, peer = from(format, names, work)): Row {
  return {
    name: `\`@ids/${format}\``,
    ours: from(`@ids/${format}`, names, work),
    peers: [peer],
    target,
  };
}

function tiny(
  format: string,
  name: string,
  work = `${name}()`,
  peer = from(format, name, work),
): Row {
  return {
    name: `\`${name}\` of \`@ids/${format}/tiny\``,
    ours: from(`@ids/${format}/tiny`, name, work),
    peers: [peer],
    target: 1,
  };
}

/** The time to import a package and make one ID, against the best-known library for that format. */
export const coldStarts: Row[] = [
  pair('nanoid', 'nanoid', 'nanoid()'),
  pair('ulid', 'ulid', 'ulid()'),
  pair('uuid', 'v4', 'v4()'),
  pair('sqids', 'default as Sqids', 'new Sqids().encode([1, 2, 3])'),
  pair('legid', 'createId', 'await createId()'),
  pair(
    'objectid',
    'objectId',
    'objectId()',
    from('bson', 'ObjectId', 'new ObjectId().toHexString()'),
  ),
  pair(
    'snowflake',
    'createGenerator',
    'createGenerator({ machineId: 1 }).nextId()',
    from('@sapphire/snowflake', 'DiscordSnowflake', 'DiscordSnowflake.generate()'),
  ),
  pair(
    'entropy',
    'token',
    'token()',
    from('entropy-string', 'default as peer', 'new peer.Entropy().token()'),
  ),
  pair(
    'typed',
    'typeid',
    "typeid('user')",
    from('typeid-js', 'typeid', "typeid('user').toString()"),
  ),
  tiny('nanoid', 'nanoid'),
  tiny('uuid', 'v4'),
  tiny('uuid', 'v7'),
  tiny('ulid', 'ulid'),
  tiny('objectid', 'objectId', 'objectId()', from('uniku/objectid', 'objectid', 'objectid()')),
  tiny('legid', 'createId', 'await createId()'),
];
