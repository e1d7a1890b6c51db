import {
  type Alphabet,
  alphabets,
  decodeBase32,
  decodeBits,
  decodeUuid,
  encodeBase32,
  encodeUuid,
  fromSymbols,
  readNumber,
  readWord,
  throwInvalid,
  toAlphabet,
  toCodes,
  toOutputAlphabet,
  URL_SAFE,
  writeNumber,
} from '@ids/core/format';
import { scratch } from './codec.js';

const BASE64 = /* @__PURE__ */ toCodes(URL_SAFE);

/** Returns base 58 if `alphabet` is a number, which is the index in `ids.map(toShort)`. */
function lettersOf(alphabet: string | number): string {
  return typeof alphabet === 'number' ? alphabets.base58 : alphabet;
}

function widthOf({ codes }: Alphabet): number {
  return Math.ceil(128 / Math.log2(codes.length));
}

/**
 * Encodes a UUID as one big-endian number in an alphabet's base. The length is fixed: 22 symbols in
 * the default, base 58.
 *
 * @throws {IdError} `INVALID_ID`; `INVALID_ALPHABET`, also for a name such as `flickr58`.
 */
export function toShort(id: string): string;
export function toShort(id: string, alphabet?: string): string;
export function toShort(id: string, alphabet: string = alphabets.base58): string {
  const symbols = toOutputAlphabet(lettersOf(alphabet));
  const codes = new Array<number>(widthOf(symbols));
  return fromSymbols(writeNumber(codes, decodeUuid(id, scratch), symbols.codes), symbols);
}

/**
 * Decodes the result of `toShort` to a UUID. Use the same alphabet.
 *
 * @throws {IdError} `INVALID_ID` for the wrong length, a symbol outside the alphabet, or 2^128 and
 *   above.
 */
export function fromShort(short: string): string;
export function fromShort(short: string, alphabet?: string): string;
export function fromShort(short: string, alphabet: string = alphabets.base58): string {
  const symbols = toAlphabet(lettersOf(alphabet));
  const width = widthOf(symbols);
  // A symbol is at most two code units, so longer text is rejected without being read.
  const isShort = typeof short === 'string' && short.length <= 2 * width;
  if (!isShort || readNumber(short, symbols, scratch) !== width) {
    throwInvalid(
      'INVALID_ID',
      'short UUID',
      `${width} symbols of the alphabet, below 2^128`,
      short,
    );
  }
  return encodeUuid(scratch);
}

/**
 * Encodes a UUID's bytes as 22 symbols of RFC 4648's base64url, without padding.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBase64Url(id: string): string {
  const bytes = decodeUuid(id, scratch);
  const s = BASE64;
  // The top 24 bits of each of these are four symbols.
  const a = readWord(bytes, 0);
  const b = readWord(bytes, 3);
  const c = readWord(bytes, 6);
  const d = readWord(bytes, 9);
  const e = readWord(bytes, 12);
  // biome-ignore format: a line for each three bytes. As one call, it takes half the time of `encodeBits`.
  return String.fromCharCode(
    s[a >>> 26], s[(a >> 20) & 63], s[(a >> 14) & 63], s[(a >> 8) & 63],
    s[b >>> 26], s[(b >> 20) & 63], s[(b >> 14) & 63], s[(b >> 8) & 63],
    s[c >>> 26], s[(c >> 20) & 63], s[(c >> 14) & 63], s[(c >> 8) & 63],
    s[d >>> 26], s[(d >> 20) & 63], s[(d >> 14) & 63], s[(d >> 8) & 63],
    s[e >>> 26], s[(e >> 20) & 63], s[(e >> 14) & 63], s[(e >> 8) & 63],
    s[(e >> 2) & 63], s[(e & 3) << 4],
  );
}

/**
 * Decodes the result of `toBase64Url` to a UUID.
 *
 * @throws {IdError} `INVALID_ID`, also if an unused bit is set, so that each UUID has only one
 *   encoding.
 */
export function fromBase64Url(text: string): string {
  if (!decodeBits(text, toAlphabet(URL_SAFE), scratch)) {
    throwInvalid('INVALID_ID', 'base64url UUID', '22 symbols, the last one of A, Q, g and w', text);
  }
  return encodeUuid(scratch);
}

/**
 * Encodes a UUID as 26 upper-case Crockford symbols, the encoding of a ULID.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBase32(id: string): string {
  return encodeBase32(decodeUuid(id, scratch));
}

/**
 * Decodes 26 Crockford symbols, in either case, to a UUID.
 *
 * @throws {IdError} `INVALID_ID`, also for 2^128 and above.
 */
export function fromBase32(text: string): string {
  return encodeUuid(decodeBase32(text, 'base 32 UUID'));
}
