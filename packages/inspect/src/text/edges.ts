// Where an ID may start in free text. It is no part of a longer run of letters and digits, but the
// run may begin with the end of a written escape, or of a terminal's colour code.

/** 1 at the code of each ASCII letter and digit. */
const ALPHANUMERIC = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[^\W_]/.test(String.fromCharCode(code))),
);

export function isAlphanumericAt(text: string, at: number): boolean {
  // After one read out of bounds, V8 would compile every read here to slower code.
  if (at < 0 || at >= text.length) return false;
  const code = text.charCodeAt(at);
  return code < 128 && ALPHANUMERIC[code] === 1;
}

const AFTER_BACKSLASH = /u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{2}|[abefnrtv]/y;
/** `%252F` is what is left of `/` after two encodings. */
const AFTER_PERCENT = /(?:25)?[\da-fA-F]{2}/y;
/** Syslog writes a control character in octal: a tab is `#011`. */
const AFTER_HASH = /0[0-3][0-7]/y;
const END_OF_COLOUR = /\d{0,3}[mK]/y;
/** The escape character and `[`, as they are or as logs write them, then the code's first numbers. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the escape character is the subject
const START_OF_COLOUR = /(?:\x1b|\\(?:u001b|x1b|033|e)|#033|\^\[|%1b)\[[\d;]*$/i;
const MAX_COLOUR_LENGTH = 48;

function escapeAfter(mark: string): RegExp | undefined {
  if (mark === '\\') return AFTER_BACKSLASH;
  if (mark === '%') return AFTER_PERCENT;
  return mark === '#' ? AFTER_HASH : undefined;
}

/** How much of the run of letters and digits at `start` belongs to an escape or a colour code. */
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
