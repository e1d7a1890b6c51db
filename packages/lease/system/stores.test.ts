import { spawnSync } from 'node:child_process';
import { times } from '@ids/testing';
import { startMariaDb, startPostgres, startRedis, startRedisCluster } from '@ids/testing/servers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { storeContract } from '../test/contract.js';
import { drivers } from './drivers.js';
import { started } from './harness.js';

const servers = new Map();

describe.each([
  ['redis', startRedis],
  ['ioredis', startRedis],
  ['redis cluster', startRedisCluster],
  ['ioredis cluster', startRedisCluster],
  ['redis 4', startRedis],
  ['redis 4 in legacy mode', startRedis],
  ['ioredis 4', startRedis],
  ['redis 4 cluster', startRedisCluster],
  ['pg', startPostgres],
  ['postgres', startPostgres],
  ['postgres 3', startPostgres],
  ['mysql2', startMariaDb],
  ['mysql2 with callbacks', startMariaDb],
])('%s', (driver, start) => {
  let server;
  let connection;
  beforeAll(async () => {
    if (!servers.has(start)) servers.set(start, await started(start));
    server = servers.get(start);
    connection = await drivers[driver](server.address);
  });
  afterAll(() => connection?.close());

  storeContract(
    () => connection.store,
    () => connection.durable ?? connection.store,
    ['redis', 'pg', 'mysql2'].includes(driver) ? 1024 : 128,
  );

  if (!driver.includes('cluster')) {
    it('reports an error while the server is stalled', async () => {
      server.signal('SIGSTOP');
      const error = await leaseSnowflake({ store: connection.store, ttlMs: 300 }).catch(
        (error) => error,
      );
      server.signal('SIGCONT');
      expect(error).toMatchObject({
        code: 'LEASE_UNAVAILABLE',
        message: expect.stringContaining('no answer'),
      });
    });
  }
});

describe('PostgreSQL', () => {
  let server;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.stop());

  it('makes its table under a race, at the serializable level too', async () => {
    const address = { ...server.address, options: '-c default_transaction_isolation=serializable' };
    const connections = await Promise.all(times(8, () => drivers.pg(address)));
    const leases = await Promise.all(
      connections.map(({ store }) => leaseSnowflake({ store, machineIds: [0, 7] })),
    );
    expect(new Set(leases.map(({ machineId }) => machineId)).size).toBe(8);
    for (const lease of leases) await lease.release();
    await Promise.all(connections.map(({ close }) => close()));
  });

  it('needs no right to create, once the table is there', async () => {
    const owner = await drivers.pg(server.address);
    await owner.store.read('any', 0, 0);
    await owner.client.query(
      'CREATE ROLE app LOGIN; GRANT SELECT, INSERT, UPDATE ON ids_leases TO app',
    );
    const app = await drivers.pg({ ...server.address, user: 'app' });
    const lease = await leaseSnowflake({ store: app.store, machineIds: [9, 9] });
    expect(lease.machineId).toBe(9);
    await lease.release();
    await Promise.all([owner.close(), app.close()]);
  });

  it('lets a process exit whose pool allows it', () => {
    const program = `import { leaseSnowflake } from './dist/index.js'; import { drivers } from './system/drivers.js';
      const { store } = await drivers.pg(${JSON.stringify({ ...server.address, allowExitOnIdle: true })});
      console.log((await leaseSnowflake({ store, machineIds: [20, 20] })).machineId);`;
    const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
      encoding: 'utf8',
      timeout: 60_000,
    });
    expect([status, stdout]).toEqual([0, '20\n']);
  });
});
