// Redis as people run it: with its default settings, a replica, or a user with few rights.
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeTime } from '@ids/snowflake';
import { times } from '@ids/testing';
import { until } from '@ids/testing/loopback';
import { startRedis, startRedisCluster } from '@ids/testing/servers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as real from '../src/index.js';
import { withoutSkip } from '../test/mutant.js';
import { connected, started, startTraffic } from './harness.js';

const { leaseSnowflake } = real;
const TTL = 3000;
const SETTLING_MS = TTL + 5000;
const leadOf = (lease) => decodeTime(lease.nextId()) - Date.now();

/** A loopback address that leads to `link.target`, as a failover's DNS name does, and can drop a reply. */
async function startLink(target) {
  const link = { target, dropsReplyTo: undefined };
  const server = createServer((client) => {
    const upstream = connect(link.target);
    let isDoomed = false;
    client.on('data', (data) => {
      isDoomed = link.dropsReplyTo?.test(data);
      if (isDoomed) link.dropsReplyTo = undefined;
      upstream.write(data);
    });
    upstream.on('data', (data) => (isDoomed ? client.destroy() : client.write(data)));
    for (const [one, other] of [
      [client, upstream],
      [upstream, client],
    ])
      one.on('error', () => {}).on('close', () => other.destroy());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return Object.assign(link, { address: { host: '127.0.0.1', port: server.address().port } });
}

/** Each gets a server with half of the holders on it, and gives the step that loses writes. */
const LOSSES = {
  'kill -9 and a restart': (server) => () => server.kill().then(server.start),
  'a restart from an old snapshot'(server) {
    server.shell('save');
    return () => server.kill().then(server.start);
  },
  async 'the promotion of a replica that missed claims'(server, link, replica) {
    replica.shell('replicaof', server.address.host, server.address.port);
    await until('the replica to catch up', () =>
      replica.shell('exists', 'ids:lease:default').includes('1'),
    );
    // It stays a replica, of a port of its own that no primary answers on.
    replica.shell('replicaof', replica.address.host, replica.address.port);
    return async () => {
      await server.kill();
      replica.shell('replicaof', 'no', 'one');
      link.target = replica.address;
    };
  },
};

describe.each(Object.keys(LOSSES))('100 holders and 10 newcomers, through %s', (loss) => {
  async function run({ leaseSnowflake }) {
    const [server, replica] = [
      await started(startRedis, '--repl-diskless-sync-delay', 0),
      await started(startRedis),
    ];
    const link = await startLink(server.address);
    const stores = [
      (await connected('redis', link.address)).store,
      (await connected('ioredis', link.address)).store,
    ];
    await sleep(SETTLING_MS);
    const leases = [];
    const heard = [];
    const join = async (count) => {
      for (let i = 0; i < count; i++) {
        const options = {
          store: stores[i % 2],
          ttlMs: TTL,
          machineIds: [0, 127],
          onError: (error) => heard.push(error.code),
        };
        leases.push(await until('a lease', () => leaseSnowflake(options)));
      }
    };
    const traffic = startTraffic(leases);
    await join(50);
    const lose = await LOSSES[loss](server, link, replica);
    await join(50);
    await lose();
    await join(10);
    const result = await traffic.finish(SETTLING_MS + TTL);
    console.log(loss, result);
    expect([result.ids > 50_000, heard.includes('LEASE_UNSAFE')]).toEqual([true, true]);
    return result;
  }

  it('repeat no ID, and all carry on', async () => {
    expect(await run(real)).toMatchObject({ repeats: 0, stopped: 0 });
  });

  it('repeat IDs once the skip is removed', async () => {
    expect((await run(await import(withoutSkip().href))).repeats).toBeGreaterThan(0);
  });
});

it('skips ahead on a new server, but not on a settled one, or one that is called durable', async () => {
  const { address } = await started(startRedis);
  const { store } = await connected('redis', address);
  const durable = await connected('redis', address, { durable: true });
  const early = leadOf(await leaseSnowflake({ store, ttlMs: TTL }));
  expect([early > TTL, early <= TTL + 5000]).toEqual([true, true]);
  expect(leadOf(await leaseSnowflake({ store: durable.store, ttlMs: TTL }))).toBeLessThanOrEqual(0);
  await sleep(SETTLING_MS + 10);
  for (const namespace of ['default', 'new']) {
    expect(leadOf(await leaseSnowflake({ store, namespace, ttlMs: TTL }))).toBeLessThanOrEqual(0);
  }
});

it.each([
  ['+info', 0],
  ['-info', 1],
])("works with the manual's commands and %s, and warns %i times", async (info, warnings) => {
  const { address, shell } = await started(startRedis);
  shell(...`acl setuser app on >secret ~ids:lease:* +eval +hget +hset +time ${info}`.split(' '));
  const { store } = await connected('ioredis', {
    ...address,
    username: 'app',
    password: 'secret',
    enableReadyCheck: false,
  });
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const leases = [await leaseSnowflake({ store }), await leaseSnowflake({ store })];
  expect(leases.map((lease) => leadOf(lease) > 0)).toEqual(Array(2).fill(warnings === 0));
  expect(warn.mock.calls).toEqual(Array(warnings).fill([expect.stringContaining('+info')]));
  await Promise.all(leases.map((lease) => lease.release()));
});

it('is not locked out by a claim that ioredis sends again after a dropped reply', async () => {
  const link = await startLink((await started(startRedis)).address);
  const { store } = await connected('ioredis', link.address);
  link.dropsReplyTo = /"holder"/;
  const lease = await leaseSnowflake({ store, machineIds: [7, 7] });
  expect([lease.machineId, link.dropsReplyTo]).toEqual([7, undefined]);
  await lease.release();
});

it('sends each call of a redis 4 cluster to the node that has its key', async () => {
  const { address, nodes } = await started(startRedisCluster);
  const { store } = await connected('redis 4 cluster', address);
  let count = 0;
  const leases = await Promise.all(
    times(300, () => leaseSnowflake({ store, namespace: `n${count++}` })),
  );
  await Promise.all(leases.map((lease) => lease.release()));
  expect(nodes.map(({ shell }) => shell('info', 'errorstats')).join()).not.toContain('MOVED');
});

it("refuses a spoiled slot until the manual's repair", async () => {
  const { address, shell } = await started(startRedis);
  const options = { store: (await connected('redis', address)).store, machineIds: [7, 7] };
  await options.store.swap(
    'default',
    7,
    null,
    '{"version":1,"holder":"x","revision":1,"grantedUntil":4000000000000}',
    0,
  );
  await expect(leaseSnowflake(options)).rejects.toThrow('spoiled as 7');
  shell('hdel', 'ids:lease:default', 7);
  await (await leaseSnowflake(options)).release();
});
