// What it means for a grant that its slot holds a record which its holder did not write.
import type { Grant } from './grant.js';
import { decodeLease, type LeaseRecord } from './records.js';

/** How a grant stands after an attempt to renew it. */
export type Outcome =
  /** It was extended. */
  | 'held'
  /** It is good to its end, but the store may have forgotten it, so it must be claimed anew. */
  | 'doubtful'
  /** It is good to its end, and its machine ID is another holder's after that. */
  | 'displaced'
  /** Another holder may be stamping the same times, so it must not be used again. */
  | 'lost';

export interface Verdict {
  outcome: Exclude<Outcome, 'held'>;
  /** What to report as `LEASE_UNSAFE`. */
  threat?: 'clone' | 'lost write';
}

/** Pure: the caller raises the alarm, and stops the generator. */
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
  // The slot's next IDs come after this time. Only the records of a bounded store tell it.
  const resumesAfter = found.holder === null ? found.grantedUntil : found.after;
  if (grant.isBounded && resumesAfter !== undefined && resumesAfter >= grant.until)
    return { outcome: 'displaced' };
  if (found.revision > revision) return { outcome: 'lost' };
  // A grant that reaches further is a newcomer's. Any other is from before this one.
  return { outcome: found.grantedUntil > grant.until ? 'lost' : 'doubtful', threat: 'lost write' };
}
