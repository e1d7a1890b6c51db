import type { Alphabet } from '../alphabets/check.js';
import type { Bytes } from '../arguments/checks.js';

/** Bytes as one big-endian number. */
export function bytesToBigInt(bytes: Uint8Array): bigint {
  let value = 0n;
  for (const byte of bytes) value = (value << 8n) | BigInt(byte);
  return value;
}

/** The lowest `length` bytes of a number, big-endian. */
export function bigIntToBytes(value: bigint, length: number): Bytes {
  const bytes = new Uint8Array(length);
  for (let i = length - 1, rest = value; i >= 0; i--, rest >>= 8n) bytes[i] = Number(rest & 255n);
  return bytes;
}

/** A number in an alphabet's base: its lowest `length` digits, or without one, all that it has. */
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
  // Joining gives one flat string, where `+` would give a pair of them.
  return [zeros, String.fromCodePoint(...digits.reverse())].join('');
}

/** The number that exactly `length` symbols spell, or `undefined` for anything else. */
export function decodeBaseN(
  text: unknown,
  { codes, values }: Pick<Alphabet, 'codes' | 'values'>,
  length: number,
): bigint | undefined {
  // The work grows with the square of the length, so long text is turned away unread.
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
