import type { Bytes } from '@ids/core/format';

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
