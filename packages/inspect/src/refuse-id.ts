import { refuse, refuseUnseen } from '@ids/core/format';

/** Whether the text has the end of an API key's prefix, and then the shortest body that a key can have. */
export function mayHoldKey(text: string): boolean {
  return /_[0-9A-Za-z]{28}/.test(text);
}

/** Throws `INVALID_ID`. The message leaves the text out if an API key may be anywhere in it. */
export function refuseId(name: string, expected: string, text: string): never {
  return (mayHoldKey(text) ? refuseUnseen : refuse)('INVALID_ID', name, expected, text);
}
