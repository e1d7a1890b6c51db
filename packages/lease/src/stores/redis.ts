// `@ids/lease/redis`. A namespace is one hash, and so one hash slot in a cluster. Each field is a
// slot, whose value is its expiry in Unix milliseconds, a space, and the record.
import { checkFunction } from '@ids/core/format';
import type { LeaseStore } from '../store.js';

/** A client or a cluster of `redis` or `ioredis`. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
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

/**
 * A store on Redis 5 or later. The client is yours to connect, to listen to for errors, and to close.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function redisStore(client: RedisClient): LeaseStore {
  checkFunction(client?.eval, 'client.eval');
  const driver = client as { eval(script: string, ...rest: unknown[]): Promise<unknown> };

  function run(
    script: string,
    namespace: string,
    ...values: (string | number)[]
  ): Promise<unknown> {
    const key = `ids:lease:${namespace}`;
    const args = values.map(String);
    // Only ioredis has `defineCommand`. It takes keys by position, where `redis` takes an object.
    return 'defineCommand' in client
      ? driver.eval(script, 1, key, ...args)
      : driver.eval(script, { keys: [key], arguments: args });
  }

  return {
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
