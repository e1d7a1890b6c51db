import * as ids from '@ids/uuid';
import { Option } from 'commander';
import { attempt, invalid, WrongCall } from '../failure.js';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import type { Form, Format, Match, Part } from './format.js';
import { spellingsOf, uuidForms } from './uuid-forms.js';

interface Flags extends TimeFlags {
  v?: string;
  name?: string;
  namespace?: string;
  strict?: boolean;
}

const STEPS_PER_MS = 10_000;

function nameBased({ v, name, namespace }: Flags): () => string {
  if (name === undefined || namespace === undefined) {
    throw new WrongCall(`--v ${v} needs --name and --namespace`);
  }
  const known = Object.entries(ids.namespaces).find(([key]) => key === namespace.toUpperCase());
  const id = (v === '3' ? ids.v3 : ids.v5)(name, known?.[1] ?? namespace);
  return () => id;
}

/** Counts up through the 100 ns steps of each millisecond, so that a run is in order. */
function gregorian(flags: Flags): () => string {
  const make = flags.v === '1' ? ids.v1 : ids.v6;
  if (flags.time === undefined) return make;
  let steps = 0;
  return () =>
    make({
      msecs: Number(flags.time) + Math.floor(steps / STEPS_PER_MS),
      nsecs: steps++ % STEPS_PER_MS,
    });
}

function create(flags: Flags): () => string {
  const { v = '4', time, name, namespace } = flags;
  if (time !== undefined && !'167'.includes(v)) throw new WrongCall('--time needs --v 1, 6 or 7');
  if (v === '3' || v === '5') return nameBased(flags);
  if ((name ?? namespace) !== undefined)
    throw new WrongCall('--name and --namespace need --v 3 or 5');
  if (v === '7') return ids.v7Factory({ now: clockOf(flags) });
  return v === '4' ? ids.v4 : gregorian(flags);
}

/** Each version's name, and what fills the bits that are not the version or the variant. */
const VERSIONS: Record<number, [name: string, filler: string]> = {
  1: ['time and node', 'time'],
  2: ['DCE security', 'DCE fields'],
  3: ['MD5 of a name', 'hash'],
  4: ['random', 'random'],
  5: ['SHA-1 of a name', 'hash'],
  6: ['time and node, sortable', 'time'],
  7: ['time-ordered', 'random or counter'],
  8: ['custom', 'custom'],
};

function partsOf(version: number): Part[] {
  const [, filler] = VERSIONS[version];
  const head: Part[] = [
    [version === 7 ? 'time' : filler, 0, 13],
    ['version', 14, 15],
    [filler, 15, 18],
    ['variant (two bits)', 19, 20],
  ];
  const tail: Part[] =
    filler === 'time'
      ? [
          ['clock sequence', 20, 23],
          ['node', 24, 36],
        ]
      : [[filler, 20, 36]];
  return [...head, ...tail];
}

function describe(uuid: string, { name }: Form): Match {
  const version = attempt(() => ids.version(uuid));
  const spelling = name === 'uuid' ? '' : `, in ${name}`;
  const spellings = spellingsOf(uuid);
  if (version === undefined || !VERSIONS[version]) {
    const special = { [ids.NIL]: 'The nil UUID', [ids.MAX]: 'The max UUID' }[uuid];
    return {
      title: `${special ?? '128 bits that are not an RFC 9562 UUID'}${spelling}`,
      rank: spelling ? 25 : 70,
      spellings,
      picture: { text: uuid, parts: [['128 bits', 0, 36]] },
      note: special ? undefined : 'it may be a GUID, a hash, or a ULID stored as a UUID',
    };
  }
  return {
    title: `UUID version ${version} (${VERSIONS[version][0]})${spelling}`,
    rank: spelling ? 75 : 100,
    time: attempt(() => ids.decodeTime(uuid)),
    fields: { version, ...(VERSIONS[version][1] === 'time' && { node: uuid.slice(24) }) },
    spellings,
    picture: { text: uuid, parts: partsOf(version) },
    note: spelling ? 'one random string in eight of this shape has such version bits' : undefined,
  };
}

export const uuid: Format<Flags> = {
  name: 'uuid',
  summary: 'UUIDs of version 1, 3, 4, 5, 6 or 7',
  generate: {
    options: () => [
      new Option('--v <version>', 'the version (default: 4)').choices([...'134567']),
      timeOption(),
      new Option('--name <text>', 'what version 3 or 5 hashes'),
      new Option('--namespace <uuid>', 'for version 3 or 5: a UUID, or dns, url, oid or x500'),
    ],
    create,
  },
  validate: {
    options: () => [
      new Option('--v <version>', 'require this version').choices(Object.keys(VERSIONS)),
      new Option('--strict', 'require RFC 9562, not only its shape'),
    ],
    create:
      ({ v, strict }) =>
      (id) => {
        if (!ids.isValid(id)) ids.toBytes(id);
        const version = v || strict ? ids.version(id) : undefined;
        if (v && version !== Number(v)) invalid(`must be of version ${v}; got version ${version}`);
        return id.toLowerCase();
      },
  },
  inspect: {
    read: (id) =>
      uuidForms.flatMap((form) => {
        const value = form.fits(id.length) && attempt(() => form.read(id));
        return value ? [describe(value, form)] : [];
      }),
  },
  range: { bounds: (from, to) => [ids.lowerBound(from), ids.upperBound(to)] },
  forms: uuidForms,
};
