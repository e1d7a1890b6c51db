// AES Key Wrap with Padding (RFC 5649), built on the AES block function of `@noble/ciphers`. That
// library's `aeskwp` is not used: it expands the key at each call, which takes many times as long
// as a block, and it throws on a forged ID.
import { unsafe } from '@noble/ciphers/aes.js';

/** An AES key, expanded once for each direction. */
export interface WrapKey {
  forward: Uint32Array;
  backward: Uint32Array;
}

/** A65959A6, the first half of the initial value (section 3). The second is the length. */
const CONSTANT = 0xa659_59a6 | 0;
const ROUNDS = 6;

/** Computes the round keys of a 32-byte AES key. */
export function expandKey(key: Uint8Array): WrapKey {
  return { forward: unsafe.expandKeyLE(key), backward: unsafe.expandKeyDecLE(key) };
}

/** Returns the length, after wrapping, of a value of `length` bytes. */
export function wrappedLength(length: number): number {
  return 8 + 8 * Math.ceil(length / 8);
}

/**
 * Encrypts or decrypts one AES block in place. The block is the first eight bytes of `data` and the
 * eight starting at `at`. noble takes little-endian words.
 */
function turn(cipher: typeof unsafe.encrypt, key: Uint32Array, data: DataView, at: number): void {
  const { s0, s1, s2, s3 } = cipher(
    key as never,
    data.getInt32(0, true),
    data.getInt32(4, true),
    data.getInt32(at, true),
    data.getInt32(at + 4, true),
  );
  data.setInt32(0, s0, true);
  data.setInt32(4, s1, true);
  data.setInt32(at, s2, true);
  data.setInt32(at + 4, s3, true);
}

/** Wraps the `length` bytes at offset 8 of `data`, in place (section 4.1). */
export function wrap({ forward }: WrapKey, data: DataView, length: number): void {
  const halves = data.byteLength / 8 - 1;
  data.setInt32(0, CONSTANT);
  data.setInt32(4, length);
  for (let at = 8 + length; at < data.byteLength; at++) data.setUint8(at, 0);
  if (halves === 1) {
    turn(unsafe.encrypt, forward, data, 8);
    return;
  }
  // RFC 3394, section 2.2.1.
  for (let step = 1; step <= ROUNDS * halves; step++) {
    turn(unsafe.encrypt, forward, data, 8 + 8 * ((step - 1) % halves));
    data.setInt32(4, data.getInt32(4) ^ step);
  }
}

/**
 * Unwraps `data` in place. Returns true only if it was `length` bytes wrapped with this key
 * (section 4.2).
 */
export function unwrap({ backward }: WrapKey, data: DataView, length: number): boolean {
  const halves = data.byteLength / 8 - 1;
  if (halves === 1) turn(unsafe.decrypt, backward, data, 8);
  for (let step = halves === 1 ? 0 : ROUNDS * halves; step > 0; step--) {
    data.setInt32(4, data.getInt32(4) ^ step);
    turn(unsafe.decrypt, backward, data, 8 + 8 * ((step - 1) % halves));
  }
  let wrong = (data.getInt32(0) ^ CONSTANT) | (data.getInt32(4) ^ length);
  for (let at = 8 + length; at < data.byteLength; at++) wrong |= data.getUint8(at);
  return wrong === 0;
}
