// Decides what happens to a grant when its slot has a record that its holder did not write.
import type { Grant } from './grant.js';
import { decodeLease, type LeaseRecord } from './records.js';

/** The state of a grant after an attempt to renew it. */
export type Outcome =
  /** It was extended. */
  | 'held'
  /**
   * It is valid until it ends, but the store may have forgotten it, so it must be claimed again.
   */
  | 'doubtful'
  /** It is valid until it ends. After that, its machine ID belongs to another holder. */
  | 'displaced'
  /** Another holder may be using the same timestamps, so it must not be used again. */
  | 'lost';

export interface Verdict {
  outcome: Exclude<Outcome, 'held'>;
  /** What to report as `LEASE_UNSAFE`. */
  threat?: 'clone' | 'lost write';
}

/** Has no side effects: the caller reports the warning and stops the generator. */
export function judge(
  found: LeaseRecord | undefined,
  grant: Pick<Grant, 'holder' | 'record' | 'until' | 'isBounded'>,
): Verdict {
  if (!found) return { outcome: 'doubtful', threat: 'lost write' };
  const { revision } = decodeLease(grant.record);
  if (found.holder === grant.holder) {
    return found.revision >= revision
      ? { outcome: 'lost', threat: 'clone' }
      : { outcome: 'doubtful', threat: 'lost write' };
  }
  // The slot's next IDs come after this time. Only a bounded store's records contain it.
  const resumesAfter = found.holder === null ? found.grantedUntil : found.after;
  if (grant.isBounded && resumesAfter !== undefined && resumesAfter >= grant.until)
    return { outcome: 'displaced' };
  if (found.revision > revision) return { outcome: 'lost' };
  // A record whose grant ends later belongs to a new holder. Any other record is older than this
  // grant.
  return { outcome: found.grantedUntil > grant.until ? 'lost' : 'doubtful', threat: 'lost write' };
}
