// Default set-ups that would repeat IDs. Each lease is pinned to one machine ID, to force the overlap.
import { until } from '@ids/testing/loopback';
import { startPostgres, startRedis } from '@ids/testing/servers';
import { describe, it } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { postgresStore } from '../src/stores/postgres.js';
import { withoutSynchronousCommit } from '../test/mutant.js';
import {
  addReplicas,
  connected,
  cuttable,
  settle,
  started,
  startTraffic,
  unsafe,
} from './harness.js';

const PINNED = { machineIds: [0, 0], onError() {} };

describe.concurrent('a crash of PostgreSQL with synchronous_commit off', () => {
  it.for([
    ['repeats no ID', async () => ({ postgresStore }), false],
    ['repeats IDs in the control', () => import(withoutSynchronousCommit().href), true],
  ])('%s', async ([, load, hasRepeats], { expect }) => {
    const settings = ['synchronous_commit=off', 'wal_writer_delay=10s'];
    const server = await started(startPostgres, undefined, { settings });
    const store = (await load()).postgresStore((await connected('pg', server.address)).client);
    const link = cuttable(store);
    const leases = [await leaseSnowflake({ store: link, ...PINNED })];
    const traffic = startTraffic(leases);
    link.isCut = true;
    await server.kill().then(server.start);
    await until('the pool to reconnect', () => store.read('default', 0, 0));
    const second = await leaseSnowflake({ store, ...PINNED }).catch((error) => error);
    if (hasRepeats) leases.push(second);
    else expect(second.message).toContain('every machine ID from 0 to 0 is leased');
    expect((await traffic.finish(500)).repeats > 0).toBe(hasRepeats);
  });
});

describe('a default Redis that gets a replica', () => {
  it('keeps its fleet running, and fails the next start, which holds nothing', async ({
    expect,
  }) => {
    const server = await started(startRedis, '--repl-diskless-sync-delay', 0);
    const { store } = await connected('redis', server.address);
    settle(server);
    const heard = [];
    const onError = ({ code, message }) => code === 'LEASE_UNSAFE' && heard.push(message);
    const running = await leaseSnowflake({ store, machineIds: [1, 1], ttlMs: 1500, onError });
    await addReplicas(server, 1);
    const before = await running.nextIdAsync();
    for (const acceptRisks of [[], ['data-loss', 'second-table']]) {
      await expect(leaseSnowflake({ store, acceptRisks, ...PINNED })).rejects.toMatchObject(
        unsafe(/min-replicas-to-write 1 .* acceptRisks: \['failover'\]/),
      );
    }
    expect(await store.read('default', 0, 0)).toEqual([]);

    // A pause makes the running holder read the store's status again.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1600);
    expect(await until('an ID', running.nextIdAsync)).toBeGreaterThan(before);
    expect(heard).toEqual([expect.stringContaining('min-replicas-to-write')]);
    const accepted = await leaseSnowflake({ store, acceptRisks: ['failover'], ...PINNED });
    await Promise.all([running.release(), accepted.release()]);
  });
});
