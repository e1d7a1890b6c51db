import { checkTime, IdError, lazyState, type Time, toMilliseconds } from '@ids/core/format';
import { readConfig, type SnowflakeConfig } from './config.js';
import { pack } from './layout.js';
import { createCounts, takeSequence } from './tick-counts.js';
import { firstUnused, nameOf, reserve, type Span, usageOf } from './usage.js';

/**
 * Returns a generator of distinct IDs for past times, which may come in any order. In one thread, it
 * never repeats an ID of another backfill or of a generator. Use a machine ID that no other thread
 * or process had at those times.
 *
 * The generator throws `INVALID_TIME` for a time in the future or outside the layout, and
 * `OVERFLOW` when a tick has no sequence number left.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function createBackfill(config: SnowflakeConfig): (time: Time) => bigint {
  const { geometry, machineId, now } = readConfig(config);
  const getUsage = usageOf(geometry, machineId, true);
  const getState = lazyState(
    () => ({ counts: createCounts(), span: [-1, -1, -1] as Span }),
    `${nameOf(geometry, machineId)} backfill`,
  );
  const { epoch, lastTime, timeUnitMs, timeShift, sequenceShift, maxSequence } = geometry;
  const fitsWord = timeShift <= 32 && Number(timeShift) + geometry.timestampBits <= 64;
  const [tickStep, sequenceStep] = [2 ** Number(timeShift), 2 ** Number(sequenceShift)];
  const highTick = 2 ** 32 / tickStep;
  const machinePart = Number(pack(0, machineId, 0, geometry));
  const word = new DataView(new ArrayBuffer(8));
  return (time) => {
    const latest = toMilliseconds(now(), Number.MAX_SAFE_INTEGER);
    const tick = Math.floor(
      (checkTime(time, Math.min(latest, lastTime), epoch) - epoch) / timeUnitMs,
    );
    const usage = getUsage();
    const { counts, span } = getState();
    const sequence = takeSequence(counts, tick, firstUnused(usage, tick, span));
    if (sequence > maxSequence) {
      throw new IdError('OVERFLOW', `all ${maxSequence + 1} IDs of time ${Number(time)} are used`);
    }
    reserve(usage, tick, sequence, span);
    if (!fitsWord) return pack(tick, machineId, sequence, geometry);
    // Each bigint operation allocates, so the ID is built as two 32-bit halves and converted once.
    const high = Math.floor(tick / highTick);
    word.setUint32(0, high);
    word.setUint32(4, (tick - high * highTick) * tickStep + machinePart + sequence * sequenceStep);
    return word.getBigUint64(0);
  };
}
