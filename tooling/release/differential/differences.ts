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
export const INTENDED: Difference[] = [
  {
    call: /^load\("(?:compact|inspect|nanoid|objectid|typed|uuid)"\)\.\w+\(.*, (?:-?[\d.e+]+|NaN|-?Infinity)[,)]/,
    was: /^throws INVALID_(?:ALPHABET|OPTION)$|^false$/,
    why: "A number in place of an alphabet, a prefix or options is an array method's index.",
  },
  {
    call: /, -?[\d.e+]+, (?:\[[^\]]*\]|bytes\(\d+\))\)$/,
    why: 'A number followed by a list is the index and the list that an array method passes.',
  },
  {
    call: /postgresFunctions|^ids sql postgres$/,
    is: /^[\da-f]{64}$|^exit 0/,
    why: "`ulid()` no longer needs `USAGE` on the schema. The package's tests upgrade each release's script.",
  },
  {
    call: /^ids grep /,
    was: /^exit 2: $/,
    is: /^exit 0/,
    why: 'Text of no known format is searched for literally.',
  },
];
