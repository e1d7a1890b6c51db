// Which settings of a server are reported, and what an unsupported client is told.
import { createClient } from 'redis';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { leaseSnowflake, memoryStore } from '../src/index.js';
import { mysqlStore } from '../src/stores/mysql.js';
import { postgresStore } from '../src/stores/postgres.js';
import { redisStore } from '../src/stores/redis.js';
import { boundedWarnings, durableWarnings } from '../src/stores/redis-warnings.js';
import { batched, mysqlWarnings } from '../src/stores/sql-warnings.js';
import { checkStore } from '../src/testing.js';

/** Each cause is the risk, a colon, and a part of the message. */
const naming = (causes) =>
  causes
    .map((cause) => cause.split(': '))
    .map(([risk, text]) => ({ risk, message: expect.stringContaining(text) }));
const REPLICA = 'slave10:ip=127.0.0.1,port=1,state=online,offset=0,lag=0';

const FENCED = ['run_id:ab', 'min_slaves_good_slaves:0', REPLICA];

it.each([
  [false, [], undefined, ['data-loss: no INFO']],
  [false, ['run_id:ab'], undefined, []],
  [false, ['master_replid:ab'], undefined, []],
  [false, ['run_id:ab', REPLICA], '3', ['failover: min-replicas-to-write 1']],
  [false, FENCED, '3', []],
  [false, FENCED, '4', ['failover: min-replicas-max-lag 4']],
  [false, FENCED, undefined, ['failover: +config|get']],
  [false, ['run_id:ab', REPLICA.replace('online', 'wait_bgsave')], undefined, []],
  [false, ['run_id:ab', 'aof_enabled:0'], undefined, []],
  [true, [], undefined, []],
  [true, [], 'everysec', ['data-loss: appendfsync is everysec']],
  [true, ['aof_enabled:1', 'maxmemory:0', 'maxmemory_policy:allkeys-lru'], 'always', []],
  [true, ['maxmemory:100', 'maxmemory_policy:volatile-lru'], 'always', []],
  [
    true,
    ['maxmemory:100', 'maxmemory_policy:allkeys-lru'],
    'always',
    ['data-loss: maxmemory-policy'],
  ],
  [true, ['aof_enabled:0', ...FENCED], 'always', ['data-loss: appendonly', 'failover: a replica']],
])('Redis, durable %s, with %j and the setting %s', async (isDurable, lines, setting, causes) => {
  const find = isDurable ? durableWarnings : boundedWarnings;
  expect(await find(['# Server', ...lines].join('\r\n'), async () => setting)).toEqual(
    naming(causes),
  );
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
  expect(mysqlWarnings(variables, definition)).toEqual(
    naming(causes.map((cause) => `data-loss: ${cause}`)),
  );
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

it('answers each caller of a check from a run that began after the call, even if one hangs', async () => {
  let runs = 0;
  const read = batched(() => (++runs === 3 ? new Promise(() => {}) : Promise.resolve(runs)));
  expect(await Promise.all([read(), read(), read()])).toEqual([1, 2, 2]);
  read();
  expect(await Promise.all([read(), read()])).toEqual([4, 4]);
});

const RISKS = ['failover', 'data-loss', 'second-table'];

describe.each([
  ['leaseStatus', (warnings) => ({ now: Date.now(), warnings })],
  ['leaseWarnings', (warnings) => warnings],
])('a warning from %s', (method, replyOf) => {
  function storeWith(warnings) {
    const store = { ...memoryStore(), [method]: async () => replyOf(warnings) };
    const start = (options) => leaseSnowflake({ store, machineIds: [0, 0], ...options });
    return { store, start };
  }

  it.each([...RISKS.map((risk) => [{ risk, message: 'unsafe' }, risk]), ['unsafe', 'data-loss']])(
    'such as %j stops each first claim, which holds nothing, unless %s is accepted',
    async (warning, risk) => {
      const { start } = storeWith([warning]);
      const unsafe = {
        code: 'LEASE_UNSAFE',
        message: `unsafe. To start anyway, pass acceptRisks: ['${risk}']`,
      };
      await expect(start()).rejects.toMatchObject(unsafe);
      await expect(
        start({ acceptRisks: RISKS.filter((other) => other !== risk) }),
      ).rejects.toMatchObject(unsafe);
      const onError = vi.fn();
      await (await start({ acceptRisks: [risk], onError })).release();
      expect(onError).not.toHaveBeenCalled();
    },
  );

  it('cannot be accepted if it names no risk', async () => {
    const { start } = storeWith([{ message: 'unsafe' }]);
    await expect(start({ acceptRisks: RISKS })).rejects.toThrow(/^unsafe$/);
  });

  it('is reported once if it appears later, and the lease goes on', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const [warnings, onError] = [[], vi.fn()];
    const ids = await storeWith(warnings).start({ onError });
    warnings.push('later');
    for (let i = 0; i < 2; i++) {
      vi.setSystemTime(Date.now() + 60_000);
      await vi.advanceTimersByTimeAsync(20_000);
    }
    expect(ids.nextId()).toBeGreaterThan(0n);
    expect(onError.mock.calls).toMatchObject([[{ code: 'LEASE_UNSAFE' }]]);
  });
});

it('holds nothing if the check after its write fails', async () => {
  const memory = memoryStore();
  const store = { ...memory, leaseWarnings: () => Promise.reject(new Error('gone')) };
  await expect(leaseSnowflake({ store, machineIds: [0, 0] })).rejects.toMatchObject({
    code: 'LEASE_UNAVAILABLE',
  });
  await (await leaseSnowflake({ store: memory, machineIds: [0, 0] })).release();
});

it.each([{ lostAt: 0 }, { lostAt: 0, bounded: false }, { bounded: true }])(
  'rejects a store whose status has only %j, whatever is accepted',
  async (status) => {
    const store = { ...memoryStore(), leaseStatus: async () => ({ now: Date.now(), ...status }) };
    const unsafe = {
      code: 'LEASE_UNSAFE',
      message: expect.stringContaining('the cap and the floor'),
    };
    await expect(leaseSnowflake({ store, acceptRisks: RISKS })).rejects.toMatchObject(unsafe);
    await expect(checkStore(store)).rejects.toMatchObject(unsafe);
  },
);

it.each([[true], ['failover'], [['failOver']]])(
  'rejects the acceptRisks %j',
  async (acceptRisks) => {
    await expect(leaseSnowflake({ store: memoryStore(), acceptRisks })).rejects.toThrow(
      "'failover', 'data-loss'",
    );
  },
);

it('opens a namespace whose stored epoch is small, with a Date', async () => {
  const store = memoryStore();
  const layout = {
    epoch: 1_704_067_200,
    timestampBits: 41,
    machineIdBits: 10,
    sequenceBits: 12,
    timeUnitMs: 1,
    sequenceFirst: false,
  };
  await store.swap('default', -1, null, JSON.stringify({ version: 1, layout }), 0);
  await expect(leaseSnowflake({ store, ...layout })).rejects.toThrow('new Date(1704067200)');
  const ids = await leaseSnowflake({ store, epoch: new Date(layout.epoch) });
  expect(Number(ids.nextId() >> 22n) + layout.epoch).toBeLessThanOrEqual(Date.now());
  await ids.release();
});
