// Extracts the ID from text as people paste it.

/** White space, and the invisible characters that come with pasted text. */
const PADDING = /[\s\u200b-\u200f\u2060]/;
const SEPARATOR = /[,;]/;
const END_OF_FILE = '\x1a';

/**
 * Each pattern captures the text inside a wrapper. Spreadsheets use `="…"` and a leading `'` to
 * keep a cell as text.
 */
const WRAPPERS = [
  /^(?:N|uuid ?)?'([^']*)'(?:::\w+)?$/i,
  /^=?["'`“”„‘’«](.*)["'`“”‘’»]$/,
  /^'(.*)$/,
  /^\{ ?"\$(?:oid|uuid|numberLong)" ?: ?"([^"]*)" ?\}$/,
  /^\{([^":]*|"[^"]*")\}$/,
  /^\[(.+)\]$/,
  /^urn:uuid:(.*)$/i,
  /^(?:new )?(?:ObjectId|[CJN]?S?UUID|Guid|(?:Number)?Long)\((.*)\)$/i,
];
const MAX_WRAPPERS = 4;

/**
 * Trims both ends. This is a loop because a pattern anchored at the end takes quadratic time on a
 * line of spaces.
 */
function strip(text: string, isJunk: (character: string) => boolean): string {
  let start = 0;
  let end = text.length;
  while (start < end && isJunk(text[start])) start++;
  while (end > start && isJunk(text[end - 1])) end--;
  return text.slice(start, end);
}

function isAlphanumeric(code: number): boolean {
  // Use one branch instead of two, because the CPU cannot predict whether an ID's character is a
  // digit or a letter.
  return +((code - 48) >>> 0 < 10) + +(((code | 32) - 97) >>> 0 < 26) > 0;
}

/**
 * Whether the text starts and ends with a letter or digit, so that it has no padding or quotes.
 * This fast path covers nearly every ID.
 */
function isBare(text: string): boolean {
  return (
    text !== '' &&
    isAlphanumeric(text.charCodeAt(0)) &&
    isAlphanumeric(text.charCodeAt(text.length - 1))
  );
}

/** Removes white space and invisible characters from both ends of the text. */
export function trim(text: string): string {
  if (isBare(text)) return text;
  return strip(text, (character) => PADDING.test(character) || character === END_OF_FILE);
}

/**
 * Returns the ID without the padding, quotes, empty cells or wrapper around it. A wrapper is `{…}`,
 * `[…]`, `urn:uuid:…`, an SQL literal, or MongoDB syntax such as `ObjectId("…")` and
 * `{"$oid":"…"}`.
 */
export function unwrap(text: string): string {
  // `urn:` is the only wrapper that starts with a letter and has no closing character.
  if (isBare(text) && text[3] !== ':') return text;
  let id = strip(text, (character) => SEPARATOR.test(character) || trim(character) === '');
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const wrapper = WRAPPERS.find((pattern) => pattern.test(id));
    if (!wrapper) break;
    id = trim(id.replace(wrapper, '$1'));
  }
  return id;
}
