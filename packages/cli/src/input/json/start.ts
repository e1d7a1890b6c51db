// Recognises JSON by its first characters.

/** An object with a key, or an array. This does not match `{…}` around a GUID, or a title in brackets. */
export const JSON_START =
  /^\s*(?:\{\s*["}]|\[\s*(?:[{["\]]|null|(?:-?\d+|NaN|-?Infinity)\s*(?:,|\]\s*(?:\n|$))))/;
/** Text that could still become the start of JSON, a comment or a fence when more arrives. */
const UNDECIDED = /^\s*(?:[{[][\s\d-]*|[/`].*\r?)?$/;
/** The `//` comments and Markdown fences above the JSON. The tokenizer skips them. */
const PREAMBLE = /^(?:\s*(?:\/\/|```).*\r?\n)*/;

/** Whether the input that starts with `text` is JSON. Returns `undefined` if more text is needed to tell. */
export function startsJson(text: string): boolean | undefined {
  const start = text.replace(PREAMBLE, '');
  return UNDECIDED.test(start) ? undefined : JSON_START.test(start);
}
