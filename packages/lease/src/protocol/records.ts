// The stored records. They stay in users' stores permanently, so read docs/lease.md before you
// change them.
import { IdError } from '@ids/core/format';
import type { ResolvedLayout } from '@ids/snowflake';

const FORMAT_VERSION = 1;

/** The slot of a namespace's layout. Slots from 0 are its machine IDs. */
export const LAYOUT_SLOT = -1;

export interface LeaseRecord {
  /** A random token for each claim; `null` after a release. */
  holder: string | null;
  /** Increases with each write, so that a delayed swap can never match again. */
  revision: number;
  /** No ID of this machine ID has a time past this, in Unix milliseconds; -1 if there is none. */
  grantedUntil: number;
  /** The grant starts past this time. It is written only for a store that enforces the bounds. */
  after?: number;
  /**
   * Distinguishes a holder's own renewal from its clone's. A holder of an older version may omit
   * it.
   */
  tag?: string;
}

export function encodeLease({ holder, revision, grantedUntil, after, tag }: LeaseRecord): string {
  return JSON.stringify({ version: FORMAT_VERSION, holder, revision, grantedUntil, after, tag });
}

export function encodeLayout(layout: ResolvedLayout): string {
  return JSON.stringify({ version: FORMAT_VERSION, layout });
}

/** Throws for an unreadable record. Treating it as empty would forget a grant. */
function decode<Fields>(text: string, isComplete: (fields: Fields) => boolean): Fields {
  try {
    const fields = JSON.parse(text);
    if (fields.version === FORMAT_VERSION && isComplete(fields)) return fields;
  } catch {
    // The text is not a JSON object. The error is thrown below.
  }
  throw new IdError(
    'LEASE_UNAVAILABLE',
    `a stored record must be of format version ${FORMAT_VERSION}; got ${text.slice(0, 200)}`,
  );
}

export function decodeLease(text: string): LeaseRecord {
  return decode<LeaseRecord>(
    text,
    ({ holder, revision, grantedUntil }) =>
      (holder === null || typeof holder === 'string') &&
      Number.isSafeInteger(revision) &&
      Number.isSafeInteger(grantedUntil),
  );
}

export function decodeLayout(text: string): ResolvedLayout {
  return decode<{ layout: ResolvedLayout }>(text, ({ layout }) => 'epoch' in layout).layout;
}
