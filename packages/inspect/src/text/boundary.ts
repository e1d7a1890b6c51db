// What may come before and after a search term of under 96 bits. These are regular expression
// sources in the syntax that POSIX, RE2, Rust and JavaScript share, so that `createSearch` and
// `patternFor` agree.

const HEX = '[0-9A-Fa-f]';
const NOT_ALPHANUMERIC = '[^0-9A-Za-z]';

/**
 * Matches the start of the text, a separator, an escape sequence, a terminal colour code, or `0x`.
 */
export const BEFORE = `(${[
  '^',
  NOT_ALPHANUMERIC,
  String.raw`\\(u${HEX}{4}|x${HEX}{2}|[0-3][0-7]{2}|[abefnrtvx])`,
  `%(25)?${HEX}{2}`,
  '=(3[Dd]|[89A-F][0-9A-F]=[89AB][0-9A-F])',
  '#0[0-3][0-7]',
  String.raw`\[[0-9;]{0,40}[mK]`,
  '0[xX]',
].join('|')})`;

/** The most characters that `BEFORE` can match. */
export const MAX_BEFORE_LENGTH = 42;

export const AFTER = `(${NOT_ALPHANUMERIC}|$)`;
