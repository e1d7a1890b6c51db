// Tables that people make by hand, roles with few rights, and drivers with settings of their own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { times } from '@ids/testing';
import { freePort, scratchFolder, until } from '@ids/testing/loopback';
import { startMariaDb, startPostgres } from '@ids/testing/servers';
import { fromToolbox, systemProgram, tool } from '@ids/testing/toolbox';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import * as mysql from '../src/stores/mysql.js';
import * as postgres from '../src/stores/postgres.js';
import { checkStore } from '../src/testing.js';
import { drivers } from './drivers.js';
import { started, warning } from './harness.js';

/** Closes the pool after its test. Together, the pools would exceed the server's connection limit. */
async function connected(driver, address, options) {
  const connection = await drivers[driver](address, options);
  onTestFinished(connection.close);
  return connection;
}

describe.each([
  [
    'pg',
    startPostgres,
    postgres,
    '-c',
    { options: '-c default_transaction_isolation=serializable' },
  ],
  ['mysql2', startMariaDb, mysql, '-e', {}],
])('%s', (driver, start, { createTableSql }, flag, strictest) => {
  let server;
  const run = (sql) => server.shell(flag, sql);
  const storeOf = async (table, settings) =>
    (await connected(driver, { ...server.address, ...settings }, { table })).store;
  /** Takes and releases a lease, and returns the lines of its `LEASE_UNSAFE` error if it has one. */
  async function threatsOn(store, options) {
    try {
      await (await leaseSnowflake({ store, ...options })).release();
      return [];
    } catch (error) {
      if (error.code !== 'LEASE_UNSAFE') throw error;
      return error.message.split('\n');
    }
  }
  const threat = (text, risk = 'data-loss') =>
    expect.stringMatching(new RegExp(`${text}.*acceptRisks: \\['${risk}'`));
  beforeAll(async () => {
    server = await started(start);
  });

  it('rejects a table with no key, though it has rows', async () => {
    const store = await storeOf('keyless');
    await (await leaseSnowflake({ store, machineIds: [0, 0] })).release();
    run(`ALTER TABLE keyless DROP ${driver === 'pg' ? 'CONSTRAINT keyless_pkey' : 'PRIMARY KEY'}`);
    await expect(leaseSnowflake({ store, machineIds: [0, 0] })).rejects.toThrow(
      'add PRIMARY KEY (namespace, slot)',
    );
  });

  it('takes a table in any schema, by any name', async () => {
    run('CREATE SCHEMA elsewhere');
    await checkStore(await storeOf('elsewhere.My "odd" `table`; $1?'));
    expect(
      run("SELECT table_name FROM information_schema.tables WHERE table_schema = 'elsewhere'"),
    ).toContain('My "odd" `table`; $1?');
  });

  it('tells a role that cannot make the table what its owner must run', async () => {
    const user = driver === 'pg' ? 'app' : 'app@localhost';
    const grant = `GRANT SELECT, INSERT, UPDATE ON ${driver === 'pg' ? 'owned' : 'ids.*'} TO ${user}`;
    run(`CREATE USER ${user}; ${driver === 'pg' ? '' : grant}`);
    const store = await storeOf('owned', { user: 'app' });
    await expect(leaseSnowflake({ store })).rejects.toThrow('createTableSql()');
    run(`${createTableSql('owned')}; ${grant}`);
    await (await leaseSnowflake({ store })).release();
  });

  describe('an open transaction', () => {
    const acceptRisks = ['failover', 'data-loss', 'second-table'];
    const OPEN = [expect.stringContaining('open transaction')];
    async function open(table) {
      const { client: pool, store: pooled } = await connected(driver, server.address, { table });
      const client = await (driver === 'pg' ? pool.connect() : pool.getConnection());
      onTestFinished(() => client.query('ROLLBACK').then(() => client.release()));
      const store = (driver === 'pg' ? postgres.postgresStore : mysql.mysqlStore)(client, {
        table,
      });
      return { client, store, pooled };
    }

    it('stops a first claim before it writes, whatever is accepted', async () => {
      const { client, store, pooled } = await open('before');
      await client.query('BEGIN');
      expect(await threatsOn(store, { acceptRisks, machineIds: [0, 0] })).toEqual(OPEN);
      expect(await threatsOn(pooled, { machineIds: [0, 0] })).toEqual([]);
      await client.query('ROLLBACK');
      expect(await threatsOn(store, { machineIds: [0, 0] })).toEqual([]);
    });

    it('stops a first claim if only its write is in one', async () => {
      const { client, store, pooled } = await open('during');
      expect(await threatsOn(pooled)).toEqual([]);
      const swap = (...args) => client.query('BEGIN').then(() => store.swap(...args));
      const once = vi.fn(store.swap).mockImplementationOnce(swap);
      expect(
        await threatsOn({ ...store, swap: once }, { acceptRisks, machineIds: [0, 0] }),
      ).toEqual(OPEN);
      await client.query('COMMIT');
      expect(await threatsOn(pooled, { machineIds: [0, 0] })).toEqual([]);
    });

    it('is reported once to a running holder, which goes on', async () => {
      const { client, store } = await open('after');
      const swap = vi.spyOn(store, 'swap');
      const heard = [];
      const onError = ({ code, message }) => code === 'LEASE_UNSAFE' && heard.push(message);
      const lease = await leaseSnowflake({ store, ttlMs: 300, onError });
      await client.query('BEGIN');
      swap.mockClear();
      await until('some renewals', () => swap.mock.calls.length > 3);
      await lease.nextIdAsync();
      await lease.release();
      expect(heard).toEqual(OPEN);
    });
  });

  it('starts 400 holders in crowds, at the serializable level', async () => {
    if (driver === 'mysql2') run('SET GLOBAL TRANSACTION ISOLATION LEVEL SERIALIZABLE');
    const stores = await Promise.all(times(4, () => storeOf('crowded', strictest)));
    for (let round = 0; round < 10; round++) {
      const options = { namespace: `round ${round}`, machineIds: [0, 63] };
      const leases = await Promise.all(
        stores.flatMap((store) => times(10, () => leaseSnowflake({ ...options, store }))),
      );
      expect(new Set(leases.map(({ machineId }) => machineId)).size).toBe(40);
      await Promise.all(leases.map((lease) => lease.release()));
    }
  });

  if (driver === 'pg') {
    it('rejects a role that would create a second table, and leaves the first fleet able to start', async () => {
      run(
        'CREATE USER a; CREATE USER b; CREATE SCHEMA AUTHORIZATION a; CREATE SCHEMA AUTHORIZATION b',
      );
      const [a, b] = await Promise.all(['a', 'b'].map((user) => storeOf(undefined, { user })));
      const second = [threat('schema a has another table', 'second-table')];
      expect([await threatsOn(a), await threatsOn(b), await threatsOn(a)]).toEqual([
        [],
        second,
        [],
      ]);
      expect(await threatsOn(b, { acceptRisks: ['failover', 'data-loss'] })).toEqual(second);
      expect(await threatsOn(b, { acceptRisks: ['second-table'] })).toEqual([]);
      expect(await threatsOn(await storeOf('b.ids_leases', { user: 'b' }))).toEqual([]);
    });

    it('lets at most one of two roles start, if they create their tables at once', async () => {
      run(
        'CREATE USER c; CREATE USER d; CREATE SCHEMA AUTHORIZATION c; CREATE SCHEMA AUTHORIZATION d',
      );
      const stores = await Promise.all(['c', 'd'].map((user) => storeOf('raced', { user })));
      expect((await Promise.all(stores.map((store) => threatsOn(store)))).flat()).not.toEqual([]);
    });

    it('reports a table that a crash would empty', async () => {
      run(createTableSql('fleeting').replace('TABLE', 'UNLOGGED TABLE'));
      expect((await (await storeOf('fleeting')).leaseStatus('any')).warnings).toEqual([
        warning('data-loss', 'not logged'),
      ]);
    });

    it('raises synchronous_commit for its own write, and lowers nothing', async () => {
      run(`${createTableSql('watched')}; CREATE TABLE seen (setting text);
        CREATE FUNCTION see() RETURNS trigger LANGUAGE plpgsql AS
          $$ BEGIN INSERT INTO seen VALUES (current_setting('synchronous_commit')); RETURN NULL; END $$;
        CREATE CONSTRAINT TRIGGER see AFTER INSERT OR UPDATE ON watched INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION see()`);
      for (const [setting, expected] of [
        ['off', 'on'],
        ['local', 'on'],
        ['remote_apply', 'remote_apply'],
      ]) {
        const settings = { ...server.address, max: 1, options: `-c synchronous_commit=${setting}` };
        const { client, store } = await connected('pg', settings, { table: 'watched' });
        expect(await threatsOn(store)).toEqual([]);
        const { rows } = await client.query(
          'WITH gone AS (DELETE FROM seen RETURNING *) SELECT DISTINCT setting AS during, current_setting($1) AS after FROM gone',
          ['synchronous_commit'],
        );
        expect(rows).toEqual([{ during: expected, after: setting }]);
      }
    });

    it('rejects fsync = off for every one of several first claims', async () => {
      const { shell, address } = await started(start);
      shell('-c', 'ALTER SYSTEM SET fsync = off', '-c', 'SELECT pg_reload_conf()');
      await until('the reload', () => shell('-Atc', 'SHOW fsync').includes('off'));
      const { store } = await connected('postgres', { ...address, onnotice() {} });
      const crowd = await Promise.all(
        times(5, () => threatsOn(store, { acceptRisks: ['failover'] })),
      );
      expect(crowd).toEqual(Array(5).fill([threat('fsync is off')]));
      expect(await threatsOn(store, { acceptRisks: ['data-loss'] })).toEqual([]);
    });

    it('accepts fsync = off on a server that has the settings of Neon', async () => {
      const settings = ['fsync=off', `neon.timeline_id=${'ab'.repeat(16)}`];
      const { address } = await started(start, undefined, { settings });
      expect(await threatsOn((await connected('pg', address)).store)).toEqual([]);
    });

    it("does not report Barman's WAL streamer as a standby", async () => {
      const { shell, address } = await started(start);
      const folder = scratchFolder('wal');
      const source = `host=${address.host} user=ids application_name=barman_receive_wal`;
      const program = systemProgram('pg_receivewal', 'postgresql');
      const streamer = spawn(program, ['-D', folder, '-d', source, '--no-loop']);
      try {
        await until('the streamer', () => shell('-Atc', 'TABLE pg_stat_replication'));
        expect(await threatsOn((await connected('pg', address)).store)).toEqual([]);
      } finally {
        if (streamer.kill('SIGKILL')) await once(streamer, 'exit');
        rmSync(folder, { recursive: true });
      }
    });

    it("creates its table and keeps the contract through Bun's client", async () => {
      const port = await freePort();
      const { shell } = await started(start, undefined, { port });
      const script = `import { SQL } from 'bun';
        import { postgresStore } from './dist/postgres.js'; import { checkStore } from './dist/testing.js';
        const sql = new SQL('postgres://ids@127.0.0.1:${port}/postgres');
        const store = postgresStore(sql);
        await checkStore(store);
        console.log(JSON.stringify((await store.leaseStatus('any')).warnings));
        await sql.close();`;
      expect(spawnSync(tool('bun'), ['-e', script], { encoding: 'utf8' })).toMatchObject({
        stdout: '[]\n',
        stderr: '',
      });
      expect(shell('-Atc', 'SELECT count(*) > 0 FROM ids_leases')).toBe('t\n');
    });

    it('tells a role with no privilege of a standby, until that is synchronous', async () => {
      const { shell, address } = await started(start);
      shell('-c', `${createTableSql()}; CREATE USER app; GRANT ALL ON ids_leases TO app`);
      const { store } = await connected('pg', { ...address, user: 'app' });
      const folder = scratchFolder('wal');
      const source = `host=${address.host} user=ids application_name=standby`;
      const program = systemProgram('pg_receivewal', 'postgresql');
      const standby = spawn(program, ['-D', folder, '-d', source, '--synchronous', '--no-loop']);
      const isIn = (state) => () =>
        shell('-Atc', 'SELECT sync_state FROM pg_stat_replication').trim() === state;
      try {
        await until('the standby', isIn('async'));
        expect(await threatsOn(store, { acceptRisks: ['data-loss'] })).toEqual([
          threat('synchronous_standby_names', 'failover'),
        ]);
        expect(await threatsOn(store, { acceptRisks: ['failover'] })).toEqual([]);
        const setting = "ALTER SYSTEM SET synchronous_standby_names = 'standby'";
        shell('-c', setting, '-c', 'SELECT pg_reload_conf()');
        await until('the reload', isIn('sync'));
        expect(await threatsOn(store)).toEqual([]);
        shell('-c', 'REVOKE SELECT ON pg_stat_replication FROM PUBLIC');
        expect(await threatsOn(store)).toEqual([threat('could not be checked', 'failover')]);
      } finally {
        if (standby.kill('SIGKILL')) await once(standby, 'exit');
        rmSync(folder, { recursive: true });
      }
    });

    it('keeps the contract under raw-text parsers, and under the transforms of postgres.js', async () => {
      await checkStore(await storeOf('raw', { types: { getTypeParser: () => (text) => text } }));
      const { camel, pascal, kebab } = fromToolbox('postgres');
      for (const transform of [camel, pascal, kebab, { column: { from: () => 'same' } }]) {
        const settings = { ...server.address, transform, onnotice() {} };
        const { store } = await connected('postgres', settings, { table: 'transformed' });
        await checkStore(store);
        expect((await store.leaseStatus('any')).warnings).toEqual([]);
      }
    });
  } else {
    it("keeps the contract under the driver's other settings", async () => {
      const settings = {
        typeCast: false,
        nestTables: true,
        namedPlaceholders: true,
        charset: 'latin1',
        flags: ['-FOUND_ROWS'],
      };
      await expect(checkStore(await storeOf('raw', settings))).resolves.toBeUndefined();
    });

    it('reports a lazy flush, and an engine that a crash can empty', async () => {
      run('SET GLOBAL innodb_flush_log_at_trx_commit = 2');
      const heard = await threatsOn(await storeOf('lax', { typeCast: false }));
      run('SET GLOBAL innodb_flush_log_at_trx_commit = 1; ALTER TABLE lax ENGINE = MyISAM');
      expect([heard, await threatsOn(await storeOf('lax'))]).toEqual([
        [threat('innodb_flush_log_at_trx_commit is 2')],
        [threat('engine is MyISAM')],
      ]);
    });

    it('rejects a connection that does not commit', async () => {
      run('SET GLOBAL autocommit = 0');
      const failure = await leaseSnowflake({ store: await storeOf('raw') }).catch((error) => error);
      run('SET GLOBAL autocommit = 1');
      expect(failure.message).toContain('autocommit is off');
    });
  }
});
