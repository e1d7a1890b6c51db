// The ticks and sequences that one machine ID of one layout has used.
import { heldState } from '@ids/core/format';
import { type Geometry, tickOf } from './layout.js';

/** A run of ticks from before the clock was set back, and the greatest sequence in any of them. */
type Span = [first: number, last: number, peak: number];

export interface Lane {
  /** The clock's tick at the last ID. That ID's own is later where it was borrowed. */
  clock: number;
  tick: number;
  sequence: number;
  /** The first tick and the greatest sequence since the clock was last set back. */
  first: number;
  peak: number;
  past: Span[];
}

/** A lane that is one for the realm where `isShared`, and else the caller's own. */
export function laneOf(geometry: Geometry, machineId: number, isShared: boolean): () => Lane {
  const { epoch, machineIdBits, sequenceBits, timeUnitMs, sequenceFirst } = geometry;
  // `timestampBits` is left out: it moves no field.
  const name = `snowflake ${[epoch, machineIdBits, sequenceBits, timeUnitMs, sequenceFirst, machineId]}`;
  return heldState(
    (): Lane => ({ clock: -1, tick: -1, sequence: -1, first: -1, peak: 0, past: [] }),
    isShared ? name : undefined,
  );
}

/**
 * Moves a lane on to an unused tick and sequence, no earlier than the clock's tick and the caller's
 * `own` last one. Where the clock was set back but is not behind the caller, the lane goes back
 * with it, and takes sequences above those used before. If it throws, the lane has not moved.
 */
export function advance(lane: Lane, clock: number, own: number, geometry: Geometry): void {
  const goesBack = clock < lane.clock && clock >= own;
  let tick = goesBack ? clock : Math.max(clock, own, lane.tick);
  let sequence = lane.sequence + 1;
  if (goesBack || tick > lane.tick || sequence > geometry.maxSequence) {
    const past: Span[] = goesBack ? [...lane.past, [lane.first, lane.tick, lane.peak]] : lane.past;
    if (!goesBack && tick === lane.tick) tick++;
    sequence = 0;
    for (let i = 0; i < past.length; i++) {
      const [first, last, peak] = past[i];
      if (tick < first || tick > last) continue;
      sequence = Math.max(sequence, peak + 1);
      // With no sequence left in that span, the search starts again past it.
      if (sequence > geometry.maxSequence) [tick, sequence, i] = [last + 1, 0, -1];
    }
    // A borrowed tick may be past the layout's last.
    tickOf(geometry.epoch + tick * geometry.timeUnitMs, geometry);
    if (goesBack || lane.first < 0) Object.assign(lane, { first: tick, peak: 0, past });
  }
  lane.clock = goesBack ? clock : Math.max(clock, lane.clock);
  lane.tick = tick;
  lane.sequence = sequence;
  if (sequence > lane.peak) lane.peak = sequence;
}
