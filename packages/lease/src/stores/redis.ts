// `@ids/lease/redis`. `redis-scripts.ts` describes the stored data.
import { checkBoolean, checkFunction, IdError } from '@ids/core/format';
import type { LeaseStore } from './contract.js';
import { readOptions } from './options.js';
import { READ, STATUS, SWAP } from './redis-scripts.js';
import { boundedWarnings, durableWarnings, type ReadSetting } from './redis-warnings.js';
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

/** Reads the settings that `INFO` does not show. */
function settingsOf(driver: Driver, key: string): ReadSetting {
  return async (name) => {
    try {
      // The reply is a list, an object or a `Map`, by the driver.
      const reply = await send(driver, key, ['CONFIG', 'GET', name]);
      const values = reply instanceof Map ? [...reply.values()] : Object.values(reply ?? {});
      return values.at(-1)?.toString();
    } catch {
      return undefined;
    }
  };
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
  const { durable = false } = readOptions(options, 'durable');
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
      const read = settingsOf(client as Driver, keyOf(namespace));
      const warnings = await (durable ? durableWarnings : boundedWarnings)(toText(info), read);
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
