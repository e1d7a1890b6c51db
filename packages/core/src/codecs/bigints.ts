import type { Alphabet } from '../alphabets/check.js';
import type { Bytes } from '../arguments/checks.js';

/** A buffer for converting eight bytes at a time, since each bigint operation allocates. */
const word = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Reads bytes as one big-endian number. */
export function bytesToBigInt(bytes: Uint8Array): bigint {
  let value = 0n;
  for (let start = ((bytes.length - 1) & 7) - 7; start < bytes.length; start += 8) {
    for (let i = 0; i < 8; i++) word.setUint8(i, start + i < 0 ? 0 : bytes[start + i]);
    value = start > 0 ? (value << 64n) | word.getBigUint64(0) : word.getBigUint64(0);
  }
  return value;
}

/** Returns the lowest `length` bytes of a number, big-endian. */
export function bigIntToBytes(value: bigint, length: number): Bytes {
  const bytes = new Uint8Array(length);
  for (let start = length - 8, rest = value; start > -8; start -= 8, rest >>= 64n) {
    word.setBigUint64(0, rest);
    for (let i = Math.max(0, -start); i < 8; i++) bytes[start + i] = word.getUint8(i);
  }
  return bytes;
}

/**
 * Encodes a number in an alphabet's base. With `length`, the result is padded or cut to its lowest
 * `length` digits.
 */
export function encodeBaseN(
  value: bigint,
  { codes }: Pick<Alphabet, 'codes'>,
  length?: number,
): string {
  const base = BigInt(codes.length);
  const digits: number[] = [];
  for (let rest = value; rest > 0n && digits.length !== length; rest /= base) {
    digits.push(codes[Number(rest % base)]);
  }
  const zeros = String.fromCodePoint(codes[0]).repeat(
    (length ?? (digits.length || 1)) - digits.length,
  );
  // `join` returns one flat string. `+` would return a rope that refers to both parts.
  return [zeros, String.fromCodePoint(...digits.reverse())].join('');
}

/** Decodes exactly `length` symbols to a number. Returns `undefined` for any other value. */
export function decodeBaseN(
  text: unknown,
  { codes, values }: Pick<Alphabet, 'codes' | 'values'>,
  length: number,
): bigint | undefined {
  // The work grows with the square of the length, so long text is rejected without being read.
  if (typeof text !== 'string' || text.length > 2 * length) return undefined;
  const base = BigInt(codes.length);
  let value = 0n;
  let count = 0;
  for (const symbol of text) {
    const digit = values.get(symbol.codePointAt(0) as number);
    if (digit === undefined) return undefined;
    value = value * base + BigInt(digit);
    count++;
  }
  return count === length ? value : undefined;
}
