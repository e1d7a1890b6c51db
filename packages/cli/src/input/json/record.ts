// A fast path that parses a typical line of JSON Lines with one regular expression. It builds no
// objects, so it is several times as fast as `JSON.parse`. It also keeps every digit of a number,
// and finds the value's offset.
import type { Visitor } from './walk.js';

const SPACE = String.raw`[ \t\r\n]*`;
/** Part of a string that contains no escape. */
const PLAIN = String.raw`[^"\\\0-\x1f]*`;
const STRING = String.raw`"${PLAIN}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${PLAIN})*"`;
const INTEGER = String.raw`(?:0|[1-9]\d*)`;
const SCALAR = String.raw`${STRING}|-?${INTEGER}(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`;
/** How deeply the other fields may nest. Each level doubles the size of the expression. */
const DEPTH = 3;

/**
 * Returns a pattern for any JSON value and the space after it. The pattern is unambiguous, so a
 * failed match takes linear time.
 */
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
 * Returns a function that parses a line if its only value at `path` is a string without escapes or
 * a whole number. For any other line, the function returns false and does not call the visitor.
 */
export function createRecordReader(
  path: string,
  visitor: Visitor,
): (line: string, offset: number) => boolean {
  const levels = path.split('.').map(around);
  const before = levels.map(([part]) => part).join('');
  const after = levels.reduce((outer, [, part]) => part + outer, '');
  const record = new RegExp(`^(${SPACE}${before})(?:"(${PLAIN})"|(${INTEGER}))${SPACE}${after}$`);
  return (line, offset) => {
    const match = record.exec(line);
    if (!match) return false;
    const start = offset + match[1].length;
    const text = match[2] ?? match[3];
    visitor.value(path, text, start, start + text.length + (match[3] ? 0 : 2));
    visitor.endRecord();
    return true;
  };
}
