// The properties of `planRekey`. A plan leaves the schema that the same DDL would have created with
// the new key, as `pg_dump` shows it. Every row refers to the same row as before, and every table and
// view returns the same rows, both to a superuser and to a role that row security applies to.
// For a view or a policy of any expression, the planner either asks for a decision or keeps every result.
import { typeIdFromUuid } from '@ids/typed';
import { uuidToULID } from '@ids/ulid';
import { v7From, v8From } from '@ids/uuid';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { planRekey } from '../src/rekey/index.js';
import { generated } from './expressions.js';
import { describeSchema, designs, EVERY_FEATURE } from './schemas.js';
import { useServer } from './server.js';

const namespace = '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90';
const TEXT = 'text COLLATE "C"';
const FORMS = {
  uuid: { type: 'uuid', made: 'ids.uuid_v7()', encode: (id) => id },
  ulid: { type: TEXT, made: 'ids.uuid_to_ulid(ids.uuid_v7())', encode: uuidToULID },
  typeid: {
    type: TEXT,
    made: "ids.typeid('user')",
    encode: (id) => typeIdFromUuid('user', id),
    prefix: 'user',
  },
};
const ROLES = `DO $$ BEGIN CREATE ROLE reader; CREATE ROLE viewer; CREATE ROLE clerk; CREATE ROLE keeper LOGIN IN ROLE clerk;
  EXCEPTION WHEN duplicate_object THEN END $$`;
/** A session in which a careless plan would compute other keys, or misread a definition. */
const ODD_SESSION = `SET TIME ZONE 'Asia/Kathmandu'; SET DateStyle = 'SQL, DMY'; SET extra_float_digits = -10; SET quote_all_identifiers = on`;

const whole = {
  features: EVERY_FEATURE,
  ending: '',
  integer: 'serial',
  actions: '',
  timeType: 'timestamp',
  hasTime: true,
  timeRises: true,
  to: 'uuid',
};
/** Each version gets half of the generated designs. */
const designsFor = (major) => [
  whole,
  { ...whole, ending: `'"\n$ids$\\%`, to: 'typeid', timeRises: false },
  ...fc.sample(designs, 10).filter((_, i) => i % 2 === major % 2),
];

/** Returns the rows of every table and view, for two roles, with each key replaced by its user's name. */
async function readResults(query, { users, key, oldKey, keyColumns }) {
  const { rows: people } = await query(`SELECT ${key}::text AS id, name FROM ${users}`);
  const names = new Map(people.map(({ id, name }) => [id, name]));
  const { rows: relations } = await query(`SELECT oid::regclass::text AS name FROM pg_class
    WHERE relkind IN ('r', 'p', 'v') AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema') ORDER BY 1`);
  const describeRow = ({ row }) =>
    JSON.stringify(row, (column, value) => {
      if (`"${column.replaceAll('"', '""')}"` === oldKey) return undefined;
      return keyColumns.includes(column) && value !== null ? names.get(`${value}`) : value;
    });
  const results = {};
  await query(`BEGIN; GRANT USAGE ON SCHEMA ${users.slice(0, users.indexOf('"."') + 1)} TO viewer, clerk;
    GRANT SELECT ON ${relations.map(({ name }) => name)} TO viewer, clerk`);
  for (const role of ['NONE', 'viewer']) {
    await query(`SET LOCAL ROLE ${role}`);
    for (const { name } of relations) {
      const { rows } = await query(`SELECT to_jsonb(t) AS row FROM ${name} t`);
      results[`${name} as ${role}`] = rows.map(describeRow).sort();
    }
  }
  await query('ROLLBACK');
  return results;
}

/** How many views, and how many policies, are generated for one plan. */
const OBJECTS = 40;
const EXPRESSIONS_SCHEMA = `CREATE TABLE users (id serial PRIMARY KEY, name text, created timestamptz);
  INSERT INTO users SELECT 9997 + g * g, 'u' || g, date '2020-01-01' + g FROM generate_series(1, 6) g;
  CREATE VIEW people AS SELECT id, name FROM users;
  CREATE TABLE orders (owner int REFERENCES users, cents int);
  INSERT INTO orders VALUES (9998, 1), (10001, 2), (10001, 3), (10022, 4), (NULL, 5);
  CREATE TABLE guarded (owner int REFERENCES users, cents int, whose text, policy int);
  INSERT INTO guarded SELECT owner, cents, name, n FROM orders, users, generate_series(0, ${OBJECTS}) n;
  ALTER TABLE guarded ENABLE ROW LEVEL SECURITY;
  CREATE TABLE saved AS SELECT ''::text AS ref, '[]'::jsonb AS list;
  GRANT SELECT ON ALL TABLES IN SCHEMA public TO clerk; ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO clerk`;

/** Creates a view of each query and a policy of each condition, and returns those that are valid. */
async function createObjects(query, samples) {
  const candidates = samples.flatMap(([select, condition], i) => [
    {
      label: `view public.v${i}`,
      create: `CREATE VIEW v${i} AS ${select}`,
      drop: `DROP VIEW v${i}`,
      read: `TABLE v${i}`,
    },
    {
      label: `policy p${i} on public.guarded`,
      create: `CREATE POLICY p${i} ON guarded USING (policy = ${i} AND ${condition.replace(/\bo\b/g, 'guarded')})`,
      drop: `DROP POLICY p${i} ON guarded`,
      read: `SELECT whose, cents FROM guarded WHERE policy = ${i}`,
    },
  ]);
  const valid = [];
  for (const object of candidates)
    await query(`SAVEPOINT object; ${object.create}; RELEASE object`).then(
      () => valid.push(object),
      () => query('ROLLBACK TO object; RELEASE object'),
    );
  return valid;
}

/** Returns each object's rows, by its SQL. A cell that is exactly a key is replaced by its user's name. */
async function readObjects(query, objects) {
  await query('SET ROLE clerk');
  const { rows: users } = await query('SELECT id, name FROM users');
  const nameOf = (cell) => users.find(({ id }) => id === cell)?.name ?? cell;
  const results = {};
  for (const { create, read } of objects) {
    const { rows } = await query({ text: read, rowMode: 'array' });
    results[create] = rows.map((row) => JSON.stringify(row.map(nameOf))).sort();
  }
  await query('SET ROLE keeper');
  return results;
}

describe.each([13, 18])('PostgreSQL %s', (major) => {
  const { newDatabase } = useServer(major);

  /** The schema belongs to `keeper`, who is no superuser. */
  async function create(sql) {
    const db = await newDatabase();
    await db.query(
      `${ROLES}; GRANT CREATE ON DATABASE ${db.database} TO keeper; GRANT ALL ON SCHEMA public TO keeper, clerk;
      CREATE EXTENSION citext; CREATE EXTENSION hstore`,
    );
    const keeper = await db.connect('keeper');
    await keeper.query(postgresFunctions() + sql);
    return { ...db, keeper };
  }

  it.each(designsFor(major))('carries all of %j', async (design) => {
    const integer =
      { smallserial: 'smallint', serial: 'integer', int: 'integer' }[design.integer] ?? 'bigint';
    const schema = describeSchema(design, design.integer, integer);
    const { users, key, oldKey, also } = schema;
    const { keeper, query, dump } = await create(schema.create);
    await query(`SET TIME ZONE 'UTC'; ${schema.fill}`);
    const references = (await query(schema.references)).rows;
    const { rows: old } = await query(
      `SELECT ${key}::text AS id, created::timestamptz AS at FROM ${users} ORDER BY name`,
    );
    const uuids = old.map(({ id, at }) =>
      design.hasTime ? v7From(at, id, namespace) : v8From(id, namespace),
    );
    await keeper.query(ODD_SESSION);
    const keep = design.features.includes('viewOfFunction') ? ['function public.everyone()'] : [];
    const fromInteger = { namespace, time: design.hasTime ? 'created' : undefined };
    let { features } = design;
    if (features.includes('orderDependent') && !(design.hasTime && design.timeRises)) {
      // Where row security hides the rows from the planner, it is the plan that fails.
      const attempt = planRekey(keeper, {
        table: users,
        to: 'uuid',
        also: [also],
        keep,
        ...fromInteger,
      });
      await expect(attempt.then((plan) => keeper.query(plan))).rejects.toThrow(
        /view public.firsts depends.*\nview public.latest depends.*\nview public.running depends/,
      );
      await keeper.query('DROP VIEW latest, firsts, running');
      features = features.filter((each) => each !== 'orderDependent');
    }
    const results = await readResults(query, schema);

    // From the integer, then through both other forms, and back.
    const others = Object.keys(FORMS).filter((each) => each !== design.to);
    const dumps = [];
    for (const [step, to] of [design.to, ...others, design.to].entries()) {
      const { type, made, encode, prefix } = FORMS[to];
      const plan = await planRekey(keeper, {
        table: users,
        to,
        prefix,
        also: [also],
        keep,
        ...(step === 0 && fromInteger),
      });
      await keeper.query(plan);
      // A second run must change nothing.
      await keeper.query(plan);
      dumps.push(dump('--schema-only'));
      if (step < 2) {
        const wanted = describeSchema(
          { ...design, features },
          `${type} DEFAULT ${made}`,
          type,
        ).create;
        const twin = await create(
          `${wanted} ALTER TABLE ${users} ADD ${oldKey} ${integer}; CREATE UNIQUE INDEX ON ${users} (${oldKey}); ${schema.afterOldKey}`,
        );
        expect(dumps[step]).toBe(twin.dump('--schema-only'));
      }
      expect((await query(schema.references)).rows).toEqual(references);
      expect(await readResults(query, schema)).toEqual(results);
      expect(
        (
          await query(
            `SELECT ${key}::text AS id, ${oldKey}::text AS old FROM ${users} ORDER BY name`,
          )
        ).rows,
      ).toEqual(uuids.map((id, i) => ({ id: encode(id), old: old[i].id })));
    }
    expect(dumps[3]).toBe(dumps[0]);
    expect((await keeper.query('SHOW DateStyle')).rows).toEqual([{ DateStyle: 'SQL, DMY' }]);
  });

  it('asks about a generated view or policy, or else keeps its results', async () => {
    const { client, query } = await create(EXPRESSIONS_SCHEMA);
    await query(`SET jit = off; SET ROLE keeper`);
    const steps = [
      { to: 'uuid', namespace },
      { to: 'ulid', namespace, time: 'created' },
      { to: 'typeid', prefix: 'user' },
      { to: 'uuid' },
      { to: 'ulid' },
    ];
    const samples = fc.sample(
      fc.tuple(generated.query, generated.condition),
      steps.length * OBJECTS,
    );
    const tally = { asked: 0, carried: 0 };
    for (const [step, options] of steps.entries()) {
      // The first two steps both start from the integer key.
      await query(
        "BEGIN; UPDATE saved SET (ref, list) = (SELECT min(id::text), jsonb_agg(id) FROM users WHERE name < 'u4')",
      );
      const objects = await createObjects(
        query,
        samples.slice(step * OBJECTS, (step + 1) * OBJECTS),
      );
      const makePlan = () => planRekey(client, { table: 'users', keep: ['saved.ref'], ...options });
      const message = await makePlan().then(
        () => '',
        (error) => error.message,
      );
      const asked = objects.filter(({ label }) => message.includes(`--by-hand '${label}'`));
      const carried = objects.filter((each) => !asked.includes(each));
      await query(asked.map(({ drop }) => drop).join(';'));
      const before = await readObjects(query, carried);
      await query(await makePlan());
      expect(await readObjects(query, carried)).toEqual(before);
      await query(step === 0 ? 'ROLLBACK' : `${carried.map(({ drop }) => drop).join(';')}; COMMIT`);
      tally.asked += asked.length;
      tally.carried += carried.length;
    }
    // Both outcomes must be common, or the test shows nothing.
    expect(Math.min(tally.asked, tally.carried)).toBeGreaterThan(samples.length / 5);
  });
});
