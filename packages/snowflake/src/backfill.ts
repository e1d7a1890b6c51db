import { checkSources, heldState, IdError, type Time, toMilliseconds } from '@ids/core/format';
import type { SnowflakeConfig } from './generator.js';
import { checkMachineId, measure, pack, tickOf } from './layout.js';

/** One Map holds at most 2^24 entries in V8, which is fewer than a large table has rows. */
const SHARDS = 251;

/**
 * A generator of distinct IDs for past times, in any order. It remembers each tick that it has
 * used. Give it a machine ID that no other generator had at those times.
 *
 * The generator throws `INVALID_TIME` for a time in the future or outside the layout, and
 * `OVERFLOW` once a tick's sequence is spent.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function createBackfill(config: SnowflakeConfig): (time: Time) => bigint {
  const geometry = measure(config);
  const machineId = checkMachineId(config.machineId, geometry);
  const { now } = checkSources({ now: config.now });
  const getShards = heldState((): Map<number, number>[] => []);
  return (time) => {
    const latest = toMilliseconds(now(), Number.MAX_SAFE_INTEGER);
    const milliseconds = toMilliseconds(time, latest, geometry.epoch);
    const tick = tickOf(milliseconds, geometry);
    const shards = getShards();
    shards[tick % SHARDS] ??= new Map();
    const used = shards[tick % SHARDS];
    const sequence = used.get(tick) ?? 0;
    if (sequence > geometry.maxSequence) {
      throw new IdError('OVERFLOW', `all ${sequence} IDs of time ${milliseconds} are used`);
    }
    used.set(tick, sequence + 1);
    return pack(tick, machineId, sequence, geometry);
  };
}
