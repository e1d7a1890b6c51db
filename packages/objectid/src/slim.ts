import {
  type Alphabet,
  bigIntToBytes,
  checkIdBytes,
  decodeBaseN,
  refuse,
  toAlphabet,
} from '@ids/core/format';
import { fromBytes, type Seconds, toBytes } from './codec.js';
import { objectId } from './generate.js';

/** In ASCII order, so that slim IDs sort as their hex forms do. */
const SLIM_ALPHABET = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const SLIM_LENGTH = 16;

function toSlimAlphabet(letters: string): Alphabet {
  const alphabet = toAlphabet(letters);
  if (alphabet.codes.length !== 64) refuse('INVALID_ALPHABET', 'alphabet', '64 symbols', letters);
  return alphabet;
}

/**
 * An ObjectId's 96 bits as 16 symbols, six bits each from the top.
 *
 * @throws {IdError} `INVALID_ID`; `INVALID_ALPHABET` unless it has 64 symbols.
 * @example toSlim('507f1f77bcf86cd799439011') // 'J6wUSvnsQCTOFt-G'
 */
export function toSlim(id: string | Uint8Array, alphabet: string = SLIM_ALPHABET): string {
  const bytes = typeof id === 'string' ? toBytes(id) : checkIdBytes(id, 12);
  const { codes } = toSlimAlphabet(alphabet);
  const symbols: number[] = [];
  for (let i = 0; i < 12; i += 3) {
    const bits = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    symbols.push(
      codes[bits >> 18],
      codes[(bits >> 12) & 63],
      codes[(bits >> 6) & 63],
      codes[bits & 63],
    );
  }
  return String.fromCodePoint(...symbols);
}

/**
 * The 24 hex digits of a slim ID.
 *
 * @throws {IdError} `INVALID_ID`, `INVALID_ALPHABET`.
 */
export function fromSlim(slim: string, alphabet: string = SLIM_ALPHABET): string {
  const value = decodeBaseN(slim, toSlimAlphabet(alphabet), SLIM_LENGTH);
  if (value === undefined) refuse('INVALID_ID', 'slim ID', '16 symbols of the alphabet', slim);
  return fromBytes(bigIntToBytes(value, 12));
}

/** A new ObjectId in its slim form. */
export function slimObjectId(time?: Seconds, alphabet: string = SLIM_ALPHABET): string {
  // Checked first, so that a bad alphabet does not spend a counter value.
  toSlimAlphabet(alphabet);
  return toSlim(objectId(time), alphabet);
}
