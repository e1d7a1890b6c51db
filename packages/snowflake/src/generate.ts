import { readConfig, type SnowflakeConfig } from './config.js';
import { SnowflakeGenerator } from './generator.js';
import { nameOf } from './usage.js';

/** A generator for each config, by value, so that a caller may pass a new object each time. */
const generators = /* @__PURE__ */ new Map<string, SnowflakeGenerator>();
/** The clock of the current call. It may be a new function each time too. */
let currentClock: () => number;

let last: { config: SnowflakeConfig; size: number; generator: SnowflakeGenerator } | undefined;

/** Returns the last call's generator if the config is the same. That is far quicker than checking it. */
function lastGenerator(config: SnowflakeConfig): SnowflakeGenerator | undefined {
  if (!last || config?.constructor !== Object) return undefined;
  let size = 0;
  for (const key in config) {
    const value = config[key as keyof SnowflakeConfig];
    if (value === undefined || value !== last.config[key as keyof SnowflakeConfig])
      return undefined;
    size++;
  }
  return size === last.size ? last.generator : undefined;
}

function findGenerator(config: SnowflakeConfig): SnowflakeGenerator {
  const { geometry, machineId, action, maxWaitMs, now, isSystemClock } = readConfig(config);
  const key = `${[nameOf(geometry, machineId), geometry.timestampBits, action, maxWaitMs, isSystemClock]}`;
  const generator =
    generators.get(key) ??
    new SnowflakeGenerator(isSystemClock ? config : { ...config, now: () => currentClock() });
  generators.set(key, generator);
  currentClock = now;
  last = { config: { ...config }, size: Object.keys(config).length, generator };
  return generator;
}

/**
 * Returns the next ID of a generator with this config, as a decimal string.
 *
 * @throws {IdError} `INVALID_OPTION`, also without a `machineId`; and as `nextId` does.
 * @example snowflake({ machineId: 7 }) // '392851084434993152'
 */
export function snowflake(config: SnowflakeConfig): string;
export function snowflake(config: SnowflakeConfig, unused?: unknown): string {
  // The generator throws for a time.
  const generator = lastGenerator(config) ?? findGenerator(config);
  return (generator.nextIdString as (unused: unknown) => string)(unused);
}
