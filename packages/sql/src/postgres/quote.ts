// Quotes user input, so that PostgreSQL never reads it as SQL.
import { checkWellFormed, throwInvalidName, toUtf8 } from '@ids/core/format';

/** PostgreSQL truncates a longer name. */
const MAX_NAME_BYTES = 63;

/** Wraps `text` in dollar quotes, with a tag that does not occur in it. */
export function dollarQuoted(text: string): string {
  let tag = '$ids$';
  while (`${text}$`.includes(tag)) tag = `$_${tag.slice(1)}`;
  return tag + text + tag;
}

/** A string constant that reads the same under any `standard_conforming_strings`. */
export function literal(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function isValidName(name: string): boolean {
  const { length } = toUtf8(name);
  return length > 0 && length <= MAX_NAME_BYTES && !name.includes('\0');
}

/** @throws {IdError} `INVALID_OPTION` unless `name` is 1 to 63 bytes with no NUL. */
export function checkName(name: string, option: string): string {
  if (isValidName(checkWellFormed(name, option))) return name;
  return throwInvalidName(option, `1 to ${MAX_NAME_BYTES} bytes, with no NUL`, name);
}
