// Plain JavaScript, since the fault test's processes load it too. Each driver keeps its defaults.
import { Cluster, Redis } from 'ioredis';
import pg from 'pg';
import { createClient, createCluster } from 'redis';
import { postgresStore } from '../dist/postgres.js';
import { redisStore } from '../dist/redis.js';

// Each driver emits `error` when a connection drops, which ends a process that does not listen.
const ignore = () => {};

async function nodeRedis(client) {
  await client.on('error', ignore).connect();
  return { store: redisStore(client), client, close: () => client.destroy() };
}

async function ioredis(client) {
  client.on('error', ignore);
  return { store: redisStore(client), client, close: () => client.disconnect() };
}

export const drivers = {
  redis: (socket) => nodeRedis(createClient({ socket })),
  ioredis: (address) => ioredis(new Redis(address)),
  'redis cluster': (socket) => nodeRedis(createCluster({ rootNodes: [{ socket }] })),
  'ioredis cluster': (address) => ioredis(new Cluster([address])),
  async pg(address) {
    const client = new pg.Pool(address).on('error', ignore);
    return { store: postgresStore(client), client, close: () => client.end() };
  },
};
