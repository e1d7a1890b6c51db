// Decides which timestamp an ID may have. A mistake here causes a duplicate ID.
import type { Grant } from '../protocol/grant.js';

/** The progress of one grant's IDs. Times are Unix milliseconds. */
export interface Progress {
  /**
   * The earliest timestamp allowed. It starts at the first tick after the previous holder's grant.
   */
  floor: number;
  /**
   * How far the floor was ahead of the clock at the start. The floor never gets further ahead than
   * this.
   */
  readonly lead: number;
  /** The next tick, if the last ID used up its tick's sequence numbers. Otherwise -1. */
  neededTick: number;
}

export type Stamp =
  { kind: 'use'; time: number; floor: number; shouldRenew: boolean } | { kind: 'past-grant' };

/**
 * Returns the timestamp for the next ID. It has no side effects: the caller stores the floor,
 * renews and throws.
 */
export function nextStamp(
  grant: Pick<Grant, 'isBounded' | 'from' | 'until' | 'lapsesAt'>,
  { floor, lead, neededTick }: Progress,
  clock: number,
): Stamp {
  // While the floor is ahead of the clock, a used-up tick advances the floor. Waiting for the clock
  // could take 34 s.
  const raisesFloor = clock < floor && floor < neededTick && neededTick <= clock + lead;
  const nextFloor = raisesFloor ? neededTick : floor;
  const time = Math.max(clock, nextFloor);
  // A generator in `'borrow'` mode moves to the next tick, whatever time it receives.
  const latest = Math.max(time, neededTick);
  // `until` may be later than the lease's expiry. IDs stop at expiry too, because another holder may
  // then claim the machine ID. That limits the harm if the store loses a write unnoticed.
  const isPast = latest > grant.until || clock > grant.lapsesAt;
  if (isPast) return { kind: 'past-grant' };
  // Under a cap, heavy load can use up a grant before the next renewal is due, so renew at the
  // halfway point.
  const shouldRenew = grant.isBounded && latest > (grant.from + grant.until) / 2;
  return { kind: 'use', time, floor: nextFloor, shouldRenew };
}
