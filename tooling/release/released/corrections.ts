interface Correction {
  /** Matches "path > name" of each test that may fail. */
  test: RegExp;
  /** The corrected result that explains the failure. */
  why: string;
}

/**
 * The last release's tests that fail on today's build. Each must fail, and no other may.
 * Empty this list when a new commit becomes the last release.
 */
export const CORRECTIONS: Correction[] = [];
