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
export const CORRECTIONS: Correction[] = [
  {
    test: /inspect\/test\/corpus.* > .*puts ulid first in 99%.*23/,
    why: 'A ULID that is stored as a UUID, and has the bits of version 4, is read as version 4 first.',
  },
  {
    test: /cli\/test\/logs.* > .*exits with 1 for no match, and 2 for a wrong call/,
    why: '`ids grep` searches for text of no known format literally, instead of exiting with 2.',
  },
];
