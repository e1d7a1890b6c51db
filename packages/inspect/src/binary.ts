// Parses the binary literals that databases and their exports write.
import {
  alphabets,
  type Bytes,
  decodeBits,
  encodeBits,
  toAlphabet,
  URL_SAFE,
} from '@ids/core/format';

/** No binary literal of an ID is longer than this. */
const MAX_LENGTH = 200;
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** MongoDB's binary subtype for UUIDs in a driver-specific byte order. */
const LEGACY_SUBTYPE = 3;

/** In each pattern, the first group is the data. `SUBTYPE` finds the MongoDB subtype separately. */
const IN_HEX = [
  /^(?:0x|\\{1,2}x)(\w*)$/i,
  /^x'(\w*)'$/i,
  /^(?:UNHEX|HEXTORAW)\('(\w*)'\)$/i,
  /^HexData\(\d+,["'](\w*)["']\)$/,
];
const IN_BASE64 = [
  /^([\w+/-]+==?)$/,
  /^(?:new)?BinData\(\d+,["']([^"']*)["']\)$/,
  /^Binary\.createFromBase64\(["']([^"']*)["'](?:,\d+)?\)$/,
  /^\{.*"(?:base64|\$binary)":"([^"]*)".*\}$/,
];
const SUBTYPE = /(?:Data\(|["'],|[tT]ype":")(\d+)\b/;

export function fromHex(hex: string): Bytes | undefined {
  const bytes = new Uint8Array(hex.length >> 1);
  return hex !== '' && decodeBits(hex.toLowerCase(), toAlphabet(alphabets.hexLower), bytes)
    ? bytes
    : undefined;
}

export function toHex(bytes: Uint8Array): string {
  return encodeBits(bytes, toAlphabet(alphabets.hexLower));
}

/**
 * Decodes padded base 64 or base64url. Returns `undefined` unless the text is the canonical
 * encoding.
 */
export function fromBase64(text: string): Bytes | undefined {
  if (!/^[^=]+={0,2}$/.test(text) || text.length % 4 !== 0) return undefined;
  const symbols = text.replaceAll('=', '');
  const bytes = new Uint8Array((symbols.length * 6) >> 3);
  return decodeBits(symbols, toAlphabet(/[-_]/.test(text) ? URL_SAFE : BASE64), bytes)
    ? bytes
    : undefined;
}

/**
 * Returns the bytes of a database's binary literal or of padded base 64, or `undefined` for any
 * other text.
 *
 * @example readBytes("X'01ff'") // Uint8Array [1, 255]
 */
export function readBytes(text: string): Bytes | undefined {
  if (text.length > MAX_LENGTH || !/^0x|[^\w-]/i.test(text)) return undefined;
  const tight = /[({]/.test(text) ? text.replace(/\s/g, '') : text;
  for (const [patterns, decode] of [
    [IN_HEX, fromHex],
    [IN_BASE64, fromBase64],
  ] as const) {
    for (const pattern of patterns) {
      const data = pattern.exec(tight)?.[1];
      if (data !== undefined) return decode(data);
    }
  }
  return undefined;
}

/** Whether the literal has MongoDB's legacy UUID subtype, which does not specify a byte order. */
export function hasUnknownByteOrder(text: string): boolean {
  return Number(SUBTYPE.exec(text.replace(/\s/g, ''))?.[1]) === LEGACY_SUBTYPE;
}
