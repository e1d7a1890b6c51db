// A fast path that matches a typical line of JSON Lines with one regular expression. The tokenizer
// takes two to three times as long, and `JSON.parse` loses digits and offsets.
import type { Visitor } from './walk.js';

const SPACE = String.raw`[ \t]*`;
/** Part of a string that contains no escape. */
const PLAIN = String.raw`[^"\\\0-\x1f]*`;
const STRING = String.raw`"${PLAIN}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${PLAIN})*"`;
const INTEGER = String.raw`(?:0|[1-9]\d*)`;
const SCALAR = String.raw`${STRING}|-?${INTEGER}(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`;
/** How deeply the other fields may nest. Each level doubles the size of the expression. */
const DEPTH = 3;
const MAX_PATH_KEYS = 6;

export type LineReader = (text: string, at: number, offset: number) => number;

/** Returns a pattern for any JSON value. It is unambiguous, so a failed match takes linear time. */
function anyValue(depth: number): string {
  if (depth === 0) return `(?:${SCALAR})${SPACE}`;
  const inner = anyValue(depth - 1);
  const object = `\\{${SPACE}(?:${STRING}${SPACE}:${SPACE}${inner}(?:,${SPACE}(?=")|(?=\\})))*\\}`;
  const array = `\\[${SPACE}(?:${inner}(?:,${SPACE}(?!\\])|(?=\\])))*\\]`;
  return `(?:${SCALAR}|${object}|${array})${SPACE}`;
}

/** Returns the patterns for the text of an object before and after the value of `key`. */
function around(key: string): [before: string, after: string] {
  const name = JSON.stringify(key)
    .slice(1, -1)
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // Other keys must not be empty, escaped or `key.…`, because those could resolve to the same path.
  const other = `"(?!"|${name}[".])${PLAIN}"${SPACE}:${SPACE}${anyValue(DEPTH)}`;
  return [
    `\\{${SPACE}(?:${other},${SPACE})*"${name}"${SPACE}:${SPACE}`,
    `(?:,${SPACE}${other})*\\}${SPACE}`,
  ];
}

/**
 * Returns a function that reads the line at `at` if its only value at `path` is a string without
 * escapes or a whole number, and returns where the next line starts. For any other line, it returns
 * 0 and does not call the visitor. `offset` is where `text` starts in the input.
 */
export function createLineReader(path: string, visitor: Visitor): LineReader | undefined {
  const levels = path.split('.').map(around);
  // A key with `$` may be part of a MongoDB wrapper, which is one value.
  if (levels.length > MAX_PATH_KEYS || path.includes('$')) return undefined;
  const before = levels.map(([part]) => part).join('');
  const after = levels.reduce((outer, [, part]) => part + outer, '');
  const record = new RegExp(
    `(${SPACE}${before})(?:"(${PLAIN})"|(${INTEGER}))${SPACE}${after}\\r?\\n`,
    'y',
  );
  return (text, at, offset) => {
    record.lastIndex = at;
    const match = record.exec(text);
    if (!match) return 0;
    const start = offset + at + match[1].length;
    const value = match[2] ?? match[3];
    visitor.value(path, value, start, start + value.length + (match[3] ? 0 : 2));
    return record.lastIndex;
  };
}
