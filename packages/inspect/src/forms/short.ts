// The short UUIDs of other libraries. They look like base 58, so most of them need `from`.
import { readNumber, toAlphabet } from '@ids/core/format';
import { fromShort, toShort } from '@ids/uuid';
import type { Form } from './form.js';

/** Each form's alphabet, and the library that uses it. */
export const OTHER_SHORT_FORMS = {
  base57: ['23456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz', "Python's shortuuid"],
  flickr58: ['123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ', "npm's short-uuid"],
} as const;

export const SHORT_LENGTH = 22;

export function otherShortForms(): Form[] {
  const scratch = new Uint8Array(16);
  return Object.entries(OTHER_SHORT_FORMS).map(([name, [alphabet]]) => ({
    name: name as Form['name'],
    family: 'uuid',
    length: SHORT_LENGTH,
    test: (text) =>
      text.length === SHORT_LENGTH &&
      readNumber(text, toAlphabet(alphabet), scratch) === SHORT_LENGTH,
    read: (text) => fromShort(text, alphabet),
    write: (uuid) => toShort(uuid, alphabet),
  }));
}
