// Tables that people make by hand, roles with few rights, and drivers with settings of their own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { times } from '@ids/testing';
import { freePort, scratchFolder, until } from '@ids/testing/loopback';
import { startMariaDb, startPostgres } from '@ids/testing/servers';
import { fromToolbox, systemProgram, tool } from '@ids/testing/toolbox';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import * as mysql from '../src/stores/mysql.js';
import * as postgres from '../src/stores/postgres.js';
import { checkStore } from '../src/testing.js';
import { connected, started } from './harness.js';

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
  /** What one lease reports, from its claim to its release. */
  async function threatsOn(store) {
    const heard = [];
    const onError = ({ code, message }) => heard.push(`${code}: ${message}`);
    await (await leaseSnowflake({ store, onError })).release();
    return heard;
  }
  const threat = (text) => expect.stringMatching(new RegExp(`^LEASE_UNSAFE: .*${text}`));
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

  it.each(['claim', 'renewal'])('reports, once, a %s inside an open transaction', async (step) => {
    const { client: pool, store: pooled } = await connected(driver, server.address, {
      table: 'tx',
    });
    expect(await threatsOn(pooled)).toEqual([]);
    const client = await (driver === 'pg' ? pool.connect() : pool.getConnection());
    const store = (driver === 'pg' ? postgres.postgresStore : mysql.mysqlStore)(client, {
      table: 'tx',
    });
    const swap = vi.spyOn(store, 'swap');
    const heard = [];
    const onError = ({ code, message }) => code === 'LEASE_UNSAFE' && heard.push(message);
    if (step === 'claim') await client.query('BEGIN');
    const lease = await leaseSnowflake({ store, ttlMs: 300, onError });
    expect(heard.length).toBe(step === 'claim' ? 1 : 0);
    if (step === 'renewal') await client.query('BEGIN');
    swap.mockClear();
    await until('some renewals', () => swap.mock.calls.length > 3);
    await lease.release();
    await client.query('ROLLBACK');
    client.release();
    expect(heard).toEqual([expect.stringContaining('open transaction')]);
  });

  it('starts 1,200 holders in crowds, at the serializable level', async () => {
    if (driver === 'mysql2') run('SET GLOBAL TRANSACTION ISOLATION LEVEL SERIALIZABLE');
    const stores = await Promise.all(times(4, () => storeOf('crowded', strictest)));
    for (let round = 0; round < 30; round++) {
      const options = { namespace: `round ${round}`, machineIds: [0, 63] };
      const leases = await Promise.all(
        stores.flatMap((store) => times(10, () => leaseSnowflake({ ...options, store }))),
      );
      expect(new Set(leases.map(({ machineId }) => machineId)).size).toBe(40);
      await Promise.all(leases.map((lease) => lease.release()));
    }
  });

  if (driver === 'pg') {
    it('reports a second table, unless the schema is named', async () => {
      run(
        'CREATE USER a; CREATE USER b; CREATE SCHEMA AUTHORIZATION a; CREATE SCHEMA AUTHORIZATION b',
      );
      const heard = [];
      for (const [user, table] of [['a'], ['b'], ['b', 'b.ids_leases']]) {
        const onError = vi.fn();
        await (await leaseSnowflake({ store: await storeOf(table, { user }), onError })).release();
        heard.push(onError.mock.calls.map(([{ message }]) => message));
      }
      expect(heard).toEqual([[], [expect.stringMatching(/second table .* schema a,/)], []]);
    });

    it('reports a table that a crash would empty', async () => {
      run(createTableSql('fleeting').replace('TABLE', 'UNLOGGED TABLE'));
      expect((await (await storeOf('fleeting')).leaseStatus('any')).warnings).toEqual([
        expect.stringContaining('not logged'),
      ]);
    });

    it('reports synchronous_commit = off, and fsync = off', async () => {
      const lax = await storeOf('lax', { options: '-c synchronous_commit=off' });
      expect(await threatsOn(lax)).toEqual([threat('synchronous_commit is off')]);
      const { shell, address } = await started(start);
      shell('-c', 'ALTER SYSTEM SET fsync = off', '-c', 'SELECT pg_reload_conf()');
      await until('the reload', () => shell('-Atc', 'SHOW fsync').includes('off'));
      const { store } = await connected('postgres', { ...address, onnotice() {} });
      expect(await threatsOn(store)).toEqual([threat('fsync is off')]);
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
        expect(await threatsOn(store)).toEqual([threat('asynchronous standby')]);
        const setting = "ALTER SYSTEM SET synchronous_standby_names = 'standby'";
        shell('-c', setting, '-c', 'SELECT pg_reload_conf()');
        await until('the reload', isIn('sync'));
        expect(await threatsOn(store)).toEqual([]);
        shell('-c', 'REVOKE SELECT ON pg_stat_replication FROM PUBLIC');
        expect(await threatsOn(store)).toEqual([]);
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
