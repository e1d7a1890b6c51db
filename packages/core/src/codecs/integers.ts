/**
 * Writes `value` into the first `length` items of `codes`, most significant digit first. It must be
 * a safe integer that fits.
 */
export function writeDigits(
  codes: number[],
  length: number,
  value: number,
  symbols: readonly number[],
): void {
  const base = symbols.length;
  for (let i = length - 1, rest = value; i >= 0; i--) {
    const quotient = Math.floor(rest / base);
    codes[i] = symbols[rest - quotient * base];
    rest = quotient;
  }
}

/**
 * Reads the first six bytes as a big-endian number, such as the time of a ULID or a version 7 UUID.
 */
export function readUint48(bytes: Uint8Array): number {
  const high = (bytes[0] << 16) | (bytes[1] << 8) | bytes[2];
  return high * 0x100_0000 + ((bytes[3] << 16) | (bytes[4] << 8) | bytes[5]);
}

/** Reads the four bytes starting at `at` as a big-endian, signed 32-bit integer. */
export function readWord(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}
