// The script as a deploy runs it: over an earlier release, beside other roles, and many times at once.
import { readFileSync, rmSync } from 'node:fs';
import { scratchFolder } from '@ids/testing/loopback';
import { extractRelease, RELEASES, SECOND_RELEASE, THIRD_RELEASE } from '@ids/testing/releases';
import { describe, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { useServer } from './server.js';

function scriptOf(commit) {
  const folder = extractRelease(commit, scratchFolder('sql'), 'packages/sql/postgres.sql');
  const script = readFileSync(`${folder}/packages/sql/postgres.sql`, 'utf8');
  rmSync(folder, { recursive: true });
  return script;
}

const ARGUMENTS = {
  at: 'at',
  id: 'id',
  ulid: 'ulid',
  typeid: 'typeid',
  prefix: "'user'",
  size: '32',
  name: 'ulid',
  namespace: 'id',
};
const OTHER_CALLS = { objectid_time: 'left(md5(ulid), 24)', snowflake_time: 'n' };
const SAMPLES = `CREATE TABLE samples AS SELECT n, now() AS at, id, ids.uuid_to_ulid(id) AS ulid, ids.uuid_to_typeid('user', id) AS typeid
  FROM (SELECT n, ids.uuid_v7() AS id FROM generate_series(1, 500) AS n) AS made; GRANT SELECT ON samples TO PUBLIC`;

/** A call of each public function that the catalog has, on a row of `samples`. */
async function listCalls(query) {
  const { rows } = await query(`SELECT proname, proargnames::text[] FROM pg_proc
    WHERE pronamespace = 'ids'::regnamespace AND proname !~ '^_' ORDER BY 1, 2`);
  return rows.map(
    ({ proname, proargnames }) =>
      `ids.${proname}(${OTHER_CALLS[proname] ?? proargnames.map((name) => ARGUMENTS[name])})`,
  );
}

describe.each([13, 18])('PostgreSQL %s', (major) => {
  const { newDatabase } = useServer(major);

  // The first release had no SQL.
  it.each(RELEASES.slice(1))(
    'a role can do all that it could under %s, and no more',
    async (commit) => {
      const { query } = await newDatabase();
      const [caller, writer, stranger] = ['caller', 'writer', 'stranger'].map(
        (role) => `${role}_${commit}`,
      );
      await query(`CREATE ROLE ${caller}; CREATE ROLE ${writer}; CREATE ROLE ${stranger};
      ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC;
      ${scriptOf(commit)} ${SAMPLES};
      CREATE TABLE made (a uuid DEFAULT ids.uuid_v7(), b text DEFAULT ids.ulid(), c text DEFAULT ids.nanoid(32), d text DEFAULT ids.nanoid());
      CREATE TABLE only_ulids (id text DEFAULT ids.ulid());
      GRANT INSERT ON made, only_ulids TO ${caller}, ${writer};
      GRANT USAGE ON SCHEMA ids TO ${caller}; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA ids TO ${caller}, ${writer}`);
      const statements = [
        ...(await listCalls(query)).map((call) => `SELECT ${call} FROM samples`),
        'INSERT INTO made DEFAULT VALUES',
        'INSERT INTO only_ulids DEFAULT VALUES',
      ];
      async function allowed(role) {
        const passed = [];
        for (const sql of statements)
          await query(`SET LOCAL ROLE ${role}; ${sql}`).then(
            () => passed.push(sql),
            () => {},
          );
        return passed;
      }
      const before = await allowed(writer);
      expect([await allowed(caller), before.length > 0]).toEqual([
        statements,
        commit !== SECOND_RELEASE,
      ]);
      await query(postgresFunctions());
      expect([await allowed(caller), await allowed(writer), await allowed(stranger)]).toEqual([
        statements,
        expect.arrayContaining(before),
        [],
      ]);
    },
  );

  it('lets ulid() run without USAGE on its schema after an upgrade from the third release', async () => {
    const { query } = await newDatabase();
    await query(`${scriptOf(THIRD_RELEASE)} CREATE ROLE inserter; CREATE DOMAIN ulid AS text DEFAULT ids.ulid();
      CREATE TABLE by_domain (id ulid); CREATE TABLE direct (id text DEFAULT ids.ulid(), n int);
      CREATE VIEW updatable AS SELECT n FROM direct`);
    // A wrapper can avoid the name lookup only with a parsed body, which needs PostgreSQL 14.
    const wrapped = major > 13 ? 'wrapper()' : 'ids.ulid()';
    if (major > 13) await query('CREATE FUNCTION wrapper() RETURNS text RETURN ids.ulid()');
    await query(`CREATE TABLE wrapped (id text DEFAULT ${wrapped}); ${postgresFunctions()}
      GRANT INSERT ON by_domain, direct, updatable, wrapped TO inserter`);
    for (const table of ['by_domain', 'direct', 'updatable', 'wrapped'])
      await query(`SET LOCAL ROLE inserter; INSERT INTO ${table} DEFAULT VALUES`);
    const [, , , , , , copied] =
      await query(`CREATE TABLE numbers AS SELECT generate_series(1, 500);
      SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
      SET ${major < 16 ? 'force_parallel_mode' : 'debug_parallel_query'} = on; CREATE TABLE copied AS SELECT ids.ulid() AS id FROM numbers;
      SELECT count(DISTINCT id)::int, has_schema_privilege('inserter', 'ids', 'USAGE') AS usage
      FROM (TABLE copied UNION TABLE by_domain UNION SELECT id FROM direct UNION TABLE wrapped) made WHERE ids.is_ulid(id)`);
    expect(copied.rows).toEqual([{ count: 504, usage: false }]);
  });

  it.each(['READ COMMITTED', 'SERIALIZABLE'])(
    'runs as a prepared query on many connections at once, in %s',
    async (level) => {
      const { connect, query } = await newDatabase();
      const replicas = await Promise.all(Array.from({ length: 8 }, () => connect()));
      for (const replica of replicas)
        await replica.query(`SET default_transaction_isolation = '${level}'`);
      for (const name of ['creates', 'replaces'])
        await Promise.all(
          replicas.map((replica) => replica.query({ name, text: postgresFunctions() })),
        );
      expect((await query('SELECT ids.is_ulid(ids.ulid())')).rows).toEqual([{ is_ulid: true }]);
    },
  );

  it('leaves nothing behind when one function cannot be defined', async () => {
    const { query } = await newDatabase();
    await query(
      "CREATE SCHEMA ids; CREATE FUNCTION ids.typeid(text) RETURNS int LANGUAGE sql AS 'SELECT 1'",
    );
    await expect(query(postgresFunctions())).rejects.toThrow('cannot change return type');
    expect(
      (await query("SELECT FROM pg_proc WHERE pronamespace = 'ids'::regnamespace")).rowCount,
    ).toBe(1);
  });

  it('runs every function in a parallel plan, where the third release fails', async () => {
    const { query } = await newDatabase();
    await query(`${postgresFunctions()} ${SAMPLES};
      SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
      SET ${major < 16 ? 'force_parallel_mode' : 'debug_parallel_query'} = on`);
    const copy = (call) => `CREATE TABLE copied AS SELECT ${call} AS made FROM samples`;
    const generators = ['uuid_v7()', 'ulid()', 'nanoid()', 'nanoid(32)', "typeid('a')"].map(
      (call) => `ids.${call}`,
    );
    for (const call of [...generators, ...(await listCalls(query))]) {
      const [plan, counted] = await query(
        `EXPLAIN ANALYZE ${copy(call)}; SELECT count(DISTINCT made)::int FROM copied; DROP TABLE copied`,
      );
      expect(JSON.stringify(plan.rows), call).toContain('Gather');
      if (generators.includes(call)) expect(counted.rows, call).toEqual([{ count: 500 }]);
    }
    await query(scriptOf(THIRD_RELEASE));
    await expect(query(copy('ids.ulid()'))).rejects.toThrow('parallel');
  });
});
