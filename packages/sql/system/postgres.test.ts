// The functions on the oldest PostgreSQL that we claim, on Debian's, and on the newest.
import { readFileSync, rmSync } from 'node:fs';
import { isIncreasing } from '@ids/testing';
import { scratchFolder } from '@ids/testing/loopback';
import { extractRelease, LAST_RELEASE } from '@ids/testing/releases';
import { startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import { afterAll, describe, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { postgresContract } from '../test/postgres-contract.js';

function releasedScript() {
  const path = 'packages/sql/postgres.sql';
  const folder = extractRelease(LAST_RELEASE, scratchFolder('sql'), path);
  const script = readFileSync(`${folder}/${path}`, 'utf8');
  rmSync(folder, { recursive: true });
  return script;
}

/** Each immutable function, on a row of `samples`. */
const CALLS = [
  'ulid_to_uuid(ulid)',
  'ulid_to_uuid(lower(ulid))',
  'uuid_to_ulid(any_id)',
  'typeid_to_uuid(typeid)',
  'typeid_to_uuid(typeid, prefix)',
  'uuid_to_typeid(prefix, any_id)',
  'uuid_time(id)',
  'ulid_time(ulid)',
  'ulid_time(any_id)',
  'objectid_time(objectid)',
  'snowflake_time(n::bigint << 40)',
  'uuid_v7_lower(at)',
  'uuid_v7_upper(at)',
  'uuid_v8_from(ulid, any_id)',
  'uuid_v7_from(at, ulid, any_id)',
  'is_ulid(ulid)',
  'is_typeid(typeid, prefix)',
];
const SAMPLES = `CREATE TABLE samples (id uuid PRIMARY KEY DEFAULT ids.uuid_v7(), made text DEFAULT ids.ulid(),
    short text DEFAULT ids.nanoid(), typed text DEFAULT ids.typeid('a'), n int, any_id uuid, at timestamptz, prefix text, ulid text, typeid text, objectid text);
  INSERT INTO samples (n, any_id, at, prefix, ulid, typeid, objectid)
    SELECT n, id, to_timestamp(n * 123456789.0123), prefix, ids.uuid_to_ulid(id), ids.uuid_to_typeid(prefix, id), left(md5(id::text), 24)
    FROM (SELECT n, md5(n::text)::uuid AS id, (ARRAY['', 'a', 'user_account'])[n % 3 + 1] AS prefix FROM generate_series(1, 2000) AS n) AS given`;
const CASE_BLIND =
  "CREATE COLLATION blind (provider = icu, locale = '@colStrength=primary', deterministic = false)";
/**
 * conda-forge builds 13 without ICU, which a case-blind collation needs. This one still tells the
 * cases apart, but the server rejects a search or a regular expression in it all the same.
 */
const MARKED_NONDETERMINISTIC = `CREATE COLLATION blind (locale = 'C.UTF-8');
  UPDATE pg_collation SET collisdeterministic = false WHERE collname = 'blind'`;
const callAll = (calls) =>
  `SELECT ${calls.map((call, i) => `ids.${call}::text AS c${i}`)} FROM samples ORDER BY n`;

describe.each([13, undefined, 18])('PostgreSQL %s', (major) => {
  let server;
  const clients = [];
  async function connect(database = 'postgres') {
    const client = new (fromToolbox('pg').Client)({ ...server.address, database });
    clients.push(client);
    await client.connect();
    return client.query.bind(client);
  }
  async function newDatabase(name) {
    server.shell('-c', `CREATE DATABASE ${name}`);
    return connect(name);
  }
  afterAll(async () => {
    await Promise.all(clients.map((client) => client.end()));
    await server?.stop();
  });

  postgresContract(async () => {
    server = await startPostgres(major);
    const query = await connect();
    return { query, exec: query };
  });

  it('upgrades the script of the last release in place, under defaults and indexes', async () => {
    const query = await newDatabase('upgraded');
    const indexes = CALLS.map((call) => `CREATE INDEX ON samples ((ids.${call}));`);
    await query(`${releasedScript()} ${SAMPLES}; ${indexes.join('')}`);
    const before = (await query(callAll(CALLS))).rows;
    // Another session upgrades, while this one holds its plans.
    await (await connect('upgraded'))(postgresFunctions());
    expect((await query(callAll(CALLS))).rows).toEqual(before);
    await query('SET enable_seqscan = off');
    for (const [i, call] of CALLS.entries()) {
      const lookUp = `SELECT n FROM samples WHERE ids.${call} = '${before[7][`c${i}`]}'`;
      expect(JSON.stringify((await query(`EXPLAIN ${lookUp}`)).rows)).toContain('samples_');
      expect((await query(lookUp)).rows).toContainEqual({ n: 8 });
    }
    const { rows } = await query(
      'INSERT INTO samples (n) VALUES (0) RETURNING id, made, short, typed',
    );
    expect(Object.values(rows[0]).map(({ length }) => length)).toEqual([36, 26, 21, 28]);
  });

  const hasIcu = major !== 13;
  it(`returns the same results under a ${hasIcu ? 'case-blind' : 'nondeterministic'} collation`, async () => {
    const query = await newDatabase('blind');
    await query(`${postgresFunctions()} ${SAMPLES}`);
    const before = (await query(callAll(CALLS))).rows;
    const changes = ['prefix', 'ulid', 'typeid', 'objectid'].map(
      (name) => `ALTER ${name} TYPE text COLLATE blind`,
    );
    // In another session, since the one that creates a collation keeps its first settings.
    await (await connect('blind'))(hasIcu ? CASE_BLIND : MARKED_NONDETERMINISTIC);
    await query(`ALTER TABLE samples ${changes}`);
    expect((await query("SELECT 'a' = 'A' COLLATE blind AS is")).rows).toEqual([{ is: hasIcu }]);
    expect((await query(callAll(CALLS))).rows).toEqual(before);
    for (const call of [
      'typeid_to_uuid(upper(typeid))',
      'typeid_to_uuid(typeid, upper(prefix))',
      'uuid_to_typeid(upper(prefix), any_id)',
    ]) {
      await expect(query(callAll([call]))).rejects.toMatchObject({ code: '22P02' });
    }
  });

  it(`is version ${major ?? '13 or later'}`, () => {
    const version = Number(server.shell('-Atc', 'SHOW server_version_num'));
    expect(Math.floor(version / 10_000)).toSatisfy((found) =>
      major ? found === major : found >= 13,
    );
  });

  if (major === 18) {
    it('sorts among the built-in uuidv7(), and agrees on each time', async () => {
      const query = await connect();
      const { rows } = await query(`SELECT theirs, ours,
          ids.uuid_time(theirs) = uuid_extract_timestamp(theirs) AND ids.uuid_time(ours) = uuid_extract_timestamp(ours)
          AND uuid_extract_version(ours) = 7 AS agrees
        FROM (SELECT uuidv7() AS theirs, pg_sleep(0.00001), ids.uuid_v7() AS ours, pg_sleep(0.00001) FROM generate_series(1, 300)) AS made (theirs, a, ours, b)`);
      expect([
        rows.every(({ agrees }) => agrees),
        isIncreasing(rows.flatMap(({ theirs, ours }) => [theirs, ours])),
      ]).toEqual([true, true]);
    });
  }
});
