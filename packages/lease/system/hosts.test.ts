// What happens to holders, on each real store: a rollout, a clone, a wrong clock, a freeze.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createContext, runInContext } from 'node:vm';
import { seededRandom } from '@ids/core/non-secure';
import { codeOf } from '@ids/testing';
import { until } from '@ids/testing/loopback';
import { importRelease } from '@ids/testing/releases';
import { startMariaDb, startPostgres, startRedis } from '@ids/testing/servers';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { connected, cuttable, settle, started, startTraffic } from './harness.js';

describe.each([
  ['redis', startRedis],
  ['pg', startPostgres],
  ['mysql2', startMariaDb],
])('on %s', (driver, start) => {
  async function open() {
    const server = await started(start);
    // Just after a takeover, the original of the clone would renew while its start is replayed.
    if (driver === 'redis') settle(server);
    return (await connected(driver, server.address)).store;
  }

  it('a clone with no reseed is noticed within a renewal, and moves', async () => {
    const store = await open();
    const [{ text }] = buildSync({
      stdin: {
        contents: "export * from './dist/index.js'; export * from '@ids/core';",
        resolveDir: '.',
      },
      bundle: true,
      globalName: 'ids',
      write: false,
    }).outputFiles;
    // The clone is a realm with the same random bytes and clock, which is replayed the original's start.
    const replies = [];
    const heard = [];
    const time = Date.now();
    let phase = 'record';
    const copy =
      (method) =>
      async (...args) => {
        if (phase === 'replay') return replies.shift();
        const reply = await store[method](...args);
        if (phase === 'record') replies.push(reply);
        return reply;
      };
    const begin = () => {
      const { ids } = runInContext(
        `${text}; globalThis`,
        createContext({ setTimeout, clearTimeout, performance }),
      );
      ids.setRandomSource(seededRandom(1));
      return ids.leaseSnowflake({
        store: { read: copy('read'), swap: copy('swap'), leaseStatus: copy('leaseStatus') },
        ttlMs: 3000,
        now: () => time,
        onError: ({ message }) => heard.push(message),
      });
    };
    const leases = [await begin()];
    phase = 'replay';
    leases.push(await begin());
    phase = 'live';
    expect(leases[0].machineId).toBe(leases[1].machineId);
    await until('a copy to move', () => leases[0].machineId !== leases[1].machineId);
    expect(heard).toEqual([
      expect.stringContaining('a clone'),
      expect.stringContaining('was lost'),
    ]);
    await Promise.all(leases.map((lease) => lease.release()));
  });

  it('a clock that is years ahead is rejected before it writes', async () => {
    const store = await open();
    await expect(leaseSnowflake({ store, now: () => Date.now() + 1e11 })).rejects.toThrow(
      'at most an hour ahead',
    );
    expect(await store.read('default', -1, 62)).toEqual([]);
  });

  it('a function that was frozen past its TTL gets its first ID by waiting', async () => {
    const lease = await leaseSnowflake({ store: await open(), ttlMs: 300 });
    const before = lease.nextId();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700);
    expect(codeOf(lease.nextId)).toBe('LEASE_EXPIRED');
    expect(await lease.nextIdAsync()).toBeGreaterThan(before);
    await lease.release();
  });
});

it.each([
  ['redis', startRedis, 'redisStore'],
  ['pg', startPostgres, 'postgresStore'],
])(
  'on %s, a fleet of the last release and of today repeats no ID',
  async (driver, start, makeStore) => {
    const server = await started(start);
    if (driver === 'redis') settle(server);
    const { client, store } = await connected(driver, server.address);
    const release = importRelease(
      ...['index', 'stores/redis', 'stores/postgres'].map((file) => `lease/src/${file}.ts`),
    );
    const versions = [
      [release.leaseSnowflake, release[makeStore](client)],
      [leaseSnowflake, store],
    ];
    const leases = [];
    const traffic = startTraffic(leases);
    const threats = [];
    // The release comes first, and so makes the table. Holders leave, or are cut off, and their slots change hands.
    for (let i = 0; i < 36; i++) {
      const [lease, inner] = versions[i % versions.length];
      const link = cuttable(inner);
      const onError = (error) => error.code === 'LEASE_UNSAFE' && threats.push(error);
      const held = await until('a lease', () =>
        lease({ store: link, ttlMs: 600, machineIds: [0, 4], onError }),
      );
      leases.push(held);
      sleep(400).then(() =>
        i % 3 ? held.release().catch(() => {}) : Object.assign(link, { isCut: true }),
      );
    }
    const { ids, repeats } = await traffic.finish(1000);
    expect([ids > 1000, repeats, threats]).toEqual([true, 0, []]);
  },
);

it("the manual's store of one's own keeps the contract", async () => {
  const page = readFileSync('../../docs/lease.md', 'utf8');
  const [, example] = /## A store of your own[\s\S]*?```js\n([\s\S]*?)```/.exec(page);
  const { address } = await started(startPostgres);
  const env = {
    ...process.env,
    PGHOST: address.host,
    PGUSER: address.user,
    PGDATABASE: address.database,
  };
  expect(
    spawnSync(process.execPath, ['--input-type=module'], { input: example, env, encoding: 'utf8' }),
  ).toMatchObject({ status: 0, stderr: '' });
});
