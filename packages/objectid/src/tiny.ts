// `@ids/objectid/tiny`: the smallest import. It has no pool of random bytes, and does not use the core.

declare const crypto: { getRandomValues(words: Uint32Array): Uint32Array };

/** The last `length` hex digits of a number's integer part, up to 8. */
function hex(value: number, length: number): string {
  return (value >>> 0).toString(16).padStart(8, '0').slice(-length);
}

/** Two words for the five-byte process value, and one for the counter's start. */
let random: Uint32Array | undefined;
let count = 0;

/**
 * Returns an ObjectId for the current second, as 24 lower-case hex digits.
 *
 * @throws {TypeError} If it is passed an argument. To pass a time, import from `@ids/objectid`.
 */
export function objectId(...args: []): string {
  if (args.some((arg) => arg !== undefined)) throw new TypeError('takes no arguments');
  random ??= crypto.getRandomValues(new Uint32Array(3));
  // The process value goes up each time the counter is back at its start, so no ID repeats even if
  // the clock stands still.
  const process = hex(random[0], 2) + hex(random[1] + count / 2 ** 24, 8);
  return hex(Date.now() / 1000, 8) + process + hex(random[2] + count++, 6);
}
