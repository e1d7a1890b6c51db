import {
  type Alphabet,
  alphabets,
  bigIntToBytes,
  bytesToBigInt,
  decodeBase32,
  decodeBaseN,
  decodeUuid,
  encodeBase32,
  encodeBaseN,
  encodeUuid,
  refuse,
  toAlphabet,
  URL_SAFE,
} from '@ids/core/format';

const BASE64_LENGTH = 22;

function widthOf({ codes }: Alphabet): number {
  return Math.ceil(128 / Math.log2(codes.length));
}

function toNumber(id: string): bigint {
  return bytesToBigInt(decodeUuid(id));
}

function fromNumber(value: bigint): string {
  return encodeUuid(bigIntToBytes(value, 16));
}

/**
 * A UUID as one big-endian number in an alphabet's base, at a fixed width: 22 symbols in base 58.
 *
 * @throws {IdError} `INVALID_ID`, `INVALID_ALPHABET`.
 */
export function toShort(id: string, alphabet: string = alphabets.base58): string {
  const symbols = toAlphabet(alphabet);
  return encodeBaseN(toNumber(id), symbols, widthOf(symbols));
}

/** @throws {IdError} `INVALID_ID` for another width, a foreign symbol, or 2^128 and above. */
export function fromShort(short: string, alphabet: string = alphabets.base58): string {
  const symbols = toAlphabet(alphabet);
  const width = widthOf(symbols);
  const value = decodeBaseN(short, symbols, width);
  if (value === undefined || value >> 128n > 0n) {
    refuse('INVALID_ID', 'short UUID', `${width} symbols of the alphabet, below 2^128`, short);
  }
  return fromNumber(value);
}

/**
 * A UUID's bytes in RFC 4648's base64url, unpadded: 22 symbols.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBase64Url(id: string): string {
  // 22 symbols hold 132 bits, and base 64 leaves the spare four at the end.
  return encodeBaseN(toNumber(id) << 4n, toAlphabet(URL_SAFE), BASE64_LENGTH);
}

/** @throws {IdError} `INVALID_ID`, also where a spare bit is set: each UUID has one spelling. */
export function fromBase64Url(text: string): string {
  const value = decodeBaseN(text, toAlphabet(URL_SAFE), BASE64_LENGTH);
  if (value === undefined || (value & 15n) !== 0n) {
    refuse('INVALID_ID', 'base64url UUID', '22 symbols, the last one of A, Q, g and w', text);
  }
  return fromNumber(value >> 4n);
}

/**
 * A UUID as 26 upper-case Crockford symbols, as a ULID is spelled.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBase32(id: string): string {
  return encodeBase32(decodeUuid(id));
}

/** Reads either case. @throws {IdError} `INVALID_ID`, also for 2^128 and above. */
export function fromBase32(text: string): string {
  return encodeUuid(decodeBase32(text, 'base 32 UUID'));
}
