// The peers that are not dev dependencies. `--peers FOLDER` names a folder that has them, ready to import.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Contender, from, type Row } from '../contender.js';
import { BASE62, CURRENT, ID } from './samples.js';

/** Each peer's entry file in that folder, and the commit that was measured. */
const OUTSIDE: Record<string, { entry: string; source: string }> = {
  'nope-id': { entry: 'nope-id/index.js', source: 'orhanayd/nope-id at 16ca7de' },
  sparkid: { entry: 'sparkid/js/dist/index.mjs', source: 'youssefm/sparkid at 49bdb3d' },
};

function nope(work: string, setup = '', name = /\w+/.exec(work)?.[0] ?? ''): Contender {
  return from(
    'nope-id',
    `${name} as theirs`,
    work.replace(new RegExp(`^${name}\\b`), 'theirs'),
    setup,
  );
}

/** A contender that calls one of nope-id's factories, and times the generator that it returns. */
function made(factory: string, args: string, work: string): Contender {
  return nope(work, `const made = theirs(${args}); let turn = 0`, factory);
}

/** These peers' contenders, by the name of their row. */
export const OUTSIDE_PEERS: Record<string, Contender[]> = {
  '`nanoid()`': [nope('nopeid()')],
  '`nanoid(10)`': [nope('nopeid(10)')],
  '`nanoid(64)`': [nope('nopeid(64)')],
  '22 symbols of base 62': [made('customAlphabet', `${BASE62}, 22`, 'made()')],
  '`customAlphabet(…)()` anew': [nope(`customAlphabet(${BASE62}, 22)()`)],
  '`generateMany(1000)`': [nope('generateMany(1000)')],
  '`v4()`': [nope('uuid()')],
  '`v4()`, never read': [nope('uuid()')],
  '`v7()`': [nope('uuidv7()')],
  '`ulid()`': [nope('ulid()')],
  'monotonic ULID': [made('monotonicFactory', '', 'made()')],
  '`sortableId()`': [nope('sortableId()')],
  'sequential compact ID': [from('sparkid', 'generateId', 'generateId()'), nope('orderedId()')],
  '`objectId()`': [nope('objectId()')],
  'Sqids encode': [made('sqidsFactory', '', 'made.encode([turn++, 2, 3])')],
  'Sqids decode': [made('sqidsFactory', '', `made.decode(${ID})`)],
  '`token()`': [nope('secureToken(43)')],
  'ULID `isValid`': [nope(`isValidULID(${ID})`)],
  'ULID `decodeTime`': [
    from(
      'nope-id',
      'isValidULID, decodeTime as theirs',
      `isValidULID(ids[${CURRENT}]) && theirs(${ID})`,
    ),
  ],
  'UUID `isValid`': [nope(`isValidUUID(${ID})`)],
  'ObjectId `decodeTime`': [nope(`decodeObjectIdTime(${ID})`)],
  'nanoid `slugId()`': [nope('slugId()')],
  'nanoid `shortId()`': [nope('shortId()')],
  "nanoid `prefixedId('user')`": [nope("prefixedId('user')")],
  'nanoid `distributedId()`': [nope('distributedId()')],
  'nanoid `parse(id)`': [nope(`isValid(${ID})`)],
  'nanoid/async `nanoid()`': [nope('nopeidAsync()')],
  'ulid `decodeSortableTime(id)`': [nope(`decodeTime(${ID})`)],
  'typed `plain.is(id)`': [made('defineId', "'plain'", `made.is(${ID})`)],
  'typed `plain.generate()`': [made('defineId', "'plain'", 'made.generate()')],
};

export interface OutsidePeers {
  /** Returns the rows, with each of these peers added if it was found. */
  addTo(rows: Row[]): Row[];
  found: string[];
  missing: string[];
}

export function findOutsidePeers(folder: string | undefined): OutsidePeers {
  const pathOf = (name: string): string =>
    resolve(process.env.INIT_CWD ?? '.', join(folder ?? '', OUTSIDE[name].entry));
  const isThere = (name: string): boolean => folder !== undefined && existsSync(pathOf(name));
  const sources = (names: string[]): string[] => names.map((name) => OUTSIDE[name].source);
  const located = ({ ours }: Row, peer: Contender): Contender => {
    // One that reads samples needs the row's set-up, and so its imports.
    const shared = peer.work.includes(ID) ? ours : { imports: {}, setup: '' };
    return {
      ...peer,
      imports: { ...shared.imports, [pathOf(peer.name)]: peer.imports[peer.name] },
      setup: `${shared.setup};\n${peer.setup}`,
    };
  };
  return {
    addTo: (rows) =>
      rows.map((row) => {
        const more = (OUTSIDE_PEERS[row.name] ?? []).filter(({ name }) => isThere(name));
        return { ...row, peers: [...row.peers, ...more.map((peer) => located(row, peer))] };
      }),
    found: sources(Object.keys(OUTSIDE).filter(isThere)),
    missing: sources(Object.keys(OUTSIDE).filter((name) => !isThere(name))),
  };
}
