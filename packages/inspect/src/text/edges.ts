// Finds where an ID may start in free text. An ID cannot be part of a longer run of letters and
// digits, except that the run may begin with the end of an escape sequence or a terminal colour
// code.

/** A lookup table that has 1 at the code of each ASCII letter and digit. */
const ALPHANUMERIC = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[^\W_]/.test(String.fromCharCode(code))),
);

export function isAlphanumericAt(text: string, at: number): boolean {
  // Check the bounds first: after one out-of-bounds read, V8 compiles every read here to slower
  // code.
  if (at < 0 || at >= text.length) return false;
  const code = text.charCodeAt(at);
  return code < 128 && ALPHANUMERIC[code] === 1;
}

const AFTER_BACKSLASH = /u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{2}|[abefnrtv]/y;
/** The optional `25` is for double encoding, which turns `/` into `%252F`. */
const AFTER_PERCENT = /(?:25)?[\da-fA-F]{2}/y;
/** Syslog writes a control character in octal: a tab is `#011`. */
const AFTER_HASH = /0[0-3][0-7]/y;
/**
 * Quoted-printable mail writes `=` as `=3D`, and a character outside ASCII as several escapes. Any
 * other escape looks like the start of a value.
 */
const AFTER_EQUALS = /3[Dd]|(?<==[89A-F][\dA-F]=)[89AB][\dA-F]/y;
const END_OF_COLOUR = /\d{0,3}[mK]/y;
/**
 * Matches the escape character and `[`, raw or as logs escape them, followed by the code's first
 * numbers.
 */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the escape character is the subject
const START_OF_COLOUR = /(?:\x1b|\\(?:u001b|x1b|033|e)|#033|\^\[|%1b)\[[\d;]*$/i;
const MAX_COLOUR_LENGTH = 48;

function escapeAfter(mark: string): RegExp | undefined {
  if (mark === '\\') return AFTER_BACKSLASH;
  if (mark === '%') return AFTER_PERCENT;
  if (mark === '=') return AFTER_EQUALS;
  return mark === '#' ? AFTER_HASH : undefined;
}

/**
 * Returns how many of the letters and digits at `start` belong to an escape sequence or a colour
 * code.
 */
export function escapeLength(text: string, start: number): number {
  const before = text[start - 1];
  const isColour = before === '[' || before === ';';
  const pattern = isColour ? END_OF_COLOUR : escapeAfter(before);
  if (!pattern) return 0;
  pattern.lastIndex = start;
  if (!pattern.test(text)) return 0;
  if (isColour && !START_OF_COLOUR.test(text.slice(Math.max(0, start - MAX_COLOUR_LENGTH), start)))
    return 0;
  return pattern.lastIndex - start;
}
