interface Difference {
  /** Matches a call, such as `load("uuid").v7(null)`, or a command, such as `ids find app.log`. */
  call: RegExp;
  was?: RegExp;
  is?: RegExp;
  why: string;
}

/**
 * The intended differences between the last release and today's build. Each must occur, and no other
 * may. Empty this list when a new commit becomes the last release.
 */
export const INTENDED: Difference[] = [];
