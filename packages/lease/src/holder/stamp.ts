// Which time an ID may carry. A mistake here is a duplicate.
import type { Grant } from '../protocol/grant.js';

/** How far one grant's IDs have got. Times are Unix milliseconds. */
export interface Progress {
  /** The earliest time to stamp: at first, the tick after the last holder's grant. */
  floor: number;
  /** How far the floor was ahead of the clock at the start. It never gets further ahead. */
  readonly lead: number;
  /** The tick after the last ID's, if that ID spent its tick's sequence; otherwise -1. */
  neededTick: number;
}

export type Stamp =
  { kind: 'use'; time: number; floor: number; shouldRenew: boolean } | { kind: 'past-grant' };

/** Which time the next ID may carry. Pure: the caller keeps the floor, renews and throws. */
export function nextStamp(
  grant: Pick<Grant, 'isBounded' | 'from' | 'until' | 'lapsesAt'>,
  { floor, lead, neededTick }: Progress,
  clock: number,
): Stamp {
  // Ahead of the clock, a spent tick moves the floor on. Waiting for the clock could take 34 s.
  const raisesFloor = clock < floor && floor < neededTick && neededTick <= clock + lead;
  const nextFloor = raisesFloor ? neededTick : floor;
  const time = Math.max(clock, nextFloor);
  // A generator that borrows moves to the needed tick whatever time it is given.
  const latest = Math.max(time, neededTick);
  // The grant may outlast the lease, but after a loss a store with no cap skips only a TTL.
  const isPast = latest > grant.until || clock > grant.lapsesAt;
  if (isPast) return { kind: 'past-grant' };
  // Under a cap, the load can use up a grant before the next renewal is due: so renew halfway.
  const shouldRenew = grant.isBounded && latest > (grant.from + grant.until) / 2;
  return { kind: 'use', time, floor: nextFloor, shouldRenew };
}
