// A million rows of each SQL function, on a PostgreSQL server of its own.
import { postgresFunctions } from '@ids/sql';
import { type Server, startPostgres } from '@ids/testing/servers';
import type { Result } from './compare.js';
import { builtIn } from './contender.js';

const TABLE = `CREATE UNLOGGED TABLE samples AS
  SELECT id, ids.uuid_to_ulid(id) AS ulid, ids.uuid_to_typeid('user', id) AS typeid, at, n::bigint << 30 AS snowflake,
    left(md5(n::text), 24) AS objectid
  FROM (SELECT n, ids.uuid_v7() AS id, clock_timestamp() AS at FROM generate_series(1, 1000000) AS n) AS made`;

/** Each call, with its ratio to reach against `gen_random_uuid()`. */
const CALLS: [call: string, target?: number][] = [
  ['uuid_v7()', 0.5],
  ['ulid()', 0.3],
  ['nanoid()', 0.4],
  ['nanoid(32)'],
  ["typeid('user')"],
  ['is_ulid(ulid)'],
  ["is_typeid(typeid, 'user')"],
  ['ulid_to_uuid(ulid)', 0.6],
  ['uuid_to_ulid(id)'],
  ['typeid_to_uuid(typeid)', 0.5],
  ["uuid_to_typeid('user', id)"],
  ['uuid_time(id)'],
  ['ulid_time(ulid)', 0.6],
  ['objectid_time(objectid)'],
  ['snowflake_time(snowflake)'],
  ['uuid_v7_lower(at)'],
  ['uuid_v7_upper(at)'],
  ['uuid_v8_from(objectid, id)'],
  ['uuid_v7_from(at, objectid, id)'],
];

export const SQL_CALLS = CALLS.map(([call]) => call);

/** A million rows are timed in this many parts, by turns, and the best part counts. */
const PARTS = 10;

/** Times each function on one core, against `gen_random_uuid()`. */
function timeCalls({ shell }: Server): Result[] {
  shell('-c', `CREATE UNLOGGED TABLE part AS SELECT * FROM samples LIMIT ${1e6 / PARTS}`);
  const peer = builtIn('`gen_random_uuid()`', 'gen_random_uuid()');
  return CALLS.map(([call, target]) => {
    const works = [`ids.${call}`, peer.work];
    const queries = works.map((work) => `EXPLAIN (ANALYZE, TIMING off) SELECT ${work} FROM part;`);
    const script = queries.join('').repeat(target ? 5 : 3);
    const plans = shell('-c', 'SET max_parallel_workers_per_gather = 0', '-c', script);
    const times = [...plans.matchAll(/Execution Time: ([\d.]+)/g)].map(([, ms]) => Number(ms));
    const [ns, peerNs] = works.map(
      (_, i) => 1e6 * PARTS * Math.min(...times.filter((_, at) => at % works.length === i)),
    );
    const row = {
      name: `\`${call}\``,
      ours: builtIn('ids', call),
      peers: [],
      target,
      isMinor: !target,
    };
    return { row, ns, peer, peerNs };
  });
}

/**
 * Measures the megabytes of a table that has only a key, and of its index, for each type of key.
 */
function weighKeys({ shell }: Server): string[][] {
  return [
    ['`uuid`', 'uuid', 'id'],
    ['A ULID as `text`', 'text COLLATE "C"', 'ulid'],
    ['A TypeID of `user` as `text`', 'text COLLATE "C"', 'typeid'],
  ].map(([name, type, column]) => {
    const sizes = shell(
      '-Atq',
      '-c',
      `CREATE UNLOGGED TABLE keys (id ${type} PRIMARY KEY); INSERT INTO keys SELECT ${column} FROM samples ORDER BY id;
      SELECT pg_relation_size('keys'), pg_relation_size('keys_pkey'); DROP TABLE keys`,
    );
    return [name, ...sizes.split('|').map((bytes) => `${Math.round(Number(bytes) / 1e6)} MB`)];
  });
}

export async function measurePostgres(): Promise<{ times: Result[]; sizes: string[][] }> {
  const server = await startPostgres();
  try {
    server.shell('-v', 'ON_ERROR_STOP=1', '-c', postgresFunctions(), '-c', TABLE);
    return { times: timeCalls(server), sizes: weighKeys(server) };
  } finally {
    await server.stop();
  }
}
