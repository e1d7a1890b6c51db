// A plan on a database that is in use, or that has moved on since the plan was made.
import { until } from '@ids/testing/loopback';
import { describe, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { planRekey } from '../src/rekey/index.js';
import { useServer } from './server.js';

const OPTIONS = {
  table: 'users',
  to: 'uuid',
  time: 'created',
  namespace: '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90',
};
const SHOP = `${postgresFunctions()}
  CREATE TABLE users (id serial PRIMARY KEY, name text UNIQUE, created timestamp DEFAULT '2019-03-01 12:00');
  CREATE TABLE orders (owner int REFERENCES users, whose text);
  CREATE VIEW owners AS SELECT owner FROM orders;
  INSERT INTO users (name) SELECT 'user ' || g FROM generate_series(1, 2000) g;
  INSERT INTO orders SELECT id, name FROM users;`;
const STRAYS = 'SELECT FROM orders LEFT JOIN users ON id = owner WHERE name IS DISTINCT FROM whose';

describe.each([13, 18])('PostgreSQL %s', (major) => {
  const { newDatabase, address } = useServer(major, 'wal_level=logical');
  async function shop(more = '', keep = []) {
    const db = await newDatabase();
    await db.query(SHOP + more);
    return { ...db, plan: await planRekey(db.client, { ...OPTIONS, keep }) };
  }

  it.each(['64MB', '1MB'])('returns the known key, with %s to map keys in', async (memory) => {
    const { query, plan } = await shop(
      'INSERT INTO users (name) SELECT g FROM generate_series(1, 50000) g',
    );
    await query(`SET maintenance_work_mem = '${memory}'; SET TIME ZONE 'Asia/Tokyo'`);
    await query({ name: 'prepared', text: plan });
    expect((await query("SELECT owner FROM orders WHERE whose = 'user 41'")).rows).toEqual([
      { owner: '01693920-1e00-7b3c-8761-ff54dbb10b81' },
    ]);
    expect((await query(STRAYS)).rowCount).toBe(0);
  });

  it('stops no writer and loses no row, whichever table a writer takes first', async () => {
    const { query, connect, plan } = await shop();
    let [isRunning, written] = [true, 0];
    const writers = [0, 1, 2, 3].map(async (writer) => {
      const client = await connect();
      for (let i = 0; isRunning; i++, written++) {
        const name = writer % 2 ? `${writer}.${i}` : `user ${1 + (i % 2000)}`;
        await client.query(
          `BEGIN; ${writer % 2 ? `INSERT INTO users (name) VALUES ('${name}')` : 'LOCK orders IN ROW EXCLUSIVE MODE'}; SELECT pg_sleep(0.002)`,
        );
        await client.query(
          `INSERT INTO orders SELECT id, name FROM users WHERE name = '${name}'; COMMIT`,
        );
      }
    });
    await until('the writers to start', () => written > 30);
    await query(plan);
    const before = written;
    await until('the writers to go on', () => written > before + 30);
    isRunning = false;
    await Promise.all(writers);
    expect([(await query('SELECT FROM orders')).rowCount, (await query(STRAYS)).rowCount]).toEqual([
      2000 + written,
      0,
    ]);
  });

  it('changes nothing when it is killed after the rewrite, and then runs', async () => {
    const { query, connect, dump, plan } = await shop(`
      CREATE FUNCTION stall() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(60); END';
      CREATE EVENT TRIGGER stall ON ddl_command_end WHEN TAG IN ('CREATE VIEW') EXECUTE FUNCTION stall();`);
    const before = dump();
    const killed = expect((await connect()).query(plan)).rejects.toThrow('terminat');
    await until(
      'the plan to stall',
      async () =>
        (
          await query(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event = 'PgSleep'",
          )
        ).rowCount,
    );
    await killed;
    expect(dump()).toBe(before);
    await query(`DROP EVENT TRIGGER stall; ${plan}`);
    expect((await query(STRAYS)).rowCount).toBe(0);
  });

  describe("other sessions' snapshots", () => {
    const SNAPSHOT = 'BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1';
    /** Holds a plan after its rewrite, for as long as another session has advisory lock 1. */
    const GATE = `CREATE FUNCTION gate() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); END';
      CREATE EVENT TRIGGER gate ON ddl_command_end WHEN TAG IN ('CREATE VIEW') EXECUTE FUNCTION gate()`;
    const untilWaiting = ({ query }, { processID }, event) =>
      until(
        `a wait for ${event}`,
        async () =>
          (
            await query(
              `SELECT FROM pg_stat_activity WHERE pid = ${processID} AND wait_event = '${event}'`,
            )
          ).rowCount,
      );

    /** Runs the plan, and calls `meanwhile` after its rewrite. */
    async function runWithPause(db, meanwhile) {
      const runner = await db.connect();
      await db.query('SELECT pg_advisory_lock(1)');
      const running = runner.query(db.plan);
      await untilWaiting(db, runner, 'advisory');
      await meanwhile();
      await db.query('SELECT pg_advisory_unlock(1)');
      return running;
    }

    // Each case waits for ten seconds, so they run at the same time.
    it('gives up on a lock, or on a snapshot from before, during or after the plan', async () => {
      const [locked, before, during] = [await shop(), await shop(), await shop(GATE)];
      const [early, late] = [await before.connect(), await during.connect()];
      const after = await shop('CREATE ROLE later');
      const last = await after.connect();
      await after.query(`BEGIN; SET CONSTRAINTS ALL IMMEDIATE; SET LOCAL session_replication_role = replica;
        ${after.plan} SET CONSTRAINTS ALL IMMEDIATE; SET LOCAL ROLE later`);
      await last.query(SNAPSHOT);
      await (await locked.connect()).query('BEGIN; SELECT FROM users');
      await early.query(SNAPSHOT);
      // A role that is no superuser cannot see most of what another role's session does.
      await before.query('CREATE ROLE plain; SET ROLE plain');
      const outcomes = await Promise.allSettled([
        locked.query(locked.plan),
        before.query(before.plan),
        runWithPause(during, () => late.query(SNAPSHOT)),
        after.query('COMMIT'),
        // This reader comes to wait for the plan's locks while the commit waits for the reader.
        last.query('SELECT pg_sleep(3); TABLE users'),
      ]);
      expect(
        outcomes.slice(0, -1).map(({ reason }) => `${reason?.code} ${reason?.message}`),
      ).toEqual([
        expect.stringMatching(/^55P03 .*held the tables.*run the plan again/),
        expect.stringMatching(`^55P03 .*process ID ${early.processID} `),
        expect.stringMatching(`^55P03 .*process ID ${late.processID} `),
        expect.stringMatching(`^55P03 .*process ID ${last.processID} `),
      ]);
      for (const reader of [early, late, last])
        expect((await reader.query('TABLE users')).rowCount).toBe(2000);
    });

    it('makes the commit of two plans wait, also for a snapshot that is taken during that wait', async () => {
      // The function that the first plan leaves behind contains the word "session".
      const db = await shop('CREATE TABLE session (id serial PRIMARY KEY)');
      const { namespace } = OPTIONS;
      const other = await planRekey(db.client, { table: 'session', to: 'uuid', namespace });
      const [runner, first, second] = [await db.connect(), await db.connect(), await db.connect()];
      await runner.query(`BEGIN; ${db.plan} ${other}`);
      await first.query(SNAPSHOT);
      const commit = runner.query('COMMIT');
      await untilWaiting(db, runner, 'PgSleep');
      await second.query(`${SNAPSHOT}; SELECT pg_sleep(0.2)`);
      await first.query('COMMIT');
      await second.query('SELECT pg_sleep(0.2)');
      expect(
        (
          await db.query(
            `SELECT FROM pg_stat_activity WHERE pid = ${runner.processID} AND state = 'active'`,
          )
        ).rowCount,
      ).toBe(1);
      await second.query('COMMIT');
      await commit;
      expect((await db.query(STRAYS)).rowCount).toBe(0);
    });

    it('lets a report finish first, and then does not wait in a second run', async () => {
      const db = await shop();
      const [report, first, second] = [await db.connect(), await db.connect(), await db.connect()];
      await report.query(SNAPSHOT);
      const runs = [first.query(db.plan)];
      await untilWaiting(db, first, 'PgSleep');
      runs.push(second.query(db.plan));
      await untilWaiting(db, second, 'advisory');
      expect((await report.query('TABLE users')).rowCount).toBe(2000);
      await report.query('COMMIT');
      await Promise.all(runs);
      await report.query(SNAPSHOT);
      await db.query(db.plan);
      expect((await report.query('SELECT id FROM users')).rows[0].id).toHaveLength(36);
    });

    it('does not wait for another database, a WAL sender, or sessions that wait for its locks', async () => {
      const db = await shop(`${GATE}; CREATE TABLE notes ()`);
      await (await newDatabase()).query(SNAPSHOT);
      const sender = await db.connect(undefined, { replication: 'database' });
      await sender.query('CREATE_REPLICATION_SLOT copy TEMPORARY LOGICAL pgoutput EXPORT_SNAPSHOT');
      const [direct, indirect] = [await db.connect(), await db.connect()];
      const reads = [];
      await runWithPause(db, async () => {
        await direct.query('BEGIN; LOCK notes');
        reads.push(direct.query('TABLE users; COMMIT'), indirect.query('TABLE notes'));
        for (const client of [direct, indirect]) await untilWaiting(db, client, 'relation');
      });
      expect((await Promise.all(reads))[0][0].rowCount).toBe(2000);
    });
  });

  it.each([
    ['CREATE TABLE notes (author int REFERENCES users)', 'column public.notes.author'],
    [
      'CREATE OR REPLACE VIEW owners AS SELECT owner FROM orders WHERE whose > name(1::text)',
      'view public.owners',
    ],
    ['CREATE INDEX late ON orders (owner)', 'index public.late'],
    ['ALTER TABLE users ALTER created TYPE timestamptz', 'column public.users.created'],
    ['UPDATE users SET created = NULL WHERE id = 7', 'whose key is 7 has no time'],
    [
      'SET session_replication_role = replica; DELETE FROM users WHERE id = 7; RESET ALL',
      'holds 7, an orphan',
    ],
    ["SET default_transaction_isolation = 'repeatable read'", 'READ COMMITTED'],
  ])('fails, and changes nothing, after %s', async (change, message) => {
    const { query, dump, plan } = await shop();
    await query(change);
    const before = dump();
    await expect(query(plan)).rejects.toThrow(message);
    expect(dump()).toBe(before);
  });

  it('samples 5,000 tables inside a transaction, and keeps no lock', async () => {
    const { query, client } = await newDatabase();
    await query(`${SHOP} SET jit = off`);
    await query(`DO $$ BEGIN FOR i IN 1..5000 LOOP
      EXECUTE format('CREATE TABLE t%s (amount int, holder int)', i); IF i % 500 = 0 THEN COMMIT; END IF; END LOOP; END $$`);
    await query('INSERT INTO t999 VALUES (1, 1999)');
    await query('BEGIN READ ONLY');
    await expect(planRekey(client, OPTIONS)).rejects.toThrow(/^.*\n.*t999.holder .*100% of 1 .*$/);
    const locks = 'SELECT FROM pg_locks WHERE pid = pg_backend_pid() AND relation >= 16384';
    expect((await query(locks)).rowCount).toBe(0);
  });

  it('judges a locked table by its names, and says so if it must read one', async () => {
    const [unrelated, related] = [
      await shop('CREATE TABLE notes (amount int DEFAULT abs(1)); CREATE TABLE drafts (id serial)'),
      await shop(),
    ];
    await unrelated.query(
      'ALTER TABLE drafts ADD editor_id int; CREATE PUBLICATION feed FOR TABLE notes',
    );
    await (await unrelated.connect()).query('BEGIN; LOCK notes, drafts');
    const holder = await related.connect();
    await holder.query('BEGIN; LOCK orders');
    await Promise.all([
      expect(planRekey(unrelated.client, OPTIONS)).rejects.toThrow(
        /^.*\n.*drafts.editor_id .*could not be sampled: .*lock timeout.*$/,
      ),
      expect(planRekey(related.client, OPTIONS)).rejects.toThrow(
        `public.orders by process ${holder.processID}`,
      ),
    ]);
    await unrelated.query(unrelated.plan);
  });

  it.each([
    ['UTF8', 'WIN1252'],
    ['LATIN1', 'LATIN1'],
    ['SQL_ASCII', 'UTF8'],
  ])(
    'keeps constants in a %s database, from a CRLF file that psql reads as %s',
    async (encoding, clientEncoding) => {
      const { query, client, dump, runFile } = await newDatabase(
        `TEMPLATE template0 ENCODING '${encoding}'`,
      );
      const schema = 'größe\nids';
      const asSaved = (sql) => `\\encoding ${clientEncoding}\n${sql}`.replaceAll('\n', '\r\n');
      runFile(asSaved(postgresFunctions({ schema })));
      await query(`CREATE TABLE "bücher" (id serial PRIMARY KEY, "état" text); INSERT INTO "bücher" VALUES (1, E'x\\ny'), (2, 'gelöscht');
      CREATE POLICY "à\njour" ON "bücher" USING (id IS NOT NULL AND "état" <> 'gelöscht');
      CREATE VIEW one_line AS SELECT id, replace("état", E'\\n', E'\\r\\n <U+00F6> <U+003C>') FROM "bücher";
      COMMENT ON VIEW one_line IS 'für\nalle'`);
      const definitions = () =>
        dump('--schema-only', '--encoding=UTF8').match(
          /^(?:CREATE (?:VIEW|POLICY)|COMMENT ON VIEW)[^;]*/gm,
        );
      const before = definitions();
      const { namespace } = OPTIONS;
      runFile(asSaved(await planRekey(client, { table: 'bücher', to: 'ulid', namespace, schema })));
      expect([before.length, definitions()]).toEqual([3, before]);
      expect((await query('SELECT id FROM one_line')).rows[0].id).toHaveLength(26);
    },
  );

  it('runs on another database of the same schema, whose views have other grants', async () => {
    const { plan } = await shop();
    const { query } = await shop(
      'CREATE ROLE live; GRANT SELECT ON owners TO live; GRANT INSERT ON users TO live; ALTER TABLE orders ADD note text',
    );
    await query(`${plan} SET ROLE live; INSERT INTO users (name) VALUES ('new')`);
    expect((await query('SELECT owner FROM owners')).rows[0].owner).toHaveLength(36);
  });

  describe("the manual's checklist", () => {
    it('needs only the listed privileges', async () => {
      const { query, connect, database } = await newDatabase();
      await query(`${postgresFunctions()} CREATE USER migrator; GRANT CREATE ON SCHEMA public TO migrator;
        REVOKE TEMPORARY ON DATABASE ${database} FROM PUBLIC; SET ROLE migrator; ${SHOP.replace(postgresFunctions(), '')} RESET ROLE`);
      const migrator = await connect('migrator');
      const plan = await planRekey(migrator, OPTIONS);
      await expect(migrator.query(plan)).rejects.toThrow('temporary tables');
      await query(`GRANT TEMPORARY ON DATABASE ${database} TO migrator`);
      await migrator.query(plan);
      expect((await query(STRAYS)).rowCount).toBe(0);
    });

    it('reconnecting fixes cached plans, and VACUUM restores the visibility map', async () => {
      const { query, connect, plan } = await shop();
      const prepared = { name: 'owners', text: 'SELECT owner FROM orders' };
      const pooled = await connect();
      await pooled.query(prepared);
      await query('VACUUM');
      await query(plan);
      await expect(pooled.query(prepared)).rejects.toThrow('cached plan must not change');
      expect((await (await connect()).query(prepared)).rowCount).toBe(2000);
      const visible = async () =>
        (await query("SELECT relallvisible FROM pg_class WHERE relname = 'orders'")).rows[0]
          .relallvisible;
      expect(await visible()).toBe(0);
      await query('VACUUM (ANALYZE) users, orders');
      expect(await visible()).toBeGreaterThan(0);
    });

    it('the same plan keeps a logical subscriber in step', async () => {
      const [source, replica] = [await shop(), await shop()];
      await source.query(
        'ALTER TABLE orders REPLICA IDENTITY FULL; CREATE PUBLICATION feed FOR TABLE users, orders',
      );
      await source.query("SELECT pg_create_logical_replication_slot('feed', 'pgoutput')");
      await replica.query(`CREATE SUBSCRIPTION feed CONNECTION 'host=${address().host} user=ids dbname=${source.database}'
        PUBLICATION feed WITH (create_slot = false, copy_data = false)`);
      const plan = await planRekey(source.client, { ...OPTIONS, keep: ['publication feed'] });
      await replica.query(plan);
      await source.query(plan);
      await source.query(`UPDATE orders SET whose = 'renamed' WHERE whose = 'user 41';
        UPDATE users SET name = 'renamed' WHERE old_id = 41; INSERT INTO users (name) VALUES ('new')`);
      await until(
        'the new row',
        async () => (await replica.query("SELECT FROM users WHERE name = 'new'")).rowCount,
      );
      const everything = 'SELECT * FROM users LEFT JOIN orders ON id = owner ORDER BY id';
      expect((await replica.query(everything)).rows).toEqual((await source.query(everything)).rows);
    });
  });

  it('names a constraint that the new keys break', async () => {
    const { query, dump, plan } = await shop(
      `CREATE TABLE pairs (a int REFERENCES users, b int REFERENCES users, CONSTRAINT ordered CHECK (a < b));
      INSERT INTO pairs SELECT g, g + 1 FROM generate_series(1, 99) g`,
      ['check ordered on public.pairs'],
    );
    const before = dump();
    await expect(query(plan)).rejects.toThrow(
      'check ordered on public.pairs cannot be carried over',
    );
    expect(dump()).toBe(before);
  });
});
