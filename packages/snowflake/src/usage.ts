// Tracks the ticks and sequence numbers that one machine ID of one layout has used. Other versions
// of this package read the same record, so its fields must not change.
import { lazyState } from '@ids/core/format';
import { type Geometry, tickOf } from './layout.js';

/**
 * A range of ticks that was used by backfills or before the clock was set back, and the highest
 * sequence number used in it.
 */
export type Span = [first: number, last: number, peak: number];

export interface Usage {
  /** The clock's tick at the last ID. The ID's own `tick` is later if it ran ahead of the clock. */
  clock: number;
  tick: number;
  sequence: number;
  /** The first tick, and the highest sequence number, since the clock was last set back. */
  first: number;
  peak: number;
  past: Span[];
}

/** Names a layout and a machine ID. `timestampBits` is left out, because it moves no field. */
export function nameOf(geometry: Geometry, machineId: number): string {
  const { epoch, machineIdBits, sequenceBits, timeUnitMs, sequenceFirst } = geometry;
  return `snowflake ${[epoch, machineIdBits, sequenceBits, timeUnitMs, sequenceFirst, machineId]}`;
}

/**
 * Returns a getter for the usage record. With `isShared`, all generators of this layout and machine
 * ID get the same record, even across copies of the package.
 */
export function usageOf(geometry: Geometry, machineId: number, isShared: boolean): () => Usage {
  return lazyState(
    (): Usage => ({ clock: -1, tick: -1, sequence: -1, first: -1, peak: 0, past: [] }),
    isShared ? nameOf(geometry, machineId) : undefined,
  );
}

/**
 * Moves `usage` to an unused tick and sequence number. The tick is no earlier than `clock`, or than
 * `own`, the tick of the calling generator's last ID. If it throws, `usage` is unchanged.
 *
 * If the clock was set back, but not to before `own`, the tick goes back with it. It then uses
 * sequence numbers above those that were used the first time.
 */
export function advance(usage: Usage, clock: number, own: number, geometry: Geometry): void {
  const goesBack = clock < usage.clock && clock >= own;
  let tick = goesBack ? clock : Math.max(clock, own, usage.tick);
  let sequence = usage.sequence + 1;
  if (goesBack || tick > usage.tick || sequence > geometry.maxSequence) {
    const past: Span[] = goesBack
      ? [...usage.past, [usage.first, usage.tick, usage.peak]]
      : usage.past;
    if (!goesBack && tick === usage.tick) tick++;
    sequence = 0;
    for (let i = 0; i < past.length; i++) {
      const [first, last, peak] = past[i];
      if (tick < first || tick > last) continue;
      sequence = Math.max(sequence, peak + 1);
      // That range has no sequence number left, so the search restarts at the tick after it.
      if (sequence > geometry.maxSequence) [tick, sequence, i] = [last + 1, 0, -1];
    }
    // Throws if running ahead of the clock has passed the layout's last tick.
    tickOf(geometry.epoch + tick * geometry.timeUnitMs, geometry);
    if (goesBack || usage.first < 0) Object.assign(usage, { first: tick, peak: 0, past });
  }
  usage.clock = goesBack ? clock : Math.max(clock, usage.clock);
  usage.tick = tick;
  usage.sequence = sequence;
  if (sequence > usage.peak) usage.peak = sequence;
}

/** Returns the least sequence number of a tick that no generator can have used. */
export function firstUnused(usage: Usage, tick: number, backfilled: Span): number {
  let sequence = tick >= usage.first && tick <= usage.tick ? usage.peak + 1 : 0;
  for (const span of usage.past) {
    if (span !== backfilled && tick >= span[0] && tick <= span[1])
      sequence = Math.max(sequence, span[2] + 1);
  }
  return sequence;
}

/** Adds a backfill's ID to the span of all backfills, so that no generator repeats it. */
export function reserve(usage: Usage, tick: number, sequence: number, backfilled: Span): void {
  if (backfilled[2] < 0) usage.past.push(backfilled);
  if (backfilled[2] < 0 || tick < backfilled[0]) backfilled[0] = tick;
  if (tick > backfilled[1]) backfilled[1] = tick;
  if (sequence > backfilled[2]) backfilled[2] = sequence;
  // A generator looks at the spans only when it moves to another tick.
  if (tick === usage.tick) usage.sequence = usage.peak = sequence;
}
