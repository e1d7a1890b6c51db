import {
  type Alphabet,
  checkIdBytes,
  decodeBits,
  encodeBits,
  throwInvalid,
  toAlphabet,
} from '@ids/core/format';
import { type Seconds, toBytes, toHex } from './codec.js';
import { fieldsToBytes } from './fields.js';
import { nextId } from './generate.js';

/** In ASCII order, so that slim IDs sort as their hex forms do. */
const SLIM_ALPHABET = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';

const scratch = /* @__PURE__ */ new Uint8Array(12);

function toSlimAlphabet(letters: string): Alphabet {
  const alphabet = toAlphabet(letters);
  if (alphabet.codes.length !== 64)
    throwInvalid('INVALID_ALPHABET', 'alphabet', '64 symbols', letters);
  return alphabet;
}

/**
 * Returns the default alphabet if `letters` is a number, which is the index in `ids.map(toSlim)`.
 */
function optionalAlphabet(letters: string | number): Alphabet {
  return toSlimAlphabet(typeof letters === 'number' ? SLIM_ALPHABET : letters);
}

/**
 * Encodes an ObjectId's 96 bits as 16 symbols of six bits each, highest first.
 *
 * @throws {IdError} `INVALID_ID`; `INVALID_ALPHABET` unless it has 64 symbols.
 * @example toSlim('507f1f77bcf86cd799439011') // 'J6wUSvnsQCTOFt-G'
 */
export function toSlim(id: string | Uint8Array): string;
export function toSlim(id: string | Uint8Array, alphabet?: string): string;
export function toSlim(id: string | Uint8Array, alphabet: string = SLIM_ALPHABET): string {
  const bytes = typeof id === 'string' ? toBytes(id) : checkIdBytes(id, 12);
  return encodeBits(bytes, optionalAlphabet(alphabet));
}

/**
 * Converts a slim ID back to 24 hex digits.
 *
 * @throws {IdError} `INVALID_ID`, `INVALID_ALPHABET`.
 */
export function fromSlim(slim: string): string;
export function fromSlim(slim: string, alphabet?: string): string;
export function fromSlim(slim: string, alphabet: string = SLIM_ALPHABET): string {
  if (!decodeBits(slim, optionalAlphabet(alphabet), scratch))
    throwInvalid('INVALID_ID', 'slim ID', '16 symbols of the alphabet', slim);
  return toHex(scratch);
}

/** Returns a new ObjectId in its slim form. */
export function slimObjectId(time?: Seconds, alphabet: string = SLIM_ALPHABET): string {
  // The alphabet is checked first, so that an invalid one does not advance the counter.
  const symbols = toSlimAlphabet(alphabet);
  return encodeBits(nextId(fieldsToBytes, time), symbols);
}
