// What `planRekey` rejects. `system/` has the properties, on real servers.
import { PGlite } from '@electric-sql/pglite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { planRekey } from '../src/rekey/index.js';

const db = new PGlite();
const namespace = '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90';
const USERS = { table: 'users', to: 'uuid', time: 'created', namespace };
const TEAMS = {
  table: 'teams',
  to: 'typeid',
  prefix: 'team',
  time: undefined,
  namespace: undefined,
};
const TAGS = { ...TEAMS, table: 'tags' };
const plan = (options) => planRekey(db, { ...USERS, ...options });

beforeAll(() =>
  db.exec(`${postgresFunctions()} CREATE ROLE app;
    CREATE TABLE users (id serial PRIMARY KEY, name text, created timestamptz DEFAULT now());
    CREATE TABLE orders (owner int REFERENCES users); CREATE TABLE audit (who int, note text);
    CREATE TABLE teams (id uuid PRIMARY KEY DEFAULT gen_random_uuid()); CREATE TABLE tags (id text PRIMARY KEY);
    INSERT INTO users DEFAULT VALUES; INSERT INTO teams DEFAULT VALUES; INSERT INTO tags VALUES (ids.typeid('tag'))`),
);
beforeEach(() => db.exec('BEGIN'));
afterEach(() => db.exec('ROLLBACK'));
afterAll(() => db.close());

it.each([
  ['', { table: 'Users2' }, 'Users2 names no table'],
  ['', { also: ['audit'] }, 'Write it as table.column'],
  ['', { also: ['audit.whom'] }, 'public.audit has no column whom'],
  ['', { also: ['audit."user'] }, 'is not a name in SQL'],
  ['', { also: ['audit.note'] }, 'column public.audit.note is of type text'],
  ['', { table: 'audit' }, 'no primary key of one column'],
  ['', { time: 'name' }, 'must be a timestamp or a date'],
  ['', { time: 'Created' }, 'has no column Created'],
  ['', { namespace: undefined }, 'needs a namespace'],
  ['', { namespace: 'users' }, 'namespace must be a UUID'],
  ['', { to: 'typeid' }, 'prefix must be'],
  ['', { to: 'nanoid' }, 'to must be'],
  ['', { prefix: 'user' }, 'left out for a uuid'],
  ['', { tiem: 'created' }, 'unknown option "tiem"'],
  ['', { keep: 'view v' }, 'keep must be an array'],
  ['', { keep: ['view public.v'] }, '--keep view public.v names no object'],
  ['', { keep: ['orders.owner'] }, 'column public.orders.owner changes with the key'],
  ['', { keep: ['index public.users_pkey'], byHand: ['index public.users_pkey'] }, 'Choose one'],
  ['', { schema: 'other' }, 'ids sql postgres'],
  ['', { ...TEAMS, namespace }, 'keeps its 128 bits'],
  ['', { ...TEAMS, to: 'uuid', prefix: undefined }, 'is a uuid already'],
  [
    'INSERT INTO audit VALUES (9)',
    { also: ['audit.who'] },
    'column public.audit.who holds 9, an orphan',
  ],
  ['UPDATE users SET created = NULL', {}, 'whose key is 1 has no time'],
  ["UPDATE users SET created = '1969-12-31'", {}, 'has a time before 1970'],
  ["UPDATE users SET created = 'infinity'", {}, 'has a time in the future'],
  ['', { timeZone: 'Asia/Tokyo' }, 'has a time zone already'],
  ['', { time: undefined, timeZone: 'UTC' }, 'timeZone must be left out'],
  ...['+09:00', 'UTC+9', 'JST', 'CET', 'Asia/Tokio'].map((timeZone) => [
    'ALTER TABLE users ALTER created TYPE timestamp',
    { timeZone },
    "must be a zone's full name",
  ]),
  ["INSERT INTO tags VALUES ('red')", TAGS, 'whose key is red has a key that is no ULID'],
  ["INSERT INTO tags VALUES (ids.typeid('label'))", TAGS, 'has another prefix'],
  [
    'CREATE TABLE files (record_type text, record_id int)',
    { also: ['files.record_id'] },
    'column public.files.record_id has a type column',
  ],
  [
    'CREATE STATISTICS s ON id, name FROM users; CREATE VIEW next AS SELECT id + 1 FROM users',
    {},
    'view public.next needs',
  ],
  ['ALTER TABLE users ADD old_id int', {}, 'that name is taken'],
  ['ALTER TABLE orders ALTER owner SET DEFAULT 1', {}, 'column public.orders.owner has a default'],
  [
    'ALTER TABLE orders ADD twice int GENERATED ALWAYS AS (owner * 2) STORED',
    {},
    'column twice of table public.orders',
  ],
  [
    'ALTER TABLE orders ADD CONSTRAINT positive CHECK (owner > 0)',
    {},
    "check positive on public.orders needs the key's old type",
  ],
  ['CREATE INDEX shard ON orders ((owner % 8))', {}, 'index public.shard needs'],
  [
    'CREATE VIEW small AS SELECT id::smallint FROM users',
    { to: 'ulid' },
    "view public.small needs the key's old form, and the key becomes a ULID of type text.",
  ],
  ...[
    [{}, 'uuid = integer'],
    [{ to: 'typeid', prefix: 'user' }, 'text = integer'],
  ].map(([options, operator]) => [
    'CREATE VIEW first AS SELECT name FROM users WHERE id = 1',
    options,
    `view public.first needs the key's old type (operator does not exist: ${operator}).`,
  ]),
  [
    'CREATE VIEW a AS SELECT id AS n FROM users; CREATE VIEW b AS SELECT n + 1 FROM a',
    {},
    'view public.b needs',
  ],
  [
    'CREATE VIEW seen AS SELECT name FROM users JOIN audit ON id = who',
    {},
    'view public.seen needs',
  ],
  [
    "CREATE POLICY own ON orders USING (owner = current_setting('a.b')::int)",
    {},
    'policy own on public.orders needs',
  ],
  [
    "CREATE POLICY admin ON orders USING (owner::text IN ('1', '2'))",
    {},
    'policy admin on public.orders contains a key',
  ],
  [
    'CREATE TRIGGER t AFTER INSERT ON orders FOR EACH ROW WHEN (new.owner > 5) EXECUTE FUNCTION suppress_redundant_updates_trigger()',
    {},
    'trigger t on public.orders needs',
  ],
  [
    "ALTER TABLE tags ADD CONSTRAINT form CHECK (ids.is_typeid(id, 'tag'))",
    TAGS,
    "check form on public.tags needs the key's old form, and the key becomes a TypeID of type text.",
  ],
  ['CREATE MATERIALIZED VIEW kept AS SELECT id FROM users', {}, 'materialized view public.kept'],
  [
    'CREATE RULE r AS ON DELETE TO users DO DELETE FROM orders WHERE owner = old.id',
    {},
    'rule r on table public.users',
  ],
  ['CREATE STATISTICS s ON id, name FROM users', {}, 'statistics object public.s'],
  ['CREATE FUNCTION f() RETURNS int RETURN (SELECT max(id) FROM users)', {}, 'function public.f()'],
  ['CREATE TABLE history (was users[])', {}, 'column was of table public.history'],
  ['CREATE TABLE admins () INHERITS (users)', {}, 'table public.users takes part in INHERITS'],
  [
    'CREATE TABLE p (owner int REFERENCES users) PARTITION BY HASH (owner)',
    {},
    'column public.p.owner is a partition key',
  ],
  [
    'CREATE TABLE firms (id int PRIMARY KEY); ALTER TABLE orders ADD FOREIGN KEY (owner) REFERENCES firms',
    {},
    'also refers to public.firms',
  ],
  [
    'GRANT INSERT ON users TO app; REVOKE USAGE ON SCHEMA ids FROM PUBLIC',
    {},
    'GRANT USAGE ON SCHEMA ids TO app;',
  ],
  [
    'GRANT INSERT ON users TO app; REVOKE ALL ON FUNCTION ids.uuid_v7 FROM PUBLIC',
    {},
    'GRANT EXECUTE ON FUNCTION ids.uuid_v7 TO app;',
  ],
  [
    'CREATE VIEW v AS SELECT id FROM users; GRANT SELECT ON v TO app WITH GRANT OPTION; SET ROLE app; GRANT SELECT ON v TO PUBLIC; RESET ROLE',
    {},
    'view public.v has a grant',
  ],
])('after %j, rejects %j', async (sql, options, message) => {
  await db.exec(sql);
  await expect(plan(options)).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(message),
  });
});

it("keeps the user's own default and a policy's cast, there and back", async () => {
  await db.exec("CREATE POLICY own ON teams USING (id::text = current_setting('app.team'))");
  const state = async () =>
    (
      await db.query(`SELECT id, qual, column_default FROM teams, pg_policies, information_schema.columns
    WHERE table_name = 'teams'`)
    ).rows;
  const before = await state();
  const keep = ['policy own on public.teams'];
  await db.exec(await plan({ ...TEAMS, keep }));
  expect((await state())[0].column_default).toBe(
    "ids.uuid_to_typeid('team'::text, gen_random_uuid())",
  );
  await db.exec(await plan({ ...TEAMS, to: 'uuid', prefix: undefined, keep }));
  expect(await state()).toEqual(before);
});

it('changes a key of a plain domain, and rejects one whose rule would be lost', async () => {
  await db.exec(
    'CREATE DOMAIN id_text AS text COLLATE "C"; ALTER TABLE tags ALTER id TYPE id_text',
  );
  const sql = await plan(TAGS);
  await db.exec("SAVEPOINT plain; ALTER DOMAIN id_text ADD CHECK (VALUE <> '')");
  await expect(plan(TAGS)).rejects.toThrow('is of type public.id_text');
  await db.exec(`ROLLBACK TO plain; ${sql}`);
  expect((await db.query('TABLE tags')).rows[0].id).toMatch(/^team_/);
});

it('keeps a sequence that another table draws from', async () => {
  await db.exec(`CREATE TABLE guests (id int DEFAULT nextval('users_id_seq'))`);
  await db.exec(await plan());
  expect(
    (await db.query('INSERT INTO guests DEFAULT VALUES RETURNING id')).rows[0].id,
  ).toBeGreaterThan(1);
});

it("leaves the settings of the caller's transaction as they were", async () => {
  const settings = async () => (await db.query('SELECT name, setting FROM pg_settings')).rows;
  await db.exec("SET LOCAL search_path = public, ids; SET LOCAL TIME ZONE 'Asia/Tokyo'");
  const before = await settings();
  const sql = await plan();
  await db.exec(sql + sql);
  expect(await settings()).toEqual(before);
});
