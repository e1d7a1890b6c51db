import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { times } from '@ids/testing';
import { until } from '@ids/testing/loopback';
import { startRedis } from '@ids/testing/servers';
import { afterAll, expect } from 'vitest';
import { drivers } from './drivers.js';

/** Run at the end of the file, since its tests may run side by side. */
const cleanUps = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

export async function started(start, ...settings) {
  const server = await start(...settings);
  cleanUps.push(server.stop);
  return server;
}

export async function connected(driver, address, options) {
  const connection = await drivers[driver](address, options);
  cleanUps.push(connection.close);
  return connection;
}

/** Dates the takeover of the default namespace 80 s back, in format version 1 of the field. */
export function settle({ shell }) {
  const [run, history] = ['run_id', 'master_replid'].map(
    (name) => new RegExp(`${name}:(\\w+)`).exec(shell('info'))[1],
  );
  shell('hset', 'ids:lease:default', 'server', `${run} ${history} ${Date.now() - 80_000}`);
}

export async function startReplicated(count, ...settings) {
  const master = await started(startRedis, '--repl-diskless-sync-delay', 0, ...settings);
  return { master, replicas: await addReplicas(master, count, ...settings) };
}

export async function addReplicas({ address, shell }, count, ...settings) {
  const args = [
    '--repl-diskless-sync-delay',
    0,
    ...settings,
    '--replicaof',
    address.host,
    address.port,
  ];
  const replicas = await Promise.all(times(count, () => started(startRedis, ...args)));
  await until('the replicas', () => shell('info').split('state=online').length > count);
  return replicas;
}

/** A store's warning of this risk, whose message has this text. */
export const warning = (risk, text) => ({ risk, message: expect.stringContaining(text) });

/** The error of a first claim on an unsafe store. */
export const unsafe = (pattern) => ({
  code: 'LEASE_UNSAFE',
  message: expect.stringMatching(pattern),
});

/** A store whose calls fail once `isCut` is set. */
export function cuttable(store) {
  const link = { isCut: false };
  for (const name of Object.keys(store)) {
    link[name] = (...args) =>
      link.isCut ? Promise.reject(new Error('cut off')) : store[name](...args);
  }
  return link;
}

/** A loopback address that leads to `link.target`, as a failover's DNS name does, and can drop a reply. */
export async function startLink(target) {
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
  cleanUps.push(() => void server.close());
  return Object.assign(link, { address: { host: '127.0.0.1', port: server.address().port } });
}

/** Has each lease in `leases` make 100 IDs a second, all in the same instant, until `finish`. */
export function startTraffic(leases) {
  const made = [];
  const timer = setInterval(() => {
    for (const lease of leases) {
      try {
        made.push(lease.nextId());
      } catch (error) {
        if (error.code !== 'LEASE_EXPIRED') throw error;
      }
    }
  }, 10);
  return {
    async finish(afterMs) {
      await sleep(afterMs);
      clearInterval(timer);
      const working = await Promise.allSettled(leases.map(async (lease) => lease.nextId()));
      await Promise.allSettled(leases.map((lease) => lease.release()));
      const stopped = working.filter(({ status }) => status === 'rejected').length;
      return { ids: made.length, repeats: made.length - new Set(made).size, stopped };
    },
  };
}
