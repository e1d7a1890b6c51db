// Histories of a real Redis, each with one machine ID. The control is the second release, which each one breaks.

import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { until } from '@ids/testing/loopback';
import { SECOND_RELEASE } from '@ids/testing/releases';
import { startRedis } from '@ids/testing/servers';
import { describe, it } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { redisStore } from '../src/stores/redis.js';
import { connected, cuttable, importRelease, settle, started, startTraffic } from './harness.js';

const control = importRelease(SECOND_RELEASE);
const BORROWING = { sequenceBits: 0, clockMoveBackAction: 'borrow' };
/** After this, the control no longer doubts a server. */
const UPTIME_MS = 13_000;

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

/** Each gives the number of IDs that went wrong. */
const HISTORIES = {
  async 'a cut-over to a server that was already running'(join, server) {
    const other = await started(startRedis);
    settle(server);
    await sleep(UPTIME_MS);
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
  async FLUSHALL(join, server) {
    settle(server);
    await sleep(UPTIME_MS);
    return overlap(join, { ttlMs: 30_000 }, () => server.shell('flushall'), {}, 2000);
  },
  async 'short runs, one after another, on a new server'(join) {
    const made = [];
    for (let run = 0; run < 40; run++) {
      const lease = await join({ machineIds: [0, 1023], ttlMs: 30_000 });
      made.push(lease.nextId());
      await lease.release();
      await sleep(10);
    }
    return made.filter((id, i) => id <= made[i - 1]).length;
  },
};

describe.concurrent.for(Object.keys(HISTORIES))('%s', (name) => {
  async function run(version) {
    const first = await started(startRedis);
    const links = [];
    async function join({ server = first, ...options }) {
      const link = cuttable(version.redisStore((await connected('redis', server.address)).client));
      links.push(link);
      const terms = { store: link, machineIds: [0, 0], ttlMs: 3000, onError() {}, ...options };
      return Object.assign(await until('a lease', () => version.leaseSnowflake(terms)), { link });
    }
    const faults = await HISTORIES[name](join, first);
    for (const link of links) link.isCut = true;
    console.log(name, version === control ? '(control):' : '(today):', faults);
    return faults;
  }

  it('gives no wrong ID', async ({ expect }) => {
    expect(await run({ leaseSnowflake, redisStore })).toBe(0);
  });

  it('gives some in the control', async ({ expect }) => {
    expect(await run(control)).toBeGreaterThan(0);
  });
});

it('tells apart workers that each call resetState(1)', async ({ expect }) => {
  const { address } = await started(startRedis);
  const program = `import { resetState } from '@ids/core/non-secure';
    import { leaseSnowflake } from './dist/index.js';
    import { drivers } from './system/drivers.js';
    const { store } = await drivers.redis(${JSON.stringify(address)});
    resetState(1);
    const { machineId } = await leaseSnowflake({ store, ttlMs: 20_000, machineIds: [0, 3] });
    setInterval(async () => {
      const { holder, tag } = JSON.parse((await store.read('default', machineId, machineId))[0].record);
      if (tag) process.exit(console.log(machineId, holder, tag));
    }, 200);`;
  const work = () => promisify(execFile)(process.execPath, ['--input-type=module', '-e', program]);
  const printed = await Promise.all([work(), work(), work(), work()]);
  expect(new Set(printed.flatMap(({ stdout }) => stdout.trim().split(' '))).size).toBe(12);
});
