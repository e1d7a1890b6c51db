// Handles the `uuid` package's arguments that all versions share, and writes a UUID as a string or
// into a buffer.
import {
  checkFunction,
  checkInteger,
  checkLooseOptions,
  checkRandomBytes,
  checkTime,
  formatUuid,
  fromByteArray,
  fromDigits,
  isBytes,
  isOptions,
  looksLikeTime,
  throwInvalid,
  toMilliseconds,
} from '@ids/core/format';
import type { V4Options } from './types.js';

/**
 * Returns the 16 or more bytes from `random` or `rng`, or `undefined` if neither is set. Do not
 * modify them.
 */
export function givenRandom({ random, rng }: V4Options): Uint8Array | undefined {
  if (!random && !rng) return undefined;
  // `rng` is called with no argument, as in `uuid`. An argument would replace a default parameter
  // of the user's.
  return checkRandomBytes(fromByteArray(random || checkFunction(rng, 'rng')?.()) as Uint8Array, 16);
}

/**
 * Returns `msecs`, or the current time if it is not set. As in `uuid`, a fraction of a millisecond
 * is dropped.
 */
export function timeOf(msecs: unknown, max: number, min?: number): number {
  if (msecs == null) return toMilliseconds(Date.now(), max, min);
  const time = fromDigits(msecs);
  return checkTime(typeof time === 'number' ? Math.floor(time) : time, max, min);
}

/** Other libraries' names for `msecs`. */
const TIME_KEYS = ['time', 'timestamp', 'date', 'now', 'ms', 'msec'];

/**
 * Checks the first argument of a version that has a time. As in `uuid`, whatever else a callback is
 * passed is ignored.
 */
export function checkTimedOptions(options: unknown, keys: readonly string[], name: string): void {
  if (looksLikeTime(options))
    throwInvalid('INVALID_OPTION', 'a time', `passed as in ${name}({ msecs: time })`, options);
  if (isOptions(options, keys, name)) checkLooseOptions(options, keys, TIME_KEYS);
}

/** Sets the version and the variant (RFC 9562, sections 4.1 and 4.2) in place. */
export function stamp(bytes: Uint8Array, version: number): Uint8Array {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes;
}

/**
 * The buffer to write a UUID into. As in `uuid`, any falsy value means that a string is returned.
 */
export type Target = Uint8Array | undefined;

/**
 * Checks that 16 bytes fit in the buffer, and returns the offset. Every version calls this first,
 * so an invalid call changes no state. A plain array is not checked, since it grows.
 */
export function checkTarget(buffer: Target, offset: number | undefined): number {
  if (!buffer) return 0;
  const at = checkInteger(offset ?? 0, 'offset', 0, Infinity);
  if (Array.isArray(buffer)) return at;
  if (!isBytes(buffer)) {
    throwInvalid('INVALID_OPTION', 'buffer', 'a Uint8Array', buffer);
  }
  if (buffer.length < at + 16) {
    throwInvalid('INSUFFICIENT_BYTES', 'buffer.length', `${at + 16} or more`, buffer.length);
  }
  return at;
}

/** Writes a word as four bytes. Each is masked, because `out` may be a plain array. */
function writeWord(out: Uint8Array, at: number, word: number): void {
  out[at] = word >>> 24;
  out[at + 1] = (word >> 16) & 255;
  out[at + 2] = (word >> 8) & 255;
  out[at + 3] = word & 255;
}

/**
 * Returns four words as a UUID string, or writes them into a buffer that `checkTarget` has checked.
 */
export function write(
  out: Target,
  at: number,
  first: number,
  second: number,
  third: number,
  fourth: number,
): string | Uint8Array {
  if (!out) return formatUuid(first, second, third, fourth);
  writeWord(out, at, first);
  writeWord(out, at + 4, second);
  writeWord(out, at + 8, third);
  writeWord(out, at + 12, fourth);
  return out;
}

/** Like `write`, but overwrites the version and variant bits first. */
export function writeStamped(
  out: Target,
  at: number,
  version: number,
  first: number,
  second: number,
  third: number,
  fourth: number,
): string | Uint8Array {
  const versioned = (second & ~0xf000) | (version << 12);
  return write(out, at, first, versioned, (third & 0x3fff_ffff) | (1 << 31), fourth);
}
