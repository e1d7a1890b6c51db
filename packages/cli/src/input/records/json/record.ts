// The usual line of JSON Lines, by one regular expression. It builds no object, so it is several
// times as fast as `JSON.parse`, and it keeps a number's digits and says where the value is.
import type { Visitor } from './walk.js';

const SPACE = String.raw`[ \t\r\n]*`;
/** A stretch of a string with no escape. */
const PLAIN = String.raw`[^"\\\0-\x1f]*`;
const STRING = String.raw`"${PLAIN}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${PLAIN})*"`;
const INTEGER = String.raw`(?:0|[1-9]\d*)`;
const SCALAR = String.raw`${STRING}|-?${INTEGER}(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`;
/** How deep another field may nest. Each level doubles the expression. */
const DEPTH = 3;

/** Any JSON value, and the space after it. No text matches in two ways, so a failure takes linear time. */
function anyValue(depth: number): string {
  if (depth === 0) return `(?:${SCALAR})${SPACE}`;
  const inner = anyValue(depth - 1);
  const object = `\\{${SPACE}(?:${STRING}${SPACE}:${SPACE}${inner}(?:,${SPACE}(?=")|(?=\\})))*\\}`;
  const array = `\\[${SPACE}(?:${inner}(?:,${SPACE}(?!\\])|(?=\\])))*\\]`;
  return `(?:${SCALAR}|${object}|${array})${SPACE}`;
}

/** What stands before a key's value in its object, and what stands after. */
function around(key: string): [before: string, after: string] {
  const name = JSON.stringify(key)
    .slice(1, -1)
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // A name that is empty, escaped or dotted might lead to the same path.
  const other = `"(?!"|${name}[".])${PLAIN}"${SPACE}:${SPACE}${anyValue(DEPTH)}`;
  return [
    `\\{${SPACE}(?:${other},${SPACE})*"${name}"${SPACE}:${SPACE}`,
    `(?:,${SPACE}${other})*\\}${SPACE}`,
  ];
}

/**
 * Gives a function that reads a line whose one value at `path` is a plain string or a whole number.
 * For any other line it gives false, and tells the visitor nothing.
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
