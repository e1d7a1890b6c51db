// Times a `rekey` plan against the cheapest change of a key's type that PostgreSQL can make.
import { postgresFunctions } from '@ids/sql';
import { planRekey } from '@ids/sql/rekey';
import { startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import type { Result } from './compare.js';
import { builtIn } from './contender.js';

const OPTIONS = {
  table: 'users',
  to: 'uuid',
  time: 'created_at',
  namespace: '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90',
} as const;
const TO_BIGINT =
  'ALTER TABLE users ALTER id TYPE bigint; ALTER TABLE orders ALTER owner TYPE bigint';
/** Each size, with its name and the `maintenance_work_mem` that lets its keys be mapped in memory. */
const SIZES = [
  [1e6, 'a million', '64MB'],
  [1e7, 'ten million', '256MB'],
] as const;

/**
 * Returns SQL that creates `rows` users with three orders each. The orders are not sorted by user.
 */
function tables(rows: number): string {
  return `DROP TABLE IF EXISTS orders, users;
    CREATE TABLE users AS SELECT n AS id, 'user ' || n AS name, timestamptz '2020-01-01Z' + n * interval '1 s' AS created_at FROM generate_series(1, ${rows}) n;
    CREATE TABLE orders AS SELECT n AS id, (n * 7919::bigint % ${rows} + 1)::int AS owner, n % 500 AS total FROM generate_series(1, ${3 * rows}) n;
    ALTER TABLE users ADD PRIMARY KEY (id); ALTER TABLE orders ADD PRIMARY KEY (id), ADD FOREIGN KEY (owner) REFERENCES users;
    CREATE INDEX ON orders (owner); ANALYZE`;
}

/** Times both changes. The tables are locked for the whole of that time. */
export async function timeRekey(): Promise<Result[]> {
  const server = await startPostgres();
  const client = new (fromToolbox('pg').Client)(server.address);
  async function timeAndUndo(sql: string): Promise<number> {
    await client.query('CHECKPOINT');
    const start = performance.now();
    await client.query(`BEGIN; ${sql}`);
    const ns = (performance.now() - start) * 1e6;
    await client.query('ROLLBACK');
    return ns;
  }
  try {
    await client.connect();
    await client.query(postgresFunctions());
    const results: Result[] = [];
    for (const [rows, name, memory] of SIZES) {
      await client.query(`SET maintenance_work_mem = '${memory}'; ${tables(rows)}`);
      const plan = await planRekey(client, OPTIONS);
      const peer = builtIn('`int` to `bigint`', TO_BIGINT);
      const row = {
        name: `\`planRekey\`, ${name} rows with three children each`,
        ours: builtIn('ids', 'planRekey'),
        peers: [peer],
        target: 0.25,
      };
      results.push({
        row,
        peer,
        peerNs: await timeAndUndo(TO_BIGINT),
        ns: await timeAndUndo(plan),
      });
    }
    return results;
  } finally {
    await client.end();
    await server.stop();
  }
}
