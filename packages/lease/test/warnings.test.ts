// Which settings of a server are reported, and what an unsupported client is told.
import { createClient } from 'redis';
import { expect, it, vi } from 'vitest';
import { leaseSnowflake, memoryStore } from '../src/index.js';
import { mysqlStore } from '../src/stores/mysql.js';
import { postgresStore } from '../src/stores/postgres.js';
import { redisStore } from '../src/stores/redis.js';
import { redisWarnings } from '../src/stores/redis-warnings.js';
import { mysqlWarnings, oneAtATime, postgresWarnings } from '../src/stores/sql-warnings.js';

const naming = (causes) => causes.map((cause) => expect.stringContaining(cause));
const REPLICA = 'slave10:ip=127.0.0.1,port=1,state=online,offset=0,lag=0';

it.each([
  [false, [], ['no INFO']],
  [false, ['run_id:ab'], []],
  [false, ['master_replid:ab'], []],
  [false, ['run_id:ab', REPLICA], ['min-replicas-to-write 1']],
  [false, ['run_id:ab', 'min_slaves_good_slaves:0', REPLICA], []],
  [false, ['run_id:ab', REPLICA.replace('online', 'wait_bgsave')], []],
  [false, ['run_id:ab', 'aof_enabled:0'], []],
  [true, [], []],
  [true, ['aof_enabled:1', 'maxmemory:0', 'maxmemory_policy:allkeys-lru'], []],
  [true, ['maxmemory:100', 'maxmemory_policy:volatile-lru'], []],
  [true, ['maxmemory:100', 'maxmemory_policy:allkeys-lru'], ['maxmemory-policy']],
  [true, ['aof_enabled:0', 'min_slaves_good_slaves:1', REPLICA], ['appendonly', 'a replica']],
])('Redis, durable %s, with %j', (isDurable, lines, causes) => {
  expect(redisWarnings(['# Server', ...lines].join('\r\n'), isDurable)).toEqual(naming(causes));
});

it.each([
  [{}, []],
  [{ synchronousCommit: 'local' }, []],
  [{ synchronousCommit: 'off', fsync: 'off' }, ['synchronous_commit is off', 'fsync is off']],
  [{ fsync: 'off', isNeon: true }, []],
  [{ synchronousCommit: 'off', isNeon: true }, ['synchronous_commit is off']],
  [{ hasStandby: true }, ['asynchronous standby']],
  [{ hasStandby: true, standbyNames: '*' }, []],
  [{ hasStandby: true, standbyNames: '*', synchronousCommit: 'local' }, ['asynchronous standby']],
])('PostgreSQL with %j', (change, causes) => {
  const defaults = { synchronousCommit: 'on', fsync: 'on', standbyNames: '', hasStandby: false };
  expect(postgresWarnings({ ...defaults, ...change })).toEqual(naming(causes));
});

it.each([
  [{ innodb_flush_log_at_trx_commit: '1', log_bin: 'ON', sync_binlog: '1' }, 'InnoDB', []],
  [{ innodb_flush_log_at_trx_commit: '3', log_bin: 'OFF', sync_binlog: '0' }, 'InnoDB', []],
  [{ innodb_flush_log_at_trx_commit: '0' }, 'InnoDB', ['trx_commit is 0']],
  [{ innodb_flush_log_at_trx_commit: '2' }, 'Aria', ['trx_commit is 2', 'engine is Aria']],
  [{ log_bin: 'ON', sync_binlog: '0' }, 'MyISAM', ['sync_binlog is 0', 'engine is MyISAM']],
  [{ log_bin: 'ON' }, 'MEMORY', ['engine is MEMORY']],
])('MySQL with %j and %s', (variables, engine, causes) => {
  const definition = `CREATE TABLE t (\n  slot bigint\n) ENGINE=${engine} DEFAULT CHARSET=latin1`;
  expect(mysqlWarnings(variables, definition)).toEqual(naming(causes));
});

it.each([
  // `@upstash/redis` takes its keys as an array.
  [redisStore, { eval: async (_, keys) => [...keys] }, 'redis and ioredis are supported'],
  [postgresStore, { query: async () => [[], {}] }, 'not supported: pass a pool of pg'],
  [mysqlStore, { query: () => ({}) }, 'not supported: pass a pool of mysql2'],
])('%o tells an unsupported client so', async (makeStore, client, message) => {
  await expect(leaseSnowflake({ store: makeStore(client) })).rejects.toThrow(message);
});

it("rejects node-redis's legacy client by name", () => {
  expect(() => redisStore(createClient().legacy())).toThrow(
    expect.objectContaining({
      code: 'INVALID_OPTION',
      message: expect.stringContaining('.legacy()'),
    }),
  );
});

it.each(['defineCommand', 'sendCommand'])('does not blame a client that has %s', async (name) => {
  const client = { [name]() {}, eval: () => Promise.reject(new Error('closed')) };
  await expect(leaseSnowflake({ store: redisStore(client) })).rejects.toThrow(/failed: closed$/);
});

it('looks for threats once for a crowd, and keeps its findings through a failure', async () => {
  const look = vi.fn().mockResolvedValueOnce(['found']).mockRejectedValueOnce(new Error('denied'));
  const read = oneAtATime(look.mockResolvedValue([]));
  expect(await Promise.all([read(), read()])).toEqual([['found'], []]);
  expect([await read(), await read(), look.mock.calls.length]).toEqual([['found'], [], 3]);
});

it('reports what the swaps of a store have met, once', async () => {
  const heard = [];
  const store = { ...memoryStore(), leaseWarnings: async () => ['a threat'] };
  const onError = ({ code, message }) => heard.push([code, message]);
  await (await leaseSnowflake({ store, onError })).release();
  expect(heard).toEqual([['LEASE_UNSAFE', 'a threat']]);
});
