// What the planner asks about, and what it carries over unasked. It reads docs/rekey.md.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { db, failureOf, plan, rows, useShop, withoutGuards } from './shop.js';

/** The labels that the planner's error offers to keep. */
const undecided = async (options) =>
  (await failureOf(() => plan(options))).match(/(?<=--keep ')[^']*/g) ?? [];

/** The items under the heading of the plan's comment that starts with these words. */
function listed(sql, heading) {
  const section = sql.split('\n--\n').find((each) => each.startsWith(`-- ${heading}`)) ?? '';
  return [...section.split('\nDO ')[0].matchAll(/^-- {3}(.*)/gm)].map(([, item]) => item);
}

describe.each([13, 18])('PostgreSQL %s', (major) => {
  useShop(major);

  describe('uses of the key', () => {
    it('needs no flag for the safe uses', async () => {
      const queries = [
        'SELECT * FROM users LEFT JOIN orders ON id = owner WHERE owner IS NOT NULL',
        'SELECT owner, count(owner), count(DISTINCT owner) AS n, count(o.*) AS m FROM orders o GROUP BY owner',
        'SELECT grouping(owner), sum(cents) FILTER (WHERE owner IS NULL) FROM orders GROUP BY ROLLUP (owner)',
        'SELECT DISTINCT owner, count(owner) OVER (PARTITION BY owner ORDER BY cents) FROM orders',
        'SELECT id FROM users EXCEPT SELECT owner FROM orders UNION ALL SELECT id FROM users',
        'SELECT name FROM users WHERE id IN (SELECT owner FROM orders) OR id <> ALL (SELECT owner FROM orders)',
        'SELECT name FROM users WHERE (id, 100) IN (SELECT owner, cents FROM orders)',
        'SELECT name FROM users WHERE EXISTS (SELECT * FROM orders WHERE owner IS NOT DISTINCT FROM id)',
        'SELECT (SELECT id FROM users WHERE name = cents::text) = owner AS is_named FROM orders',
        'SELECT coalesce(owner, id), nullif(id, owner), num_nulls(id, cents), CASE WHEN cents > 1 THEN id ELSE owner END FROM users, orders',
        'SELECT * FROM orders FULL JOIN (SELECT id AS owner FROM users) u USING (owner)',
        'WITH RECURSIVE r (a, b) AS (SELECT id, id FROM users UNION SELECT b, owner FROM r JOIN orders ON a = owner) TABLE r',
        'SELECT * FROM (SELECT owner, sum(cents) FROM orders GROUP BY owner ORDER BY 2 LIMIT 2) s LIMIT 1',
        'SELECT id FROM users UNION ALL SELECT owner FROM orders LIMIT 1',
        'SELECT count(owner) FROM orders GROUP BY cents LIMIT 1',
        'SELECT avg(n), array_agg(n ORDER BY n) FROM (SELECT sum(cents) AS n FROM orders GROUP BY owner) s',
        'SELECT rank() OVER (ORDER BY sum(cents)), array_agg(cents) FROM orders GROUP BY owner',
        'SELECT to_jsonb(n), id FROM users, LATERAL (SELECT name AS x) n ORDER BY name',
      ];
      await db.exec(`${queries.map((query, i) => `CREATE VIEW v${i} AS ${query};`).join('')}
        CREATE TABLE big (who bigint REFERENCES users, whom int REFERENCES users, CHECK (who <> whom));
        CREATE TABLE products (id int PRIMARY KEY, quantity int, max_users int); INSERT INTO products VALUES (2, 3, 3);
        CREATE POLICY p ON orders USING (EXISTS (SELECT FROM big WHERE who = owner))`);
      expect(await failureOf(async () => db.exec(await plan()))).toBe('no error');
    });

    const USES = [
      [
        "SELECT name FROM users WHERE id::text <> current_setting('a.b')",
        'converts the key to text',
      ],
      ["SELECT owner || '' AS x FROM orders", 'converts the key to text|applies'],
      ["SELECT cents FROM orders WHERE '[2]' @> to_jsonb(owner)", 'passes the key to to_jsonb'],
      ['SELECT to_jsonb(u) FROM users u', 'uses a whole row'],
      ['SELECT name FROM users u WHERE u IS NOT NULL', 'uses a whole row'],
      ['SELECT to_jsonb(s) FROM (SELECT owner FROM orders) s', 'uses a whole row'],
      ['SELECT to_jsonb(j) FROM (orders CROSS JOIN generate_series(1, 2)) j', 'uses a whole row'],
      ['SELECT to_jsonb(anyone())', 'uses a whole row'],
      ['SELECT md5(id::text) FROM anyone()', 'converts the key to text'],
      ['SELECT array_agg(owner) FROM orders', 'passes the key to array_agg'],
      ['SELECT ARRAY(SELECT owner FROM orders)', 'puts the key in an array'],
      ['SELECT lag(owner) OVER (ORDER BY cents) FROM orders', 'passes the key to lag'],
      [
        'SELECT name FROM users WHERE id IN (SELECT owner FROM orders WHERE concat(id) = name)',
        'passes the key to concat',
      ],
      ['SELECT x FROM users, LATERAL (VALUES (id), (id)) v (x)', 'uses the key in an expression'],
      [
        "WITH RECURSIVE r (a, b) AS (SELECT id, id FROM users UNION SELECT b, a FROM r WHERE concat(b) <> '') SELECT count(*) FROM r",
        'passes the key to concat',
      ],
      ...[
        'SELECT sum(cents) FROM orders GROUP BY owner LIMIT 1',
        'SELECT DISTINCT owner, cents FROM orders OFFSET 1',
        'SELECT count(*) OVER (PARTITION BY owner) FROM orders LIMIT 1',
        'SELECT id FROM users UNION SELECT owner FROM orders UNION ALL SELECT id FROM users LIMIT 1',
        'WITH c AS (SELECT sum(cents) FROM orders GROUP BY owner) SELECT * FROM (TABLE c) s LIMIT 1',
        'SELECT array_agg(n) FROM (SELECT sum(cents) AS n FROM orders GROUP BY owner) s',
        'SELECT ARRAY(SELECT sum(cents) FROM orders GROUP BY owner)',
        'SELECT row_number() OVER (), sum(cents) FROM orders GROUP BY owner',
      ].map((query) => [query, 'grouped by the key, with no ORDER BY']),
      ['SELECT name FROM users ORDER BY id', 'sorts or compares keys'],
      ['SELECT id::text AS t FROM users', 'converts the key to text'],
    ];

    it('lists every other use in one error, with its reason', async () => {
      await db.exec(`CREATE FUNCTION anyone() RETURNS users LANGUAGE plpgsql AS 'BEGIN END';
        ${USES.map(([query], i) => `CREATE VIEW v${i} AS ${query};`).join('')}
        CREATE VIEW selects AS TABLE v${USES.length - 1}; CREATE VIEW joins AS SELECT name FROM selects JOIN users ON t = name;
        CREATE VIEW defaulted AS TABLE orders; ALTER VIEW defaulted ALTER owner SET DEFAULT 1;
        CREATE TABLE log (who jsonb DEFAULT to_jsonb(anyone()));
        ${major > 13 ? 'CREATE FUNCTION parsed() RETURNS jsonb RETURN (SELECT to_jsonb(u) FROM users u);' : ''}
        CREATE POLICY p ON users USING (to_jsonb(users) ->> 'id' <> '1'); CREATE INDEX i ON orders ((owner::text));
        ALTER TABLE orders ADD CONSTRAINT c CHECK (orders::text <> '');
        CREATE TRIGGER t BEFORE UPDATE ON users FOR EACH ROW WHEN (old::text = '') EXECUTE FUNCTION suppress_redundant_updates_trigger()`);
      const reasons = [
        ...USES.map(([, reason], i) => [`view public.v${i}`, reason]),
        ['view public.joins', 'uses a value that is computed from the key'],
        ['view public.defaulted', 'has a default'],
        ['policy p on public.users', 'uses a whole row'],
        ['index public.i', 'converts the key to text'],
        ['check c on public.orders', 'uses a whole row'],
        ['trigger t on public.users', 'uses a whole row'],
        ['function public.anyone()', 'mentions public.users'],
        ['default of public.log.who', 'uses a whole row.*--keep'],
        ...(major > 13 ? [['function public.parsed()', 'uses a whole row.*--keep']] : []),
      ];
      const lines = (await failureOf(plan)).split('\n').slice(1);
      const lineOf = (label) => lines.find((line) => line.startsWith(`${label} `));
      for (const [label, reason] of reasons)
        expect(lineOf(label), label).toMatch(new RegExp(reason));
      expect(lines).toHaveLength(reasons.length);
    });

    it('leaves a kept object as it is, and replaces an edited one', async () => {
      await db.exec(`CREATE VIEW api AS SELECT to_jsonb(u) AS body FROM users u;
        ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON orders USING (owner::text = current_setting('app.user'))`);
      const sql = await plan({
        keep: ['policy own on public.orders'],
        byHand: ['view public.api'],
      });
      expect(listed(sql, 'These are left')).toEqual(['policy own on public.orders']);
      await db.exec(withoutGuards(sql).replace('to_jsonb(u.*)', "to_jsonb(u.*) - 'old_id'"));
      expect(await rows('SELECT DISTINCT jsonb_object_keys(body) FROM api ORDER BY 1')).toEqual([
        ['created'],
        ['id'],
        ['name'],
      ]);
      expect(
        await rows(
          `SELECT set_config('app.user', id::text, true) FROM users WHERE name = 'Bob'; SET LOCAL ROLE app; SELECT cents FROM orders`,
        ),
      ).toEqual([[200]]);
    });

    it.each([
      ['view public.v', 'CREATE VIEW v AS SELECT id + 1 FROM users'],
      ['view public.v', "CREATE VIEW v AS SELECT name FROM users WHERE id::text = '1'"],
      [
        'materialized view public.v',
        'CREATE MATERIALIZED VIEW v AS SELECT to_jsonb(u) FROM users u',
      ],
    ])('does not keep %s of %s', async (label, sql) => {
      await db.exec(sql);
      expect(await failureOf(() => plan({ keep: [label] }))).toMatch(
        /^.*\n.*It cannot be kept.*--by-hand.*$/,
      );
    });
  });

  describe('functions and publications', () => {
    const trigger = (name, body, args = '', event = 'BEFORE UPDATE ON users') =>
      `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body} END $$;
      CREATE TRIGGER ${name} ${event} FOR EACH ROW EXECUTE FUNCTION ${name}(${args});`;
    const routine = (name, body) =>
      `CREATE FUNCTION ${name}() RETURNS void LANGUAGE plpgsql AS $$ BEGIN ${body}; END $$;`;

    it('asks about those that look involved, and about no others', async () => {
      await db.exec(`CREATE TABLE power_users (); CREATE VIEW owners AS SELECT owner FROM orders;
        ${trigger('by_field', 'PERFORM old.id; RETURN new;')} ${trigger('by_row', 'PERFORM to_jsonb(new); RETURN new;')}
        ${trigger('by_argument', 'RETURN new;', "'id'")} ${trigger('stamp', 'new.created := now(); RETURN new;')}
        ${routine('by_table', 'PERFORM FROM public."users"')} ${routine('by_view', 'PERFORM FROM OWNERS')}
        ${routine('by_sequence', "PERFORM currval('users_id_seq')")} ${routine('by_column', 'PERFORM owner FROM orders')}
        ${routine('by_star', 'PERFORM * FROM orders')} ${routine('by_insert', 'INSERT INTO orders VALUES (1, 2)')}
        ${routine('by_alias', 'PERFORM concat(o) FROM orders o')} ${routine('by_cast', 'PERFORM cast(orders AS text) FROM orders')}
        ${routine('by_xml', "PERFORM schema_to_xml('public', true, true, '')")} ${routine('other_table', 'PERFORM FROM power_users')}
        CREATE PUBLICATION by_list FOR TABLE orders; CREATE PUBLICATION by_all FOR ALL TABLES; CREATE PUBLICATION other FOR TABLE power_users;
        ${major > 14 ? 'CREATE PUBLICATION by_schema FOR TABLES IN SCHEMA public' : ''}`);
      expect(
        (await undecided()).map((label) => /by_(\w+)/.exec(label)?.[1] ?? label).join(' '),
      ).toBe(
        `alias argument cast column field insert row sequence star table view xml all list${major > 14 ? ' schema' : ''}`,
      );
    });

    it('asks about the triggers and rules of a view that reads the key, at any depth', async () => {
      const onView = (name, body, view) => trigger(name, body, '', `INSTEAD OF DELETE ON ${view}`);
      await db.exec(`CREATE VIEW owners AS SELECT owner AS who FROM orders; CREATE VIEW above AS SELECT who AS whom FROM owners;
        CREATE VIEW prices AS SELECT cents FROM orders; CREATE TABLE log (line jsonb);
        ${onView('by_field', 'PERFORM old.who; RETURN old;', 'owners')} ${onView('by_row', 'PERFORM to_jsonb(old); RETURN old;', 'owners')}
        ${onView('nested', 'PERFORM old.whom; RETURN old;', 'above')} ${onView('ignores', 'RETURN old;', 'above')}
        ${onView('keyless', 'PERFORM to_jsonb(old); RETURN old;', 'prices')}
        CREATE RULE logs AS ON UPDATE TO above DO INSTEAD INSERT INTO log VALUES (to_jsonb(old))`);
      const keep = ['by_field', 'by_row', 'nested'].map((name) => `function public.${name}()`);
      expect(await undecided()).toEqual(keep);
      expect(await failureOf(() => plan({ keep }))).toMatch(
        /^.*\n.*--by-hand 'rule logs on view public.above'$/,
      );
    });

    it("asks about an object that reads a changed table through a function's argument", async () => {
      const xml = "table_to_xml('orders', true, true, '')::text";
      await db.exec(`CREATE EXTENSION tablefunc; CREATE TABLE notes (body text); CREATE TABLE "bücher" (who int REFERENCES users);
        CREATE VIEW owners AS SELECT owner FROM orders;
        CREATE FUNCTION dump(regclass) RETURNS text LANGUAGE plpgsql AS 'BEGIN END';
        CREATE FUNCTION run(text) RETURNS text LANGUAGE plpgsql AS 'BEGIN END';
        CREATE VIEW by_table AS SELECT ${xml}; CREATE VIEW by_schema AS SELECT schema_to_xml('public', true, true, '');
        CREATE MATERIALIZED VIEW by_query AS SELECT query_to_xml(body, true, true, '')::text FROM notes;
        CREATE VIEW by_regclass AS SELECT dump('users'); CREATE VIEW by_text AS SELECT run('TABLE "bücher"');
        CREATE VIEW by_view AS SELECT run('owners');
        CREATE VIEW by_crosstab AS SELECT * FROM crosstab('SELECT name, 1, id::text FROM Users') t (a text, b text);
        CREATE POLICY by_policy ON notes USING (body = ${xml}); ALTER TABLE notes ADD CONSTRAINT by_check CHECK (body <> ${xml});
        ALTER TABLE notes ADD by_default text DEFAULT ${xml}; CREATE RULE by_rule AS ON DELETE TO notes DO SELECT ${xml};
        CREATE TRIGGER by_trigger BEFORE UPDATE ON notes FOR EACH ROW WHEN (old.body = ${xml}) EXECUTE FUNCTION suppress_redundant_updates_trigger();
        ${major > 13 ? `CREATE FUNCTION by_parsed() RETURNS text RETURN ${xml};` : ''}
        CREATE VIEW plain AS SELECT concat('users', name), pg_relation_size('users'), ids.typeid('users') FROM users;
        CREATE VIEW other AS SELECT dump('notes'), run('TABLE power_users')`);
      const keep = await undecided();
      expect(keep).toEqual([
        'check by_check on public.notes',
        'default of public.notes.by_default',
        ...(major > 13 ? ['function public.by_parsed()'] : []),
        'materialized view public.by_query',
        'policy by_policy on public.notes',
        'rule by_rule on table public.notes',
        'trigger by_trigger on public.notes',
        ...['crosstab', 'regclass', 'schema', 'table', 'text', 'view'].map(
          (name) => `view public.by_${name}`,
        ),
      ]);
      expect(await failureOf(async () => db.exec(await plan({ keep })))).toBe('no error');
    });

    it("asks about the user's functions in the ID functions' schema", async () => {
      await db.exec(
        `${routine('ids.own', 'PERFORM FROM users')} CREATE TABLE bytes (who int REFERENCES users)`,
      );
      expect(await undecided()).toEqual(['function ids.own()']);
    });

    it('fails where the plan finds one that nobody has decided on', async () => {
      const sql = await plan();
      await db.exec(
        `${routine('late', 'PERFORM FROM users')} CREATE PUBLICATION feed FOR TABLE users`,
      );
      expect(await failureOf(() => db.exec(sql))).toMatch(
        /^(?=.*function public.late)(?=.*publication feed).*Make a new plan/,
      );
    });

    it("edits a trigger's function in place", async () => {
      await db.exec(
        `CREATE TABLE log (line text); ${trigger('log', 'INSERT INTO log VALUES (old.id); RETURN new;')}`,
      );
      const sql = await plan({ byHand: ['function public.log()'] });
      await db.exec(withoutGuards(sql).replace('VALUES (old.id)', 'VALUES (old.old_id)'));
      expect(await rows("UPDATE users SET name = '' WHERE name = 'Bob'; TABLE log")).toEqual([
        ['2'],
      ]);
    });
  });

  describe('references with no foreign key', () => {
    it('asks about them by data and by name, likeliest first', async () => {
      await db.exec(`CREATE TABLE topics (id serial PRIMARY KEY, author_id int, "watcherIds" bigint[], holder int, editor_id int,
          stars int, active int, paid int, topic_id int, title text, record_id int, record_type text);
        INSERT INTO topics VALUES (1, 1, '{2,3,9}', 3, NULL, 1, 1, 1, 1, '1'), (2, 3, '{1}', 2, NULL, 3, 1, 1, 2, '2')`);
      const columns = ['author_id', 'record_id', '"watcherIds"', 'editor_id', 'holder'].map(
        (name) => `public.topics.${name}`,
      );
      const message = await failureOf(plan);
      expect(await undecided()).toEqual(columns.map((name) => `column ${name}`));
      expect(message).toContain(
        '"watcherIds" may refer to the key (75% of 4 sampled values are keys)',
      );
      expect(message.match(/(?<=--also )\S+/g)).toEqual([columns[0], columns[3], columns[4]]);
      const sql = await plan({ also: ['topics.author_id'], keep: columns.slice(1) });
      expect(listed(sql, 'Columns that seem')).toEqual(
        ['active', 'paid', 'topic_id', 'stars'].map((name) => `public.topics.${name}`),
      );
      await db.exec(sql);
      expect(
        await rows('SELECT name, holder FROM users JOIN topics ON users.id = author_id ORDER BY 1'),
      ).toEqual([
        ['Ann', 3],
        ['Cy', 2],
      ]);
    });

    it('finds UUIDs in a text column of any name', async () => {
      await db.exec(await plan());
      await db.exec('CREATE TABLE log AS SELECT id::text AS status, name FROM users');
      expect(await undecided({ to: 'ulid', namespace: undefined })).toEqual([
        'column public.log.status',
      ]);
    });

    it('judges by its names a table that the role cannot read', async () => {
      await db.exec(`CREATE TABLE secrets AS SELECT 9 AS holder_id, 1 AS uses; SET LOCAL ROLE app`);
      expect(await failureOf(plan)).toMatch(/^.*\n.*secrets.holder_id .*could not be sampled.*$/);
    });

    it('samples a table that has many partitions', async () => {
      await db.exec(`CREATE TABLE visits (guest int, day int) PARTITION BY LIST (day);
        DO $$ BEGIN FOR day IN 1..60 LOOP EXECUTE format('CREATE TABLE day_%s PARTITION OF visits FOR VALUES IN (%1$s)', day); END LOOP; END $$;
        INSERT INTO visits SELECT 3, generate_series(1, 60)`);
      expect(await failureOf(plan)).toContain(
        'visits.guest may refer to the key (100% of 50 sampled',
      );
    });

    it.each([
      ['object_id', 'content_type_id'],
      ['target_object_id', 'target_content_type_id'],
      ['target_id', 'target_ct_id'],
    ])('rejects the generic relation %s only if it has several content types', async (id, type) => {
      await db.exec(
        `CREATE TABLE tagged (${type} int, ${id} int); INSERT INTO tagged VALUES (7, 1)`,
      );
      const sql = await plan({ also: [`tagged.${id}`] });
      expect(listed(sql, 'Generic relations')).toEqual([
        `public.tagged.${id} (content type in ${type})`,
      ]);
      await db.exec('INSERT INTO tagged VALUES (8, 1)');
      const message = `column public.tagged.${id} is a generic relation whose rows name 2 content types`;
      expect([
        await failureOf(() => plan({ also: [`tagged.${id}`] })),
        await failureOf(() => db.exec(sql)),
        await failureOf(() => plan({ keep: [`tagged.${id}`] })),
      ]).toEqual([expect.stringContaining(message), expect.stringContaining(message), 'no error']);
    });

    it.each([{ to: 'uuid' }, { to: 'typeid', prefix: 'user', time: 'created' }])(
      'changes a forgotten column after a plan with %j',
      async (options) => {
        await db.exec(`ALTER TABLE users ADD boss int; UPDATE users SET boss = 1 WHERE id = 2;
        CREATE TABLE audit AS SELECT 3 AS who, 2 AS whom; CREATE INDEX ON audit (who); CREATE VIEW seen AS SELECT who FROM audit`);
        const all = { ...options, also: ['audit.whom', 'audit.who', 'users.boss'] };
        const outdated = await plan(all);
        await db.exec(
          await plan({ ...options, also: ['audit.whom'], keep: ['audit.who', 'users.boss'] }),
        );
        expect(await failureOf(() => db.exec(outdated))).toContain('Make a new plan');
        expect(
          await failureOf(() => db.exec('UPDATE audit SET who = 9').then(() => plan(all))),
        ).toContain('holds 9, an orphan');
        const sql = await plan(all);
        await db.exec(sql + sql);
        expect(
          await rows(
            'SELECT name FROM users WHERE id IN (TABLE seen UNION SELECT boss FROM users) ORDER BY 1',
          ),
        ).toEqual([['Ann'], ['Cy']]);
      },
    );

    it.each([{ to: 'uuid' }, { to: 'ulid' }])(
      'rejects a forgotten column of old keys in text after a plan with %j',
      async (options) => {
        await db.exec(`CREATE TABLE audit AS SELECT 3 AS who, '2'::text AS "Ref"`);
        await db.exec(await plan({ ...options, keep: ['audit.who'] }));
        const [ref, both] = [['audit."Ref"'], ['audit."Ref"', 'audit.who']];
        for (const more of [{ also: ref }, { also: both }, { also: ref, namespace: undefined }])
          expect(await failureOf(() => plan({ ...options, ...more }))).toContain(
            'audit."Ref" holds 2, an old key stored as text',
          );
        await db.exec('ALTER TABLE audit ALTER "Ref" TYPE bigint USING "Ref"::bigint');
        await db.exec(await plan({ ...options, also: both }));
        expect(await rows('SELECT name FROM users JOIN audit ON id = "Ref"')).toEqual([['Bob']]);
      },
    );

    it('does not call old keys in text orphans, where row security hides them from the planner', async () => {
      await db.exec(await plan({ to: 'ulid' }));
      await db.exec(`CREATE TABLE audit AS SELECT 3 AS who, '2'::text AS ref; GRANT CREATE ON SCHEMA public TO app;
        ALTER TABLE audit ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
        ALTER TABLE audit OWNER TO app; ALTER TABLE users OWNER TO app; ALTER TABLE orders OWNER TO app; SET LOCAL ROLE app`);
      const run = (options) =>
        failureOf(async () => db.exec(await plan({ to: 'ulid', ...options })));
      expect([
        await run({ also: ['audit.ref'] }),
        await run({ also: ['audit.ref'], namespace: undefined }),
        await run({ also: ['audit.ref', 'audit.who'] }),
      ]).toEqual(Array(3).fill(expect.stringMatching(/audit."ref" .*old key.*bigint/)));
    });

    it("rejects an array, which the manual's statement converts afterwards", async () => {
      await db.exec("CREATE TABLE topics AS SELECT '{3,9,1}'::int[] AS watchers");
      expect(await failureOf(() => plan({ also: ['topics.watchers'] }))).toContain(
        'a plan cannot change an array',
      );
      await db.exec(await plan({ keep: ['topics.watchers'] }));
      const manual = readFileSync(new URL('../../../docs/rekey.md', import.meta.url), 'utf8');
      await db.exec(/```sql\n(ALTER TABLE topics[^`]+)/.exec(manual)?.[1]);
      expect(
        await rows(`SELECT name FROM topics, unnest(new_watchers) WITH ORDINALITY item (id, place)
        LEFT JOIN users USING (id) ORDER BY place`),
      ).toEqual([['Cy'], [null], ['Ann']]);
    });

    it('does not list the old key of another table', async () => {
      await db.exec('CREATE TABLE teams (id serial PRIMARY KEY); INSERT INTO teams DEFAULT VALUES');
      await db.exec(await plan({ table: 'teams' }));
      expect(await plan()).not.toContain('teams.old_id');
    });

    it('fails if a text column was left out of an earlier run', async () => {
      await db.exec(await plan({ to: 'ulid' }));
      await db.exec('CREATE TABLE audit AS SELECT id AS who FROM users');
      const options = { to: 'typeid', prefix: 'user', namespace: undefined };
      const outdated = await plan({ ...options, also: ['audit.who'] });
      await db.exec(await plan({ ...options, keep: ['audit.who'] }));
      await expect(db.exec(outdated)).rejects.toThrow('Make a new plan');
    });
  });
});
