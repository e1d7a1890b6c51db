// A plan must not change what a query returns. `rekey-property.test.ts` checks the same on generated schemas.
import { describe, expect, it } from 'vitest';
import { db, failureOf, namespace, plan, rows, useShop, withoutGuards } from './shop.js';

const SPREAD_TIMES = "UPDATE users SET created = created + id * interval '1 ms'";

describe.each([13, 18])('PostgreSQL %s', (major) => {
  useShop(major);

  describe('operators', () => {
    const EMAILS = `ALTER TABLE users ADD email citext; UPDATE users SET email = name;
    CREATE TABLE banned (email citext); INSERT INTO banned VALUES ('ann'); GRANT SELECT ON banned TO app;`;
    const VIEW =
      'CREATE VIEW public.hits AS SELECT id, name FROM public.users JOIN public.banned USING (email);';

    it.each([
      'NOT EXISTS (SELECT FROM users JOIN banned USING (email) WHERE id = owner)',
      "(SELECT nullif(email, 'ANN') FROM users WHERE id = owner) IS NOT NULL",
      "(SELECT email FROM users WHERE id = owner) IS DISTINCT FROM 'ANN'",
      "(SELECT CASE email WHEN 'ANN' THEN false ELSE true END FROM users WHERE id = owner)",
    ])('keeps a row hidden by %s', async (condition) => {
      await db.exec(`${EMAILS} ALTER TABLE orders ENABLE ROW LEVEL SECURITY;
      CREATE POLICY allowed ON orders USING (${condition})`);
      const sql = await plan();
      await db.exec(`SET LOCAL search_path = ''; ${sql}`);
      expect(await rows('SET LOCAL ROLE app; SELECT cents FROM public.orders')).toEqual([[200]]);
    });

    it("keeps a built-in comparison where the caller's path offers another", async () => {
      await db.exec(`${EMAILS} SET LOCAL search_path = ''; ${VIEW} SET LOCAL search_path = public`);
      await db.exec(await plan());
      expect(await rows('SELECT name FROM hits')).toEqual([]);
    });

    it('fails and names the view if it would use another operator', async () => {
      await db.exec(`${EMAILS} ${VIEW} CREATE DOMAIN address AS citext; CREATE TABLE a (email address, who int REFERENCES users);
      CREATE VIEW twins AS SELECT who FROM a JOIN (SELECT email FROM a) b USING (email);
      CREATE FUNCTION never(address, address) RETURNS bool LANGUAGE sql AS 'SELECT false';
      CREATE OPERATOR = (LEFTARG = address, RIGHTARG = address, FUNCTION = never)`);
      const sql = await plan();
      expect(await failureOf(() => db.exec(sql))).toMatch(
        /view public.twins cannot be carried over: it used .*citext.*address.* --by-hand 'view public.twins'$/,
      );
    });

    it('carries over a condition on a type from a schema that is not on the path', async () => {
      await db.exec(`SET LOCAL search_path = public, ext; ALTER TABLE orders ADD tags hstore;
      CREATE TRIGGER changed AFTER UPDATE ON orders FOR EACH ROW WHEN (old.tags IS DISTINCT FROM new.tags AND new.owner IS NOT NULL)
        EXECUTE FUNCTION suppress_redundant_updates_trigger();
      CREATE VIEW tagged AS SELECT owner, nullif(tags, '') FROM orders; CREATE VIEW above AS TABLE tagged; SET LOCAL search_path = public`);
      const definition = "SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgname = 'changed'";
      const before = await rows(definition);
      await db.exec(await plan());
      expect(await rows(definition)).toEqual(before);
    });
  });

  describe('the order of the keys', () => {
    it.each([
      ['SELECT DISTINCT ON (created) name FROM users ORDER BY created, id DESC', 'DISTINCT ON'],
      ['SELECT name FROM users ORDER BY id LIMIT 1', 'LIMIT'],
      ['SELECT name FROM users ORDER BY created, id::text OFFSET 1', 'LIMIT'],
      ['SELECT n FROM (SELECT id AS k, name AS n FROM users ORDER BY 1) s LIMIT 1', 'LIMIT'],
      ['SELECT name FROM sorted LIMIT 1', 'LIMIT'],
      ['SELECT name FROM sorted ORDER BY "the (key)" LIMIT 1', 'LIMIT'],
      ['SELECT NULL::int UNION SELECT owner FROM orders ORDER BY 1 LIMIT 1', 'LIMIT'],
      ['SELECT sum(cents) FROM orders GROUP BY owner ORDER BY owner LIMIT 1', 'LIMIT'],
      [
        'WITH c AS (SELECT owner o, cents FROM orders) SELECT (SELECT cents FROM c ORDER BY o LIMIT 1)',
        'LIMIT',
      ],
      [
        'SELECT cents FROM orders FULL JOIN (SELECT id AS owner FROM users) u USING (owner) ORDER BY owner LIMIT 1',
        'LIMIT',
      ],
      ['SELECT sum(cents) OVER (ORDER BY owner) FROM orders', 'a window'],
      ['SELECT row_number() OVER () FROM sorted', 'row_number()'],
      ["SELECT string_agg(name, ',' ORDER BY id) FROM users", 'string_agg()'],
      ['SELECT array_agg(name) FROM sorted', 'array_agg()'],
      ['SELECT ARRAY(SELECT name FROM users ORDER BY id)', 'ARRAY'],
      ['SELECT name FROM users WHERE id = (SELECT max(id) FROM users)', 'max()'],
      ['SELECT name FROM users JOIN orders ON id < owner', 'the operator <'],
      ['SELECT name FROM users JOIN orders ON (1, id) > (cents, owner)', 'a row comparison'],
      ['SELECT least(id, owner) FROM users, orders', 'GREATEST or LEAST'],
      ['SELECT name FROM sorted ORDER BY name LIMIT 1'],
      ['SELECT DISTINCT ON (owner) cents FROM orders ORDER BY owner, cents'],
      ['SELECT rank() OVER (PARTITION BY owner ORDER BY cents) FROM orders'],
      ['SELECT cents FROM orders GROUP BY cents ORDER BY count(DISTINCT owner) LIMIT 1'],
      ['SELECT cents FROM orders ORDER BY owner IS NULL, cents LIMIT 1'],
      ['SELECT count(*), max(name) FROM sorted'],
      [
        'SELECT id FROM users ORDER BY (SELECT sum(cents) FROM orders WHERE owner = id), name LIMIT 1',
      ],
      [
        'WITH RECURSIVE r (k, n) AS (SELECT id, 1 FROM users UNION SELECT k, n + 1 FROM r WHERE n < 3) SELECT k FROM r ORDER BY n LIMIT 9',
      ],
    ])('judges %s', async (query, construct) => {
      await db.exec(`CREATE VIEW sorted AS SELECT id AS "the (key)", name FROM users ORDER BY id;
      CREATE VIEW v AS ${query}`);
      const keep = ['view public.sorted', 'view public.v'];
      expect(await failureOf(() => plan({ keep }))).toContain(
        construct
          ? `view public.v depends on the order of the keys, through ${construct}`
          : 'no error',
      );
    });

    it('rejects a policy that picks a row by it', async () => {
      await db.exec(
        'CREATE POLICY p ON orders USING (owner = (SELECT id FROM users ORDER BY id LIMIT 1))',
      );
      await expect(plan()).rejects.toThrow('policy p on public.orders depends on the order');
    });

    it('rejects a check that compares keys, if the plan would not validate it', async () => {
      await db.exec(`ALTER TABLE users ADD boss int REFERENCES users;
        ALTER TABLE users ADD CONSTRAINT senior CHECK (boss < id) NOT VALID`);
      await expect(plan()).rejects.toThrow('check senior on public.users depends on the order');
    });

    it('allows a dependent view while the times keep the order, and checks again in the plan', async () => {
      await db.exec('CREATE VIEW latest AS SELECT name FROM users ORDER BY id DESC LIMIT 1');
      expect(await failureOf(() => plan({ time: 'created' }))).toContain('view public.latest');
      await db.exec(SPREAD_TIMES);
      const sql = await plan({ time: 'created' });
      expect(sql).not.toContain('THE ORDER');
      expect(
        await failureOf(() =>
          db.exec(`UPDATE users SET created = '2019-01-01' WHERE id = 3; ${sql}`),
        ),
      ).toContain('view public.latest depends on the order');
      await db.exec(sql);
      await db.exec(await plan({ to: 'ulid', namespace: undefined }));
      expect(await rows('TABLE latest')).toEqual([['Cy']]);
    });

    it.each([{ to: 'uuid' }, { to: 'ulid' }, { to: 'typeid', prefix: 'user' }])(
      'keeps the order of rows that one statement inserts after a plan with %j',
      async (options) => {
        await db.exec(SPREAD_TIMES);
        await db.exec(await plan({ ...options, time: 'created' }));
        const names = Array.from({ length: 200 }, (_, i) => `${i}`);
        await db.exec(`INSERT INTO users (name) SELECT unnest('{${names}}'::text[])`);
        expect((await rows('SELECT name FROM users ORDER BY id OFFSET 3')).flat()).toEqual(names);
      },
    );

    it('asks about a plain sort only if the order changes, and says that it does', async () => {
      await db.exec(`CREATE VIEW sorted AS SELECT name FROM users ORDER BY id; ${SPREAD_TIMES}`);
      const kept = await plan({ time: 'created' });
      expect([
        await failureOf(plan),
        await failureOf(() =>
          db.exec(`UPDATE users SET created = '2019-01-01' WHERE id = 3; ${kept}`),
        ),
      ]).toEqual(Array(2).fill(expect.stringContaining("--keep 'view public.sorted'")));
      expect(await plan({ keep: ['view public.sorted'] })).toContain(
        'THE ORDER OF THE ROWS BY KEY CHANGES',
      );
    });
  });

  describe('byHand', () => {
    const FUNCTION = `CREATE FUNCTION total() RETURNS bigint RETURN (SELECT sum(cents) FROM orders WHERE owner IS NOT NULL);
    REVOKE ALL ON FUNCTION total FROM PUBLIC;`;
    const CAN_CALL = "SELECT total(), has_function_privilege('app', 'total()', 'EXECUTE')";
    const NEW_USER = 'INSERT INTO users DEFAULT VALUES RETURNING code';

    it.each([
      [
        'policy tenant on public.orders',
        `ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE POLICY everyone ON orders USING (true);
      CREATE POLICY tenant ON orders AS RESTRICTIVE USING (owner = current_setting('app.user')::int)`,
        ["'app.user'::text))::integer", "'app.user'::text))::uuid"],
        "SELECT set_config('app.user', id::text, true) FROM users WHERE name = 'Bob'; SET LOCAL ROLE app; SELECT cents FROM orders",
        [[200]],
      ],
      [
        'view public.latest',
        `CREATE VIEW latest AS SELECT id, name FROM users ORDER BY id DESC LIMIT 1;
      CREATE VIEW above AS SELECT name FROM latest; GRANT SELECT ON latest, above TO app`,
        [/ORDER BY (?:users\.)?id DESC/, 'ORDER BY old_id DESC'],
        'SET LOCAL ROLE app; SELECT name FROM latest UNION ALL TABLE above',
        [['Cy'], ['Cy']],
      ],
      [
        'materialized view public.totals',
        `CREATE MATERIALIZED VIEW totals AS SELECT owner, cents::text FROM orders; CREATE UNIQUE INDEX ON totals (owner);
      CREATE VIEW above AS TABLE totals; GRANT SELECT ON totals TO app; ALTER TABLE orders ENABLE ROW LEVEL SECURITY;
      CREATE POLICY small ON orders USING (cents < 150); ALTER MATERIALIZED VIEW totals OWNER TO app`,
        [],
        "SELECT name, to_regclass('totals_owner_idx')::text FROM above JOIN users ON id = owner",
        [['Ann', 'totals_owner_idx']],
      ],
      ...[
        "currval('users_id_seq')",
        "currval('users_id_seq'::text)",
        "currval(pg_get_serial_sequence('users', 'id'))",
        'lastval()',
      ].map((call) => [
        'default of public.users.code',
        `ALTER TABLE users ADD code text; ALTER TABLE users ALTER code SET DEFAULT 'U-' || ${call}; SELECT setval('users_id_seq', 3)`,
        [/'U-'::text \|\| .*;/, "'U-' || nextval('users_id_seq'));"],
        NEW_USER,
        [['U-4']],
      ]),
      [
        'view public.counter',
        'CREATE VIEW counter AS SELECT last_value FROM users_id_seq',
        [/SELECT \S*last_value\s+FROM public.users_id_seq/, 'SELECT count(*) FROM users'],
        'TABLE counter',
        [['3']],
      ],
      [
        'default of public.orders.owner',
        'ALTER TABLE orders ALTER owner SET DEFAULT 2',
        ['SET DEFAULT 2', `SET DEFAULT ids.uuid_v8_from('2', '${namespace}')`],
        'INSERT INTO orders (cents) VALUES (5); SELECT name FROM orders JOIN users ON id = owner WHERE cents = 5',
        [['Bob']],
      ],
      [
        `check "it's" on public.orders`,
        `ALTER TABLE orders ADD CONSTRAINT "it's" CHECK (owner > 0)`,
        ['owner > 0', 'owner IS NOT NULL'],
        "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conname = 'it''s'",
        [['CHECK ((owner IS NOT NULL))']],
      ],
      [
        'rule cascades on table public.users',
        'CREATE RULE cascades AS ON DELETE TO users DO DELETE FROM orders WHERE owner = old.id',
        [],
        "DELETE FROM users WHERE name = 'Ann'; SELECT cents FROM orders",
        [[200]],
      ],
      [
        'statistics object public.s',
        'CREATE STATISTICS s ON id, name FROM users; ALTER STATISTICS s SET STATISTICS 7',
        [],
        'SELECT stxstattarget FROM pg_statistic_ext',
        [[7]],
      ],
      [
        'trigger late on table public.orders',
        `CREATE CONSTRAINT TRIGGER late AFTER UPDATE OF owner ON orders DEFERRABLE FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger();
      ALTER TABLE orders DISABLE TRIGGER late`,
        [],
        "SELECT tgenabled, tgdeferrable FROM pg_trigger WHERE tgname = 'late'",
        [['D', true]],
      ],
      // Parsed function bodies need PostgreSQL 14.
      ...(major > 13 ? [FUNCTION, `${FUNCTION} CREATE VIEW caller AS SELECT total()`] : []).map(
        (schema) => ['function public.total()', schema, [], CAN_CALL, [['300', false]]],
      ),
      [
        `${major > 14 ? 'default value for ' : ''}column known of table public.orders`,
        'ALTER TABLE orders ADD known bool GENERATED ALWAYS AS (owner IS NOT NULL) STORED',
        [],
        'SELECT known FROM orders',
        [[true], [true]],
      ],
    ])(
      'replaces %s inside the plan',
      async (label, schema, [from = '', to = ''], query, expected) => {
        await db.exec(schema);
        expect(await failureOf(plan)).toContain(`--by-hand '${label.replace("'", "'\\''")}'`);
        const sql = await plan({ byHand: [label] });
        expect(await failureOf(() => db.exec(sql))).toContain(`Edit the definition of ${label}`);
        await db.exec(withoutGuards(sql).replace(from, to));
        expect(await rows(query)).toEqual(expected);
      },
    );

    it.each([
      ['', [false, false, 'app']],
      ['GRANT EXECUTE ON FUNCTION name_of TO "50%" WITH GRANT OPTION;', [false, true, 'app']],
    ])(
      'leaves a function exactly the rights that it has when the plan runs: %s',
      async (grant, expected) => {
        // Before PostgreSQL 14, a body is always text.
        const body = 'SELECT name FROM users WHERE id = $1';
        await db.exec(`CREATE ROLE "50%"; CREATE ROLE guest; GRANT CREATE ON SCHEMA public TO app;
        ALTER DEFAULT PRIVILEGES GRANT EXECUTE ON FUNCTIONS TO guest;
        CREATE FUNCTION name_of(int) RETURNS text LANGUAGE sql SECURITY DEFINER ${major > 13 ? `BEGIN ATOMIC ${body}; END` : `AS '${body}'`}`);
        const sql = await plan({ byHand: ['function public.name_of(integer)'] });
        await db.exec(
          `REVOKE ALL ON FUNCTION name_of FROM PUBLIC, guest; ALTER FUNCTION name_of OWNER TO app; ${grant}`,
        );
        await db.exec(
          withoutGuards(sql).replace(
            /(?<=CREATE OR REPLACE FUNCTION public.name_of\()integer/,
            'uuid',
          ),
        );
        expect(
          await rows(`SELECT has_function_privilege('guest', oid, 'EXECUTE'), has_function_privilege('50%', oid, 'EXECUTE WITH GRANT OPTION'),
          proowner::regrole::text, name_of((SELECT id FROM users WHERE old_id = 2)) FROM pg_proc WHERE proname = 'name_of'`),
        ).toEqual([[...expected, 'Bob']]);
      },
    );

    it('replaces a function together with the policy that calls it', async () => {
      await db.exec(`CREATE VIEW names AS SELECT id, name FROM users; GRANT SELECT ON names TO app;
        CREATE FUNCTION is_bob(who int) RETURNS bool LANGUAGE sql AS $$ SELECT name = 'Bob' FROM names WHERE id = who $$;
        ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE POLICY bob ON orders USING (is_bob(owner))`);
      const byHand = ['function public.is_bob(integer)', 'policy bob on public.orders'];
      const sql = withoutGuards(await plan({ byHand })).replace('(who integer)', '(who uuid)');
      expect(await failureOf(() => db.exec(sql.replace('id = who', 'id = whom')))).toContain(
        'function public.is_bob(integer) cannot be carried over: column "whom"',
      );
      await db.exec(sql);
      expect(
        await rows("SET LOCAL ROLE app; SELECT cents, to_regprocedure('is_bob(int)') FROM orders"),
      ).toEqual([[200, null]]);
    });

    it('rejects a name that matches no object', async () => {
      await expect(plan({ byHand: ['view nothing'] })).rejects.toThrow(
        /view nothing names no object.*index public.users_pkey/,
      );
    });
  });

  describe('settings', () => {
    it('rejects local times that are in the future in UTC, until their zone is named', async () => {
      await db.exec(`SET LOCAL TIME ZONE 'Asia/Tokyo'; ALTER TABLE users ADD at timestamp DEFAULT localtimestamp;
        UPDATE users SET at = at - (9 - id) * interval '1 minute'`);
      expect(await failureOf(() => plan({ time: 'at' }))).toMatch(/in the future.*--time-zone/);
      const sql = await plan({ time: 'at', timeZone: 'Asia/Tokyo' });
      expect(
        await failureOf(() => db.exec(`UPDATE users SET at = at + interval '1 hour'; ${sql}`)),
      ).toContain('in the future');
      await db.exec(`${sql} INSERT INTO users (name) VALUES ('Di')`);
      expect((await rows('SELECT name FROM users ORDER BY id')).join()).toBe('Ann,Bob,Cy,Di');
    });

    it('says where it looked for a missing table', async () => {
      await db.exec('SET LOCAL search_path = ext');
      await expect(plan()).rejects.toThrow(/The database is ".+", and the search path is ext\./);
    });

    it('runs event triggers and index functions that rely on the search path', async () => {
      await db.exec(`CREATE TABLE ddl (tag text); CREATE FUNCTION inner_part(int) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT $1';
      CREATE FUNCTION outer_part(int) RETURNS int IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN inner_part($1); END';
      ALTER TABLE orders ADD CHECK (owner IS NULL OR outer_part(cents) > 0), ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
      ${major < 17 ? 'CREATE INDEX ON orders (outer_part(cents));' : ''} CREATE VIEW owners AS SELECT owner FROM orders;
      CREATE FUNCTION log_ddl() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO ddl VALUES (tg_tag); END';
      CREATE EVENT TRIGGER log_ddl ON ddl_command_end EXECUTE FUNCTION log_ddl()`);
      await db.exec(await plan({ time: 'created' }));
      expect(await rows("SELECT tag FROM ddl WHERE tag = 'CREATE VIEW'")).toEqual([
        ['CREATE VIEW'],
      ]);
    });

    it("keeps the disabled state of a foreign key's triggers", async () => {
      await db.exec(`CREATE TABLE events (who int REFERENCES users, day int) PARTITION BY LIST (day);
      CREATE TABLE monday PARTITION OF events FOR VALUES IN (1); CREATE TABLE tuesday PARTITION OF events FOR VALUES IN (2);
      ALTER TABLE orders DISABLE TRIGGER ALL; ALTER TABLE monday DISABLE TRIGGER ALL`);
      const states =
        'SELECT tgrelid::regclass::text, tgfoid::regproc::text, tgenabled FROM pg_trigger WHERE tgisinternal ORDER BY 1, 2, 3';
      const before = await rows(states);
      await db.exec(await plan());
      expect(await rows(states)).toEqual(before);
    });

    it.each(major < 18 ? ['NOT VALID'] : ['NOT VALID', 'NOT ENFORCED'])(
      "keeps a partition's own check where its parent's is %s",
      async (state) => {
        const check = 'ADD CONSTRAINT known CHECK (who IS NOT NULL)';
        await db.exec(`CREATE TABLE events (who int REFERENCES users, day int) PARTITION BY LIST (day);
          CREATE TABLE early PARTITION OF events FOR VALUES IN (1); CREATE TABLE plain PARTITION OF events FOR VALUES IN (2);
          CREATE TABLE late PARTITION OF events FOR VALUES IN (3) PARTITION BY LIST (day); CREATE TABLE leaf PARTITION OF late DEFAULT;
          ALTER TABLE early ${check}; ALTER TABLE late ${check}; ALTER TABLE events ${check} ${state}`);
        const checks = `SELECT conrelid::regclass::text, pg_get_constraintdef(oid), coninhcount, conislocal
          FROM pg_constraint WHERE conname = 'known' ORDER BY 1`;
        const before = await rows(checks);
        await db.exec(await plan());
        expect(await rows(checks)).toEqual(before);
      },
    );

    it("keeps a text key's storage and compression", async () => {
      await db.exec(await plan({ to: 'ulid' }));
      await db.exec(`ALTER TABLE users ALTER id SET STORAGE PLAIN; ALTER TABLE orders ALTER owner SET STORAGE MAIN;
      ${major > 13 ? 'ALTER TABLE orders ALTER owner SET COMPRESSION pglz' : ''}`);
      const settings = `SELECT attstorage, to_jsonb(a) ->> 'attcompression' FROM pg_attribute a
      WHERE attrelid IN ('users'::regclass, 'orders'::regclass) ORDER BY attname`;
      const before = await rows(settings);
      await db.exec(await plan({ to: 'typeid', prefix: 'user', namespace: undefined }));
      expect(await rows(settings)).toEqual(before);
    });

    it('keeps the statistics settings of expression indexes, and collects their statistics again', async () => {
      await db.exec(`CREATE INDEX rebuilt ON orders (owner, (cents + 1)); CREATE INDEX unrelated ON orders ((cents + 2));
      ALTER INDEX rebuilt ALTER 2 SET STATISTICS 7; ALTER INDEX unrelated ALTER 1 SET STATISTICS 8;
      ANALYZE orders`);
      const settings = `SELECT tablename, attstattarget FROM pg_stats JOIN pg_attribute USING (attname)
      WHERE tablename IN ('rebuilt', 'unrelated') AND attrelid = to_regclass(tablename::text) ORDER BY 1`;
      await db.exec(await plan());
      expect(await rows(settings)).toEqual([
        ['rebuilt', 7],
        ['unrelated', 8],
      ]);
    });
  });
});
