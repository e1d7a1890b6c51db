import { throwInvalid, throwRedacted } from '@ids/core/format';

/**
 * Whether the text has an underscore followed by at least as many characters as the shortest API
 * key body.
 */
export function mayContainKey(text: string): boolean {
  return /_[0-9A-Za-z]{28}/.test(text);
}

/** Throws `INVALID_ID`. The message omits the text if the text may contain an API key. */
export function rejectId(name: string, expected: string, text: string): never {
  return (mayContainKey(text) ? throwRedacted : throwInvalid)('INVALID_ID', name, expected, text);
}
