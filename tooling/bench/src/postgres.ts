// A million rows of each SQL function, on a PostgreSQL server of its own.
import { postgresFunctions } from '@ids/sql';
import { startPostgres } from '@ids/testing/servers';
import type { Result } from './compare.js';
import { builtIn } from './contender.js';

const TABLE = `CREATE UNLOGGED TABLE samples AS
  SELECT id, ids.uuid_to_ulid(id) AS ulid, ids.uuid_to_typeid('user', id) AS typeid, at, n::bigint << 30 AS snowflake,
    left(md5(n::text), 24) AS objectid
  FROM (SELECT n, ids.uuid_v7() AS id, clock_timestamp() AS at FROM generate_series(1, 1000000) AS n) AS made`;

export const SQL_CALLS = [
  'uuid_v7()',
  'ulid()',
  'nanoid()',
  'ulid_to_uuid(ulid)',
  'uuid_to_ulid(id)',
  'typeid_to_uuid(typeid)',
  "uuid_to_typeid('user', id)",
  'uuid_time(id)',
  'ulid_time(ulid)',
  'objectid_time(objectid)',
  'snowflake_time(snowflake)',
  'uuid_v7_lower(at)',
  'uuid_v7_upper(at)',
];

/** Each function's time beside `gen_random_uuid()`'s, on one core. */
export async function timePostgres(): Promise<Result[]> {
  const server = await startPostgres();
  function time(call: string): number {
    const query = `EXPLAIN (ANALYZE, TIMING off) SELECT ${call} FROM samples`;
    const plan = server.shell('-c', 'SET max_parallel_workers_per_gather = 0', '-c', query);
    return 1e6 * Number(/Execution Time: ([\d.]+)/.exec(plan)?.[1]);
  }
  try {
    server.shell('-v', 'ON_ERROR_STOP=1', '-c', postgresFunctions(), '-c', TABLE);
    const peer = builtIn('`gen_random_uuid()`', 'gen_random_uuid()');
    const peerNs = Math.min(time(peer.work), time(peer.work), time(peer.work));
    return SQL_CALLS.map((call) => ({
      row: { name: `\`${call}\``, ours: builtIn('ids', call), peers: [] },
      ns: time(`ids.${call}`),
      peer,
      peerNs,
    }));
  } finally {
    await server.stop();
  }
}
