// `@ids/ulid/tiny`: the smallest import. It has no pool of random bytes, and does not use the core.

declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };

const SYMBOLS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/**
 * Returns a ULID for the current time. Two from one millisecond are in no particular order.
 *
 * @throws {TypeError} If it is passed an argument. To pass a time, import from `@ids/ulid`.
 */
export function ulid(...args: []): string {
  if (args.some((arg) => arg !== undefined)) throw new TypeError('takes no arguments');
  const time = Date.now();
  // Ten symbols of the time, highest first, and then sixteen random ones. `&` keeps the low five bits.
  return crypto
    .getRandomValues(new Uint8Array(26))
    .reduce((id, byte, i) => id + SYMBOLS[(i < 10 ? time / 32 ** (9 - i) : byte) & 31], '');
}
