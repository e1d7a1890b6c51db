// `@ids/objectid/tiny`: the smallest import. It has no pool of random bytes, and does not use the core.

declare const crypto: { getRandomValues(words: Uint32Array): Uint32Array };

/** The last `length` hex digits of a number's integer part, up to 8. */
function hex(value: number, length: number): string {
  return (value >>> 0).toString(16).padStart(8, '0').slice(-length);
}

/** Two words for the five-byte process value, and one for the counter's start. */
let random: Uint32Array;
let second = -1;
let count = 0;

/**
 * Returns an ObjectId for the current second, as 24 lower-case hex digits.
 *
 * @throws {TypeError} If it is passed an argument. To pass a time, import from `@ids/objectid`.
 */
export function objectId(...args: []): string {
  if (args.some((arg) => arg !== undefined)) throw new TypeError('takes no arguments');
  const now = Math.floor(Date.now() / 1000);
  // New values in each second keep the copies of a snapshot from repeating each other's IDs. They are
  // also drawn when the counter has been through all its values.
  if (now !== second || count >> 24) {
    random = crypto.getRandomValues(new Uint32Array(3));
    second = now;
    count = 0;
  }
  return hex(now, 8) + hex(random[0], 2) + hex(random[1], 8) + hex(random[2] + count++, 6);
}
