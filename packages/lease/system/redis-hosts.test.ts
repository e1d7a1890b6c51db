// Redis on the hosts that people use: with no INFO, out of memory, behind Sentinels, and in a move.

import { setTimeout as sleep } from 'node:timers/promises';
import { decodeTime, isValidSnowflake } from '@ids/snowflake';
import { times } from '@ids/testing';
import { until } from '@ids/testing/loopback';
import { startSentinel } from '@ids/testing/sentinel';
import { startDurableRedis, startRedis } from '@ids/testing/servers';
import { describe, it } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { checkStore } from '../src/testing.js';
import {
  connected,
  cuttable,
  settle,
  started,
  startReplicated,
  startTraffic,
  unsafe,
  warning,
} from './harness.js';

const H = 34_000;
const KEY = 'ids:lease:default';
const FENCE = ['--min-replicas-to-write', 1, '--min-replicas-max-lag', 3];

const leaseMany = (count, options) =>
  Promise.all(
    times(count, () => until('a lease', () => leaseSnowflake({ onError() {}, ...options }))),
  );

describe.concurrent('a Redis whose scripts have no INFO', () => {
  it('needs its risk accepted, and then survives a flush', async ({ expect }) => {
    const server = await started(startRedis, '--rename-command', 'INFO', '');
    server.shell('hset', KEY, 'server', `0 0 ${Date.now() - 80_000}`);
    const { store } = await connected('redis', server.address);
    await expect(leaseSnowflake({ store })).rejects.toMatchObject(unsafe(/no INFO.*'data-loss'/));
    const link = cuttable(store);
    const lease = (store) =>
      leaseSnowflake({ store, machineIds: [0, 0], acceptRisks: ['data-loss'], onError() {} });
    const leases = [await lease(link)];
    const traffic = startTraffic(leases);
    link.isCut = true;
    server.shell('flushall');
    leases.push(await lease(store));
    expect(await traffic.finish(2000)).toMatchObject({ repeats: 0, stopped: 0 });
  });

  it('keeps the contract, and shares a hash with a user who gets INFO', async ({ expect }) => {
    const server = await started(startRedis, ...'--user app on >secret ~* +@all -info'.split(' '));
    const login = { username: 'app', password: 'secret', enableReadyCheck: false };
    const blind = (await connected('ioredis', { ...server.address, ...login })).store;
    const sighted = (await connected('ioredis', server.address)).store;
    await checkStore(blind);
    const takeovers = [];
    for (const store of [blind, sighted, blind, sighted]) {
      takeovers.push((await store.leaseStatus('default')).lostAt);
      await sleep(5);
    }
    expect(takeovers.map((time) => takeovers.indexOf(time))).toEqual([0, 1, 1, 1]);
  });
});

describe('one Redis', () => {
  it('makes IDs that are valid from the first', async ({ expect }) => {
    const { store } = await connected('redis', (await started(startRedis)).address);
    const lease = await leaseSnowflake({ store });
    const id = lease.nextId();
    expect([decodeTime(id) > Date.now() + H / 2, isValidSnowflake(id)]).toEqual([true, true]);
    await lease.release();
  });

  it('enforces the bounds whatever the order and spacing of the keys', async ({ expect }) => {
    const { store } = await connected('redis', (await started(startRedis)).address);
    const { now, lostAt } = await store.leaseStatus('default');
    const swap = (slot, after, grantedUntil) =>
      store.swap(
        'default',
        slot,
        null,
        JSON.stringify({ after, tag: 'x', grantedUntil }, null, 1),
        1,
      );
    expect([
      await swap(0, lostAt + H - 1, now + H),
      await swap(1, lostAt + H, now + 100 * H),
      await swap(2, lostAt + H, now + H),
    ]).toEqual([false, false, true]);
  });

  it("renews at its maxmemory with the manual's ACL, but adds no slot", async ({ expect }) => {
    const server = await started(startRedis);
    const acl = 'acl setuser app on >secret ~ids:lease:* +eval +hget +hset +hdel +time +info';
    server.shell(...acl.split(' '));
    settle(server);
    const login = { username: 'app', password: 'secret' };
    const { store } = await connected('ioredis', { ...server.address, ...login });
    const [lease] = await leaseMany(1, { store, ttlMs: 600, machineIds: [0, 0] });
    server.shell('config', 'set', 'maxmemory', 1);
    const fullAt = Date.now();
    expect(server.shell('set', 'any', 'thing')).toContain('OOM');
    await until('an ID past the first grant', () => decodeTime(lease.nextId()) > fullAt + 2000);
    await expect(leaseSnowflake({ store, machineIds: [1, 1] })).rejects.toThrow('OOM');
    await lease.release();
  });

  it('says what belies `durable`', async ({ expect }) => {
    const server = await started(startDurableRedis);
    const { durable } = await connected('redis', server.address);
    const warnings = async () => (await durable.leaseStatus('default')).warnings;
    expect(await warnings()).toEqual([]);
    const settings =
      'appendonly no appendfsync everysec maxmemory 1gb maxmemory-policy allkeys-lru';
    server.shell('config', 'set', ...settings.split(' '));
    expect(await warnings()).toEqual([
      warning('data-loss', 'appendonly'),
      warning('data-loss', 'appendfsync is everysec'),
      warning('data-loss', 'maxmemory-policy'),
    ]);
  });
});

describe.concurrent('two servers', () => {
  it('reports the default min-replicas-max-lag, and one that cannot be read', async ({
    expect,
  }) => {
    const { master } = await startReplicated(1, '--min-replicas-to-write', 1);
    await until('a write', () => master.shell('set', 'any', 'thing').includes('OK'));
    master.shell(...'acl setuser app on >secret ~* +@all -config'.split(' '));
    const warningsOf = async (driver, login) => {
      const { store } = await connected(driver, { ...master.address, ...login });
      return (await store.leaseStatus('default')).warnings;
    };
    for (const driver of ['redis', 'redis 4', 'redis 4 in legacy mode', 'ioredis', 'ioredis 4'])
      expect(await warningsOf(driver), driver).toEqual([
        warning('failover', 'min-replicas-max-lag 10'),
      ]);
    expect(await warningsOf('ioredis', { username: 'app', password: 'secret' })).toEqual([
      warning('failover', '+config|get'),
    ]);
    master.shell('config', 'set', 'min-replicas-max-lag', 3);
    expect(await warningsOf('redis')).toEqual([]);
  });

  it.for([
    ["with the manual's settings", FENCE, false],
    ['in the control, without them', [], true],
  ])(
    'a Sentinel master comes back from a pause, %s',
    async ([name, fence, isUnsafe], { expect }) => {
      const { master, replicas } = await startReplicated(2, ...fence);
      const sentinels = await Promise.all(times(3, () => started(startSentinel, master.address)));
      await until('the Sentinels to meet', () =>
        sentinels.every(({ shell }) => shell('info').includes('slaves=2,sentinels=3')),
      );
      const settings = { name: 'ids', sentinels: sentinels.map(({ address }) => address) };
      const acceptRisks = isUnsafe ? ['failover'] : [];
      const join = async () => {
        const { store } = await connected('ioredis', settings);
        return leaseMany(8, { store, ttlMs: 2000, machineIds: [0, 7], acceptRisks });
      };
      await until('a write', () => master.shell('set', 'any', 'thing').includes('OK'));
      settle(master);
      const leases = await join();
      const traffic = startTraffic(leases);
      master.signal('SIGSTOP');
      const isMaster = ({ address }) =>
        sentinels.every(({ shell }) => shell('info').includes(`:${address.port},slaves`));
      const successor = await until('a failover', () => replicas.find(isMaster));
      await until('a write', () => successor.shell('set', 'any', 'thing').includes('OK'));
      // As if the pause had outlasted the skip.
      settle(successor);
      leases.push(...(await join()));
      master.signal('SIGCONT');
      const { ids, repeats } = await traffic.finish(5000);
      console.log('Sentinel,', name, { ids, repeats });
      expect([ids > 1000, repeats > 0]).toEqual([true, isUnsafe]);
    },
  );

  it.for([
    ["by the manual's steps", [0, 3], [4, 7], false],
    ['in the control, with one range', [0, 7], [0, 7], true],
  ])('a rolling deploy moves the fleet, %s', async ([name, low, high, isUnsafe], { expect }) => {
    const ttlMs = 3000;
    const open = async () => {
      const server = await started(startRedis);
      settle(server);
      return (await connected('redis', server.address)).store;
    };
    const [old, next] = [cuttable(await open()), await open()];
    const fill = (store, [from, to]) =>
      leaseMany(to - from + 1, { store, ttlMs, machineIds: [from, to] });
    const leases = await fill(old, low);
    const traffic = startTraffic(leases);
    leases.push(...(await fill(next, high)));
    await sleep(1000);
    // The worst way for the old holders to go: they release nothing, and use their grants up.
    old.isCut = true;
    if (!isUnsafe) {
      await sleep(ttlMs + H);
      leases.push(...(await leaseMany(4, { store: next, ttlMs, machineIds: [0, 7] })));
    }
    const { ids, repeats } = await traffic.finish(1000);
    console.log('A move,', name, { ids, repeats });
    expect([ids > 100, repeats > 0]).toEqual([true, isUnsafe]);
  });
});
