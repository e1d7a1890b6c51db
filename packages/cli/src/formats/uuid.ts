import * as ids from '@ids/uuid';
import { Argument, type Command, Option } from 'commander';
import { invalid, WrongCall } from '../failure.js';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import type { Format } from './format.js';

interface Flags extends TimeFlags {
  v?: string;
  name?: string;
  namespace?: string;
  strict?: boolean;
}

const STEPS_PER_MS = 10_000;
const MADE_VERSIONS = [...'1345678'];

function nameBased({ v, time, name, namespace }: Flags): () => string {
  if (name === undefined || namespace === undefined) {
    throw new WrongCall(`--v ${v} needs --name and --namespace, or write: ids uuid v${v} NAME DNS`);
  }
  const known = Object.entries(ids.namespaces).find(([key]) => key === namespace.toUpperCase());
  const space = known?.[1] ?? namespace;
  if (v === '7' && time === undefined) {
    throw new WrongCall('--v 7 with a name needs --time, so that each run prints the same ID');
  }
  const make = v === '3' ? ids.v3 : v === '5' ? ids.v5 : ids.v8From;
  const id = time === undefined ? make(name, space) : ids.v7From(time, name, space);
  return () => id;
}

/**
 * Returns a generator of version 1 or 6. With `--time`, it counts up in 100 ns steps, so that the
 * IDs are in order.
 */
function gregorian(flags: Flags): () => string {
  const make = flags.v === '1' ? ids.v1 : ids.v6;
  if (flags.time === undefined) return make;
  let steps = 0;
  return () =>
    make({
      msecs: new Date(Number(flags.time) + Math.floor(steps / STEPS_PER_MS)),
      nsecs: steps++ % STEPS_PER_MS,
    });
}

function create(flags: Flags): () => string {
  const { v = '4', time, name, namespace } = flags;
  if (time !== undefined && !'167'.includes(v)) throw new WrongCall('--time needs --v 1, 6 or 7');
  const isNamed = (name ?? namespace) !== undefined;
  if ('358'.includes(v) || (v === '7' && isNamed)) return nameBased(flags);
  if (isNamed) throw new WrongCall('--name and --namespace need --v 3, 5, 7 or 8');
  if (v === '7') return ids.v7Factory({ now: clockOf(flags) });
  return v === '4' ? ids.v4 : gregorian(flags);
}

function versionOptions(description: string, versions: string[]): Option[] {
  // People often try `--version`, so it is a hidden alias for `--v`.
  const longAlias = new Option('--version <version>').choices(versions).hideHelp();
  longAlias.attributeName = () => 'v';
  return [new Option('-v, --v <version>', description).choices(versions), longAlias];
}

/** Adds the positional form `uuid v5 NAME DNS`, which the `uuid` package's command also accepts. */
function extend(command: Command): void {
  command
    .addArgument(
      new Argument('[version]', 'same as --v').choices(MADE_VERSIONS.map((v) => `v${v}`)),
    )
    .argument('[name]', 'same as --name')
    .argument('[namespace]', 'same as --namespace')
    .hook('preAction', () => {
      const [version, name, namespace] = command.args;
      for (const [key, value] of Object.entries({ v: version?.slice(1), name, namespace })) {
        if (value === undefined) continue;
        if ((command.getOptionValue(key) ?? value) !== value)
          throw new WrongCall(`--${key} differs from its argument`);
        command.setOptionValue(key, value);
      }
    });
}

export const uuid: Format<Flags> = {
  summary: 'UUIDs of version 1, or 3 to 8',
  generate: {
    options: () => [
      ...versionOptions('the version (default: 4)', MADE_VERSIONS),
      timeOption(),
      new Option('--name <text>', 'the name to hash, for version 3, 5 or 8, or for 7 with --time'),
      new Option('--namespace <uuid>', "the name's namespace: a UUID, or dns, url, oid or x500"),
    ],
    create,
  },
  validate: {
    summary: 'UUIDs: any hex digits grouped 8-4-4-4-12, unless --v or --strict is given',
    options: () => [
      ...versionOptions('require this version', [...'12345678']),
      new Option('--strict', 'require a valid RFC 9562 version and variant'),
    ],
    create: ({ v, strict }) => ({
      check(id) {
        if (!ids.isValid(id)) ids.toBytes(id);
        const version = v || strict ? ids.version(id) : undefined;
        if (v && version !== Number(v)) invalid(`must be of version ${v}; got version ${version}`);
        return id.toLowerCase();
      },
      test: strict && !v ? ids.validate : (id) => ids.isValid(id, v ? Number(v) : undefined),
      fromBytes: ids.fromBytes,
    }),
  },
  range: {
    summary: 'UUIDs of version 7 only',
    bounds: (from, to) => [ids.lowerBound(from), ids.upperBound(to)],
  },
  extend,
};
