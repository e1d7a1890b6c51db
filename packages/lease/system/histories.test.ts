// Histories of a real Redis, each with one machine ID. The control takes Redis for durable.

import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { isIncreasing } from '@ids/testing';
import { until } from '@ids/testing/loopback';
import { startRedis } from '@ids/testing/servers';
import { describe, it } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { connected, cuttable, settle, started, startTraffic } from './harness.js';

const BORROWING = { sequenceBits: 0, clockMoveBackAction: 'borrow' };

const crash = (server) => server.kill().then(server.start);

/** `count` IDs, each of a tick of its own. */
async function borrow(lease, count) {
  const made = [];
  while (made.length < count) {
    made.push(await lease.nextIdAsync().catch(() => until('an ID', lease.nextId)));
  }
  return made;
}

/** The first holder goes on, cut off from the store, while `lose` brings on a second. */
async function overlap(join, first, lose, second, ms) {
  const leases = [await join(first)];
  const traffic = startTraffic(leases);
  leases[0].link.isCut = true;
  await lose();
  leases.push(await join(second));
  return (await traffic.finish(ms)).repeats;
}

async function borrowTwice(join, server, count) {
  const first = await join(BORROWING);
  const used = new Set(await borrow(first, count));
  first.link.isCut = true;
  await crash(server);
  return (await borrow(await join(BORROWING), 2500)).filter((id) => used.has(id)).length;
}

/** Each returns the number of repeated IDs. */
const HISTORIES = {
  async 'a cut-over to a server that was already running'(join, server) {
    const other = await started(startRedis);
    settle(server);
    return overlap(join, { ttlMs: 30_000 }, server.kill, { server: other }, 2000);
  },
  'a crash after a holder has borrowed time'(join, server) {
    settle(server);
    return borrowTwice(join, server, 25_000);
  },
  'a crash after a deploy that lowers the TTL'(join, server) {
    settle(server);
    return overlap(join, { ttlMs: 30_000 }, () => crash(server), { ttlMs: 2000 }, 10_000);
  },
  'two takeovers close together': (join, server) => borrowTwice(join, server, 8000),
  FLUSHALL(join, server) {
    settle(server);
    return overlap(join, { ttlMs: 30_000 }, () => server.shell('flushall'), {}, 2000);
  },
};

describe.concurrent.for(Object.keys(HISTORIES))('%s', (name) => {
  async function run(durable) {
    const first = await started(startRedis);
    const links = [];
    async function join({ server = first, ...options }) {
      const link = cuttable((await connected('redis', server.address, { durable })).store);
      links.push(link);
      const acceptRisks = durable ? ['data-loss'] : [];
      const terms = {
        store: link,
        machineIds: [0, 0],
        ttlMs: 3000,
        acceptRisks,
        onError() {},
        ...options,
      };
      return Object.assign(await until('a lease', () => leaseSnowflake(terms)), { link });
    }
    const repeats = await HISTORIES[name](join, first);
    for (const link of links) link.isCut = true;
    return repeats;
  }

  it('repeats no ID', async ({ expect }) => {
    expect(await run(false)).toBe(0);
  });

  it('repeats some in the control', async ({ expect }) => {
    expect(await run(true)).toBeGreaterThan(0);
  });
});

it('keeps short runs on a new server in order', async ({ expect }) => {
  const { store } = await connected('redis', (await started(startRedis)).address);
  const made = [];
  for (let run = 0; run < 40; run++) {
    const lease = await leaseSnowflake({ store });
    made.push(lease.nextId());
    await lease.release();
    await sleep(10);
  }
  expect(isIncreasing(made)).toBe(true);
});

it('tells apart workers that each call resetState(1)', async ({ expect }) => {
  const { address } = await started(startRedis);
  const program = `import { resetState } from '@ids/core/non-secure';
    import { leaseSnowflake } from './dist/index.js';
    import { drivers } from './system/drivers.js';
    const { store } = await drivers.redis(${JSON.stringify(address)});
    resetState(1);
    const { machineId } = await leaseSnowflake({ store, ttlMs: 9000, machineIds: [0, 3] });
    setInterval(async () => {
      const { holder, tag } = JSON.parse((await store.read('default', machineId, machineId))[0].record);
      if (tag) process.exit(console.log(machineId, holder, tag));
    }, 200);`;
  const work = () => promisify(execFile)(process.execPath, ['--input-type=module', '-e', program]);
  const printed = await Promise.all([work(), work(), work(), work()]);
  expect(new Set(printed.flatMap(({ stdout }) => stdout.trim().split(' '))).size).toBe(12);
});
