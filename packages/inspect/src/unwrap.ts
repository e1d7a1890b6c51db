// From what people paste to the ID in it.

/** White space, the invisible marks that come with pasted text, and DOS's end-of-file mark. */
const PADDING = /[\s\u200b-\u200f\u2060]/;
const SEPARATOR = /[,;]/;
const END_OF_FILE = '\x1a';

/** Each gives what is inside it. `=` and a lone `'` keep a spreadsheet's cell as text. */
const WRAPPERS = [
  /^=?["'`“”„‘’«](.*)["'`“”‘’»]$/,
  /^'(.*)$/,
  /^\{(.*)\}$/,
  /^urn:uuid:(.*)$/i,
  /^(?:new )?ObjectId\((.*)\)$/i,
];
const MAX_WRAPPERS = 4;

/** A loop, since a pattern anchored at the end takes quadratic time on a line of spaces. */
function strip(text: string, isJunk: (character: string) => boolean): string {
  let start = 0;
  let end = text.length;
  while (start < end && isJunk(text[start])) start++;
  while (end > start && isJunk(text[end - 1])) end--;
  return text.slice(start, end);
}

export function trim(text: string): string {
  return strip(text, (character) => PADDING.test(character) || character === END_OF_FILE);
}

/** The ID inside padding, quotes, empty cells, `{…}`, `urn:uuid:…` or `ObjectId("…")`. */
export function unwrap(text: string): string {
  if (/^[\w-]*$/.test(text)) return text;
  let id = strip(text, (character) => SEPARATOR.test(character) || trim(character) === '');
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const wrapper = WRAPPERS.find((pattern) => pattern.test(id));
    if (!wrapper) break;
    id = trim(id.replace(wrapper, '$1'));
  }
  return id;
}
