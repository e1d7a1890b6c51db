// Redis as people run it: with its default settings, a replica, or a user with few rights.
import { decodeTime } from '@ids/snowflake';
import { isIncreasing, times } from '@ids/testing';
import { until } from '@ids/testing/loopback';
import { startRedis, startRedisCluster } from '@ids/testing/servers';
import { describe, expect, it, vi } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { connected, settle, started, startLink, startTraffic, unsafe } from './harness.js';

const TTL = 6000;
const H = 34_000;
const leadOf = (lease) => decodeTime(lease.nextId()) - Date.now();

/** Each gets a server with half of the holders on it, and returns the step that loses writes. */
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

describe.concurrent.each(Object.keys(LOSSES))(
  '100 holders and 10 newcomers, through %s',
  (loss) => {
    async function run(expect, storeOptions) {
      const [server, replica] = [
        await started(startRedis, '--repl-diskless-sync-delay', 0),
        await started(startRedis),
      ];
      const link = await startLink(server.address);
      const stores = [
        (await connected('redis', link.address, storeOptions)).store,
        (await connected('ioredis', link.address, storeOptions)).store,
      ];
      settle(server);
      const leases = [];
      const heard = [];
      const join = async (count) => {
        for (let i = 0; i < count; i++) {
          const options = {
            store: stores[i % 2],
            ttlMs: TTL,
            machineIds: [0, 127],
            acceptRisks: storeOptions ? ['failover', 'data-loss'] : ['failover'],
            onError: (error) => heard.push(error.message),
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
      const result = await traffic.finish(1.5 * TTL);
      console.log(loss, result);
      expect([result.ids > 50_000, heard.some((text) => text.includes('lost a'))]).toEqual([
        true,
        true,
      ]);
      return result;
    }

    it('repeat no ID, and all carry on', async ({ expect }) => {
      expect(await run(expect)).toMatchObject({ repeats: 0, stopped: 0 });
    });

    it('repeat IDs where the server is wrongly called durable', async ({ expect }) => {
      expect((await run(expect, { durable: true })).repeats).toBeGreaterThan(0);
    });
  },
);

it('skips ahead in a new namespace, but not once it has settled, or is called durable', async () => {
  const server = await started(startRedis);
  const { store } = await connected('redis', server.address);
  const durable = await connected('redis', server.address, { durable: true });
  const leadIn = async (options) => leadOf(await leaseSnowflake({ store, ...options }));
  const early = await leadIn();
  expect([early > H / 2, early <= H]).toEqual([true, true]);
  expect(await leadIn({ store: durable.store, acceptRisks: ['data-loss'] })).toBeLessThanOrEqual(0);
  settle(server);
  expect(await leadIn()).toBeLessThanOrEqual(0);
  expect(await leadIn({ namespace: 'new' })).toBeGreaterThan(0);
});

it('serves a loop of a million IDs on a new server, and a load that goes on', async () => {
  const { store } = await connected('redis', (await started(startRedis)).address);
  const lease = await leaseSnowflake({ store });
  const made = times(1_000_000, lease.nextId);
  // These spend more ticks than the first grant has.
  for (let i = 0; i < 2_000_000; i++) made.push(await lease.nextIdAsync());
  expect(isIncreasing(made)).toBe(true);
  await lease.release();
});

it("stamps by the store's time where the host's clock is past the cap, and says so", async () => {
  const server = await started(startRedis);
  settle(server);
  const { store } = await connected('redis', server.address);
  const onError = vi.fn();
  const lease = await leaseSnowflake({ store, onError, now: () => Date.now() + 600_000 });
  expect([Math.abs(leadOf(lease)) < 4000, onError.mock.calls[0][0].code]).toEqual([
    true,
    'LEASE_UNSAFE',
  ]);
  await lease.release();
});

it.each([
  ['server', /^\w{40} 0 \d+\n$/],
  ['replication', /^0 \w{40} \d+\n$/],
])('knows a server that reports only INFO %s', async (section, field) => {
  const user = `--user app on >secret ~* +@all -info +info|${section}`.split(' ');
  const server = await started(startRedis, ...user);
  const login = { username: 'app', password: 'secret', enableReadyCheck: false };
  const { store } = await connected('ioredis', { ...server.address, ...login });
  const takeover = async () => (await store.leaseStatus('default')).lostAt;
  const first = await takeover();
  expect(server.shell('hget', 'ids:lease:default', 'server')).toMatch(field);
  expect(await takeover()).toBe(first);
  server.shell('save');
  await server.kill().then(server.start);
  expect(await takeover()).toBeGreaterThan(first);
});

it("works with the manual's commands, and names +info if that is withheld", async () => {
  const { address, shell } = await started(startRedis);
  shell(...'acl setuser app on >secret ~ids:lease:* +eval +hget +hset +hdel +time'.split(' '));
  const login = { username: 'app', password: 'secret', enableReadyCheck: false };
  const { store } = await connected('ioredis', { ...address, ...login });
  await expect(leaseSnowflake({ store })).rejects.toMatchObject(unsafe(/\+info/));
  shell('acl', 'setuser', 'app', '+info');
  await (await leaseSnowflake({ store })).release();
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

it("rejects a spoiled slot until the manual's repair", async () => {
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
