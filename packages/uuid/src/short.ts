import {
  type Alphabet,
  alphabets,
  decodeBase32,
  decodeUuid,
  encodeBase32,
  encodeUuid,
  fromSymbols,
  readBits,
  readNumber,
  readWord,
  refuse,
  toAlphabet,
  toCodes,
  URL_SAFE,
  writeNumber,
} from '@ids/core/format';
import { scratch } from './codec.js';

const BASE64 = /* @__PURE__ */ toCodes(URL_SAFE);

/** A number is an index, as in `ids.map(toShort)`. */
function toShortAlphabet(alphabet: string | number): Alphabet {
  return toAlphabet(typeof alphabet === 'number' ? alphabets.base58 : alphabet);
}

function widthOf({ codes }: Alphabet): number {
  return Math.ceil(128 / Math.log2(codes.length));
}

/**
 * A UUID as one big-endian number in an alphabet's base, at a fixed width: 22 symbols in base 58.
 *
 * @throws {IdError} `INVALID_ID`, `INVALID_ALPHABET`.
 */
export function toShort(id: string): string;
export function toShort(id: string, alphabet?: string): string;
export function toShort(id: string, alphabet: string = alphabets.base58): string {
  const symbols = toShortAlphabet(alphabet);
  const codes = new Array<number>(widthOf(symbols));
  return fromSymbols(writeNumber(codes, decodeUuid(id, scratch), symbols.codes), symbols);
}

/**
 * The UUID that `toShort` wrote in the same alphabet.
 *
 * @throws {IdError} `INVALID_ID` for another width, a foreign symbol, or 2^128 and above.
 */
export function fromShort(short: string): string;
export function fromShort(short: string, alphabet?: string): string;
export function fromShort(short: string, alphabet: string = alphabets.base58): string {
  const symbols = toShortAlphabet(alphabet);
  const width = widthOf(symbols);
  // A symbol is at most two code units, so longer text is turned away unread.
  const isShort = typeof short === 'string' && short.length <= 2 * width;
  if (!isShort || readNumber(short, symbols, scratch) !== width) {
    refuse('INVALID_ID', 'short UUID', `${width} symbols of the alphabet, below 2^128`, short);
  }
  return encodeUuid(scratch);
}

/**
 * A UUID's bytes in RFC 4648's base64url, unpadded: 22 symbols.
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
  // biome-ignore format: a line for each three bytes. As one call, it takes half the time of `spellBits`.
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
 * The UUID that `toBase64Url` wrote as 22 symbols.
 *
 * @throws {IdError} `INVALID_ID`, also where a spare bit is set: each UUID has one spelling.
 */
export function fromBase64Url(text: string): string {
  if (!readBits(text, toAlphabet(URL_SAFE), scratch)) {
    refuse('INVALID_ID', 'base64url UUID', '22 symbols, the last one of A, Q, g and w', text);
  }
  return encodeUuid(scratch);
}

/**
 * A UUID as 26 upper-case Crockford symbols, as a ULID is spelled.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBase32(id: string): string {
  return encodeBase32(decodeUuid(id, scratch));
}

/**
 * The UUID that 26 Crockford symbols spell, in either case.
 *
 * @throws {IdError} `INVALID_ID`, also for 2^128 and above.
 */
export function fromBase32(text: string): string {
  return encodeUuid(decodeBase32(text, 'base 32 UUID'));
}
