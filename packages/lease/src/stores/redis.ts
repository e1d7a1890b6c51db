// `@ids/lease/redis`. `redis-scripts.ts` describes the stored data.
import { checkBoolean, checkFunction, IdError } from '@ids/core/format';
import type { LeaseStore } from './contract.js';
import { readOptions } from './options.js';
import { READ, STATUS, SWAP } from './redis-scripts.js';
import { isFenced, lagWarnings, redisWarnings } from './redis-warnings.js';
import { toNumber, toStoredSlot, toText } from './replies.js';

/** A client or a cluster of `redis` or `ioredis`. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
}

/** The options of `redisStore`. */
export interface RedisOptions {
  /**
   * Declares that the server never loses a confirmed write, so that claims need not skip ahead in
   * time. That requires `appendfsync always`, and no eviction, failover or flush. If the server
   * does lose a write, IDs can repeat.
   */
  durable?: boolean;
}

interface Driver {
  eval(script: string, ...rest: unknown[]): Promise<unknown>;
  sendCommand(...args: unknown[]): Promise<unknown>;
  call(...command: string[]): Promise<unknown>;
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

/** Sends a command that scripts may not run. Each kind of client takes it in a different form. */
function send(driver: Driver, key: string, command: string[]): Promise<unknown> {
  if ('defineCommand' in driver) return driver.call(...command);
  if ('getMasters' in driver) return driver.sendCommand(key, false, command);
  if ('getMasterNode' in driver) return driver.sendCommand(false, command);
  return (driver.options?.legacyMode ? driver.v4 : driver).sendCommand(command);
}

/** `INFO` does not show the lag setting. If an ACL or the host denies `CONFIG GET`, it is not checked. */
async function checkLag(driver: Driver, key: string): Promise<string[]> {
  try {
    return lagWarnings(await send(driver, key, ['CONFIG', 'GET', 'min-replicas-max-lag']));
  } catch {
    return [];
  }
}

function keyOf(namespace: string): string {
  return `ids:lease:${namespace}`;
}

/**
 * Explains an error from an unknown client. Such a client is not rejected up front, because an
 * adapter that has the `eval` of `redis` works.
 */
function explain(driver: Driver, cause: unknown): unknown {
  if ('defineCommand' in driver || 'sendCommand' in driver) return cause;
  const message = `only clients of redis and ioredis are supported, and this is neither (${(cause as Error)?.message})`;
  return new Error(message, { cause });
}

/**
 * Stores leases in Redis 5 or later. You must connect the client, listen for its errors, and close
 * it yourself.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function redisStore(client: RedisClient, options: RedisOptions | number = {}): LeaseStore {
  checkFunction(client?.eval, 'client.eval (of redis or ioredis)');
  if (client.constructor?.name === 'RedisLegacyClient')
    throw new IdError(
      'INVALID_OPTION',
      "client must return promises; got node-redis's .legacy() client: pass the client on which you called .legacy()",
    );
  const { durable = false } = readOptions(options);
  checkBoolean(durable, 'durable');
  const mode = durable ? 'durable' : 'lossy';

  async function run(
    script: string,
    namespace: string,
    ...values: (string | number)[]
  ): Promise<unknown> {
    try {
      return await evaluate(client as Driver, script, keyOf(namespace), values.map(String));
    } catch (error) {
      throw explain(client as Driver, error);
    }
  }

  return {
    async leaseStatus(namespace) {
      const [time, info, takeover] = (await run(STATUS, namespace, mode)) as unknown[];
      const warnings = redisWarnings(toText(info), durable);
      if (!durable && isFenced(toText(info)))
        warnings.push(...(await checkLag(client as Driver, keyOf(namespace))));
      const status = { now: toNumber(time), warnings };
      return durable ? status : { ...status, lostAt: toNumber(takeover), bounded: true };
    },
    async read(namespace, from, to) {
      const rows = (await run(READ, namespace, from, to)) as unknown[][];
      return rows.map(([slot, record, expired]) => toStoredSlot(slot, toText(record), expired));
    },
    async swap(namespace, slot, expected, record, ttlMs) {
      return toNumber(await run(SWAP, namespace, mode, slot, expected ?? '', record, ttlMs)) === 1;
    },
  };
}
