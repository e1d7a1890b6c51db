// The law of `planRekey`, with `pg_dump` as the judge: a plan leaves the schema that the same DDL
// would have made with the new key, and every row refers to the row that it did.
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
  uuid: { type: 'uuid', made: 'ids.uuid_v7()', spell: (id) => id },
  ulid: { type: TEXT, made: 'ids.ulid()', spell: uuidToULID },
  typeid: {
    type: TEXT,
    made: "ids.typeid('user')",
    spell: (id) => typeIdFromUuid('user', id),
    prefix: 'user',
  },
};
const ROLES = `DO $$ BEGIN CREATE ROLE reader; CREATE ROLE clerk; CREATE ROLE keeper LOGIN IN ROLE clerk;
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
  to: 'uuid',
};
const DESIGNS = [
  whole,
  { ...whole, ending: `'"\n$ids$\\%`, to: 'typeid' },
  ...fc.sample(designs, 10),
];

describe.each([13, 18])('PostgreSQL %s', (major) => {
  const { newDatabase } = useServer(major);

  /** The schema belongs to `keeper`, who is no superuser. */
  async function create(sql) {
    const db = await newDatabase();
    await db.query(
      `${ROLES}; GRANT CREATE ON DATABASE ${db.database} TO keeper; GRANT ALL ON SCHEMA public TO keeper, clerk`,
    );
    const keeper = await db.connect('keeper');
    await keeper.query(postgresFunctions() + sql);
    return { ...db, keeper };
  }

  it.each(DESIGNS)('carries all of %j', async (design) => {
    const integer =
      { smallserial: 'smallint', serial: 'integer', int: 'integer' }[design.integer] ?? 'bigint';
    const { users, key, oldKey, also, ...schema } = describeSchema(design, design.integer, integer);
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

    // From the integer, then through both other forms, and back.
    const others = Object.keys(FORMS).filter((each) => each !== design.to);
    const dumps = [];
    for (const [step, to] of [design.to, ...others, design.to].entries()) {
      const { type, made, spell, prefix } = FORMS[to];
      const fromInteger = step === 0 && { namespace, time: design.hasTime ? 'created' : undefined };
      const plan = await planRekey(keeper, {
        table: users,
        to,
        prefix,
        also: [also],
        ...fromInteger,
      });
      await keeper.query(plan);
      // A second run must change nothing.
      await keeper.query(plan);
      dumps.push(dump('--schema-only'));
      if (step < 2) {
        const wanted = describeSchema(design, `${type} DEFAULT ${made}`, type).create;
        const twin = await create(
          `${wanted} ALTER TABLE ${users} ADD ${oldKey} ${integer}; CREATE UNIQUE INDEX ON ${users} (${oldKey}); ${schema.afterOldKey}`,
        );
        expect(dumps[step]).toBe(twin.dump('--schema-only'));
      }
      expect((await query(schema.references)).rows).toEqual(references);
      expect(
        (
          await query(
            `SELECT ${key}::text AS id, ${oldKey}::text AS old FROM ${users} ORDER BY name`,
          )
        ).rows,
      ).toEqual(uuids.map((id, i) => ({ id: spell(id), old: old[i].id })));
    }
    expect(dumps[3]).toBe(dumps[0]);
    expect((await keeper.query('SHOW DateStyle')).rows).toEqual([{ DateStyle: 'SQL, DMY' }]);
  });
});
