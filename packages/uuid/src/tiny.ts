// `@ids/uuid/tiny`: the smallest import. It has no pool of random bytes, and does not use the core.

declare const crypto: { getRandomValues<Values>(values: Values): Values };

/** Ignoring an option or a buffer would return the wrong UUID. */
function checkNoArguments(args: unknown[]): void {
  if (args.some((arg) => arg !== undefined)) throw new TypeError('takes no arguments');
}

/**
 * Returns a random UUID.
 *
 * @throws {TypeError} If it is passed an argument. For options, import from `@ids/uuid`.
 */
export function v4(...args: []): string {
  checkNoArguments(args);
  const bytes = crypto.getRandomValues(new Uint8Array(36));
  // `x` is any hex digit, and `y` is the variant: 8, 9, a or b.
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (symbol, i) =>
    (symbol === 'x' ? bytes[i] & 15 : (bytes[i] & 3) | 8).toString(16),
  );
}

/** The last `length` hex digits of a number's integer part, up to 8. */
function hex(value: number, length: number): string {
  return (value >>> 0).toString(16).padStart(8, '0').slice(-length);
}

let time = -1;
let counter = 0;

/**
 * Returns a time-ordered UUID. Each is greater than the one before, even if the clock goes back.
 *
 * @throws {TypeError} If it is passed an argument. For options, import from `@ids/uuid`.
 */
export function v7(...args: []): string {
  checkNoArguments(args);
  const [seed, high, low] = crypto.getRandomValues(new Uint32Array(3));
  const now = Date.now();
  // As in the main entry, a 32-bit counter starts at 31 random bits, and carries into the time.
  if (now > time || ++counter >= 2 ** 32) {
    time = Math.max(now, time + 1);
    counter = seed >>> 1;
  }
  // time (48) | version (4) | counter (12) | variant (2) | counter (20) | random (42)
  const third = (1 << 31) | ((counter << 12) >>> 2) | (high >>> 22);
  return `${hex(time / 2 ** 16, 8)}-${hex(time, 4)}-7${hex(counter >>> 20, 3)}-${hex(third >> 16, 4)}-${hex(third, 4)}${hex(low, 8)}`;
}
