// The states of a holder, and the events that change them.

/**
 * What a holder is doing about its grant. `nextStamp` decides separately whether an ID may be
 * generated, because a grant stays in use while it is renewed or replaced.
 */
export type HolderState =
  /** The last call succeeded. A timer waits for the next renewal. */
  | 'resting'
  /** The grant is over or nearly so, and the timer has been brought forward. */
  | 'hurrying'
  /** The store is being asked to extend the grant. */
  | 'renewing'
  /** The grant cannot be extended, so the store is being asked for another. */
  | 'claiming'
  /** The last call failed. A timer waits to try again. */
  | 'retrying'
  /** `release` was called. No ID is made, and no timer starts. */
  | 'released';

export type HolderEvent =
  | 'timer-fired'
  | 'grant-ran-short'
  | 'grant-not-renewable'
  | 'store-granted'
  | 'store-failed'
  | 'release-called';

const TRANSITIONS: Record<HolderState, Partial<Record<HolderEvent, HolderState>>> = {
  resting: { 'timer-fired': 'renewing', 'grant-ran-short': 'hurrying' },
  hurrying: { 'timer-fired': 'renewing' },
  renewing: {
    'store-granted': 'resting',
    'store-failed': 'retrying',
    'grant-not-renewable': 'claiming',
  },
  claiming: { 'store-granted': 'resting', 'store-failed': 'retrying' },
  retrying: { 'timer-fired': 'renewing' },
  released: {},
};

/** Returns the state after `event`. An event that does not apply to a state leaves it unchanged. */
export function nextState(state: HolderState, event: HolderEvent): HolderState {
  return event === 'release-called' ? 'released' : (TRANSITIONS[state][event] ?? state);
}
