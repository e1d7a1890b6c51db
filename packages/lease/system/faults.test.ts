import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@ids/testing/loopback';
import { startDurableRedis, startMariaDb, startPostgres } from '@ids/testing/servers';
import { describe, expect, it } from 'vitest';
import { withoutGrantCheck } from '../test/mutant.js';
import { SKEW, startFleet, TTL } from './fleet.js';

const ENOUGH_IDS = 10_000_000;

/** Each fault ends in a wait for generation to resume, which throws if it does not. */
async function inflictFaults(fleet, server) {
  let holders = await fleet.generating('at the start');

  for (let round = 0; round < 3; round++) {
    await Promise.all(holders.map(fleet.replace));
    holders = await fleet.generating('after kill -9');
  }

  const [stopped] = holders;
  stopped.child.kill('SIGSTOP');
  await sleep(2 * TTL);
  await fleet.generating('while a holder is stopped', stopped);
  stopped.child.kill('SIGCONT');
  await sleep(TTL);
  holders = await fleet.generating('after the holder resumes');

  // Long enough for its clock to pass through the times of a successor with any other skew.
  const [, cutOff] = holders;
  cutOff.child.send({ isCutOff: true });
  await sleep(2 * TTL);
  await fleet.generating('while a holder is cut off', cutOff);
  await sleep(2 * SKEW + TTL);
  cutOff.child.send({ isCutOff: false });
  await sleep(TTL);
  holders = await fleet.generating('after the holder is back');

  for (const step of [SKEW, -SKEW]) {
    for (const holder of holders) {
      holder.skew += step;
      holder.child.send({ skew: holder.skew });
    }
    await sleep(TTL);
    holders = await fleet.generating(`after clocks step by ${step} ms`);
  }

  server.signal('SIGSTOP');
  await sleep(3 * TTL);
  server.signal('SIGCONT');
  await sleep(TTL);
  holders = await fleet.generating('after the store stalls');

  // The holders die with the store, so only what it has persisted protects their IDs.
  await server.kill();
  await Promise.all(holders.map(fleet.replace));
  await server.start();
  await fleet.generating('after the store restarts');

  await server.kill();
  await sleep(2 * TTL);
  await server.start();
  await fleet.generating('after the store restarts under live holders');

  await until('ten million IDs', () => fleet.count() >= ENOUGH_IDS);
}

describe.each([
  ['Redis', startDurableRedis, ['redis', 'ioredis']],
  ['PostgreSQL', startPostgres, ['pg', 'postgres']],
  ['MariaDB', startMariaDb, ['mysql2']],
])('a fleet on %s', (name, start, driverNames) => {
  async function run(module) {
    const server = await start();
    const fleet = startFleet({ module: module.href, driverNames, address: server.address });
    let result;
    try {
      await inflictFaults(fleet, server);
    } finally {
      result = await fleet.stop();
      await server.stop();
    }
    console.log(name, module.pathname.split('/').at(-1), result);
    expect(fleet.crashes).toEqual([]);
    expect(result.ids).toBeGreaterThanOrEqual(ENOUGH_IDS);
    expect(result.makers).toBeGreaterThanOrEqual(8);
    return result;
  }

  it('repeats no ID, and resumes after each failure', async () => {
    expect((await run(new URL('../dist/index.js', import.meta.url))).repeats).toBe(0);
  });

  // The check is the same for every store, so one control is enough.
  if (start === startDurableRedis) {
    it('repeats IDs once the grant check is removed', async () => {
      expect((await run(withoutGrantCheck())).repeats).toBeGreaterThan(0);
    });
  }
});
