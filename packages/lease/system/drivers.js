// Plain JavaScript, since the fault test's processes load it too. Each driver keeps its defaults.
import { fromToolbox } from '@ids/testing/toolbox';
import { Cluster, Redis } from 'ioredis';
import pg from 'pg';
import { createClient, createCluster } from 'redis';
import { mysqlStore } from '../dist/mysql.js';
import { postgresStore } from '../dist/postgres.js';
import { redisStore } from '../dist/redis.js';

// Each driver emits `error` when a connection drops, which ends a process that does not listen.
const ignore = () => {};

const durableStore = (client) => redisStore(client, { durable: true });

async function nodeRedis(client, options) {
  await client.on('error', ignore).connect();
  const close = () => (client.destroy ?? client.disconnect).call(client);
  return { store: redisStore(client, options), durable: durableStore(client), client, close };
}

function ioredis(client, options) {
  client.on('error', ignore);
  const close = () => client.disconnect();
  return { store: redisStore(client, options), durable: durableStore(client), client, close };
}

const sql = (makeStore, client, options) => ({
  store: makeStore(client, options),
  client,
  // The `end` of a mysql2 pool with callbacks returns no promise, so the server could be stopped first.
  close: () => (client.promise?.() ?? client).end(),
});

/** Each takes the driver's settings, then the store's options. */
export const drivers = {
  redis: (socket, options) => nodeRedis(createClient({ socket }), options),
  'redis 4': (socket) => nodeRedis(fromToolbox('redis4').createClient({ socket })),
  'redis 4 in legacy mode': (socket) =>
    nodeRedis(fromToolbox('redis4').createClient({ socket, legacyMode: true })),
  ioredis: (address, options) => ioredis(new Redis(address), options),
  'ioredis 4': (address) => ioredis(new (fromToolbox('ioredis4'))(address)),
  'redis cluster': (socket) => nodeRedis(createCluster({ rootNodes: [{ socket }] })),
  'redis 4 cluster': (socket) =>
    nodeRedis(fromToolbox('redis4').createCluster({ rootNodes: [{ socket }] })),
  'ioredis cluster': (address) => ioredis(new Cluster([address])),
  pg: (address, options) => sql(postgresStore, new pg.Pool(address).on('error', ignore), options),
  postgres: (address, options) =>
    sql(postgresStore, fromToolbox('postgres').default(address), options),
  'postgres 3': (address) => sql(postgresStore, fromToolbox('postgres3')(address)),
  mysql2: (address, options) =>
    sql(mysqlStore, fromToolbox('mysql2/promise').createPool(address), options),
  'mysql2 with callbacks': (address) => sql(mysqlStore, fromToolbox('mysql2').createPool(address)),
};
