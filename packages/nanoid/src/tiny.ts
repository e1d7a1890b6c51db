// `@ids/nanoid/tiny`: no pool and no core, for a page that counts bytes.

declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };

/**
 * A random ID of `size` URL-safe symbols, straight from `crypto.getRandomValues`.
 *
 * @throws {RangeError} For a size that is not a whole number from 0, and for an alphabet after it.
 *   Past 65,536, the platform's error.
 */
export function nanoid(size?: number): string;
export function nanoid(size = 21, alphabet?: string): string {
  // `Uint8Array` would round a fractional size down and return a short ID. It throws for -1.
  // An alphabet has the method `at`, and the index that `Array.from` passes does not.
  const bytes = crypto.getRandomValues(
    new Uint8Array(size === size >>> 0 && !alphabet?.at ? size : -1),
  );
  return bytes.reduce((id, byte) => {
    // A-Z, a-z, 0-9, `-` and `_`. The alphabet itself would take more bytes than this.
    const n = byte & 63;
    return (
      id +
      String.fromCharCode(n < 26 ? n + 65 : n < 52 ? n + 71 : n < 62 ? n - 4 : n < 63 ? 45 : 95)
    );
  }, '');
}
