// The script as a deploy runs it: beside other roles, and many times at once.
import { describe, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { useServer } from './server.js';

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

  it('needs only USAGE on the schema and EXECUTE on the function that is called', async () => {
    const { query } = await newDatabase();
    await query(`CREATE ROLE caller; ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC;
      ${postgresFunctions()} ${SAMPLES};
      CREATE TABLE made (id text DEFAULT ids.ulid()); GRANT INSERT ON made TO caller`);
    const asCaller = (sql) => query(`SET LOCAL ROLE caller; ${sql}`);
    const selects = (await listCalls(query)).map((call) => `SELECT ${call} FROM samples`);
    for (const sql of selects) await expect(asCaller(sql)).rejects.toThrow('permission denied');
    await query(`DO $$ DECLARE name text; BEGIN
      FOR name IN SELECT oid::regprocedure FROM pg_proc WHERE pronamespace = 'ids'::regnamespace AND proname !~ '^_'
      LOOP EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO caller', name); END LOOP; END $$`);
    for (const sql of selects) await asCaller(sql);

    const insert = 'INSERT INTO made DEFAULT VALUES';
    await query('REVOKE USAGE ON SCHEMA ids FROM PUBLIC');
    await expect(asCaller(insert)).rejects.toThrow('permission denied for schema ids');
    await query('GRANT USAGE ON SCHEMA ids TO caller');
    expect((await asCaller(insert))[1].rowCount).toBe(1);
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

  it('runs every function in a parallel plan', async () => {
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
  });
});
