// The properties of `planRekey`. A plan leaves the schema that the same DDL would have created with
// the new key, as `pg_dump` shows it. Every row refers to the same row as before, and every table and
// view returns the same rows, both to a superuser and to a role that row security applies to.
import { typeIdFromUuid } from '@ids/typed';
import { uuidToULID } from '@ids/ulid';
import { v7From, v8From } from '@ids/uuid';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { planRekey } from '../src/rekey/index.js';
import { describeSchema, designs, EVERY_FEATURE } from './schemas.js';
import { useServer } from './server.js';

const namespace = '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90';
const TEXT = 'text COLLATE "C"';
const FORMS = {
  uuid: { type: 'uuid', made: 'ids.uuid_v7()', encode: (id) => id },
  ulid: { type: TEXT, made: 'ids.ulid()', encode: uuidToULID },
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
const DESIGNS = [
  whole,
  { ...whole, ending: `'"\n$ids$\\%`, to: 'typeid', timeRises: false },
  ...fc.sample(designs, 10),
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

  it.each(DESIGNS)('carries all of %j', async (design) => {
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
    const fromInteger = { namespace, time: design.hasTime ? 'created' : undefined };
    let { features } = design;
    if (features.includes('orderDependent') && !(design.hasTime && design.timeRises)) {
      // Where row security hides the rows from the planner, it is the plan that fails.
      const attempt = planRekey(keeper, { table: users, to: 'uuid', also: [also], ...fromInteger });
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
});
