// `@ids/lease/redis`. A namespace is one hash, and so one hash slot in a cluster. Each field is a
// slot, whose value is its expiry in Unix milliseconds, a space, and the record. The field
// `server` has the run ID and replication ID that last served it, and the time of their takeover.
import { checkBoolean, checkFunction } from '@ids/core/format';
import type { LeaseStore } from '../store.js';
import { readOptions } from './options.js';

/** A client or a cluster of `redis` or `ioredis`. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
}

export interface RedisOptions {
  /** Says that the server loses no confirmed write, so that no claim need skip ahead. */
  durable?: boolean;
}

const NOW = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

const READ = `${NOW}
local found = {}
for slot = tonumber(ARGV[1]), tonumber(ARGV[2]) do
  local field = string.format('%.0f', slot)
  local value = redis.call('HGET', KEYS[1], field)
  if value then
    local expiry, record = string.match(value, '^(%d+) (.*)$')
    found[#found + 1] = { field, record, tonumber(expiry) <= now and 1 or 0 }
  end
end
return found`;

const SWAP = `${NOW}
local value = redis.call('HGET', KEYS[1], ARGV[1])
if (value and string.match(value, '^%d+ (.*)$') or '') ~= ARGV[2] then return 0 end
redis.call('HSET', KEYS[1], ARGV[1], string.format('%.0f ', now + ARGV[4]) .. ARGV[3])
return 1`;

/** Gives the time, then the last moment at which writes may have been lost, if `INFO` tells. */
const STATUS = `${NOW}
local found = { string.format('%.0f', now) }
if ARGV[1] == 'durable' then return found end
local server = redis.pcall('INFO', 'server')
local replication = redis.pcall('INFO', 'replication')
if type(server) ~= 'string' or type(replication) ~= 'string' then return found end
local run = string.match(server, 'run_id:(%x+)')
local uptime = string.match(server, 'uptime_in_seconds:(%d+)')
local history = string.match(replication, 'master_replid:(%x+)')
if not (run and uptime and history) then return found end
local knownRun, knownHistory, known =
  string.match(redis.call('HGET', KEYS[1], 'server') or '', '^(%x+) (%x+) (%d+)$')
if knownRun ~= run or knownHistory ~= history then
  -- The uptime counts whole seconds, so the start is rounded up.
  local lostAt = math.min(now, (time[1] - uptime + 1) * 1000)
  -- When a running server took over is not known: it was promoted, or was given the hash.
  local isPromoted = string.match(replication, 'master_replid2:0*[1-9a-f]')
  if isPromoted or (known and knownRun ~= run and lostAt < tonumber(known)) then lostAt = now end
  known = string.format('%.0f', knownRun == run and not isPromoted and tonumber(known) or lostAt)
  -- A namespace begins with its layout: a claim that is refused leaves nothing.
  if redis.call('HGET', KEYS[1], '-1') then
    redis.call('HSET', KEYS[1], 'server', run .. ' ' .. history .. ' ' .. known)
  end
end
found[2] = known
return found`;

const NO_INFO =
  'this Redis user gets no INFO, so a restart or a failover that loses writes goes unseen: grant +info, or pass { durable: true }';

interface Driver {
  eval(script: string, ...rest: unknown[]): Promise<unknown>;
  sendCommand(key: string, isReadOnly: boolean, args: string[]): Promise<unknown>;
  options?: { legacyMode?: boolean };
  v4: Driver;
}

function evaluate(driver: Driver, script: string, key: string, args: string[]): Promise<unknown> {
  // Only ioredis has `defineCommand`. It takes keys by position, where `redis` takes an object.
  if ('defineCommand' in driver) return driver.eval(script, 1, key, ...args);
  // A cluster of `redis` 4 does not find the key of an `eval`, and sends it to any node.
  if ('getMasters' in driver && !('withTypeMapping' in driver)) {
    return driver.sendCommand(key, false, ['EVAL', script, '1', key, ...args]);
  }
  return (driver.options?.legacyMode ? driver.v4 : driver).eval(script, {
    keys: [key],
    arguments: args,
  });
}

/**
 * A store on Redis 5 or later. The client is yours to connect, to listen to for errors, and to close.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function redisStore(client: RedisClient, options: RedisOptions | number = {}): LeaseStore {
  checkFunction(client?.eval, 'client.eval');
  const { durable = false } = readOptions(options);
  checkBoolean(durable, 'durable');
  const run = (
    script: string,
    namespace: string,
    ...values: (string | number)[]
  ): Promise<unknown> =>
    evaluate(client as Driver, script, `ids:lease:${namespace}`, values.map(String));

  return {
    async leaseStatus(namespace) {
      const reply = (await run(STATUS, namespace, durable ? 'durable' : 'lossy')) as unknown[];
      const [now, lostAt] = reply.map((time) => Number(String(time)));
      return { now, lostAt, warnings: lostAt === undefined && !durable ? [NO_INFO] : [] };
    },
    async read(namespace, from, to) {
      // A client may be set to give Buffers for strings, and strings for numbers.
      const rows = (await run(READ, namespace, from, to)) as unknown[][];
      return rows.map(([slot, record, expired]) => ({
        slot: Number(String(slot)),
        record: String(record),
        expired: Number(expired) === 1,
      }));
    },
    async swap(namespace, slot, expected, record, ttlMs) {
      return Number(await run(SWAP, namespace, slot, expected ?? '', record, ttlMs)) === 1;
    },
  };
}
