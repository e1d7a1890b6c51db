// The arguments that every version shares with the `uuid` package, and where a UUID goes.
import {
  checkFunction,
  checkInteger,
  checkRandomBytes,
  fromByteArray,
  fromDigits,
  isBytes,
  refuse,
  spellUuid,
  toMilliseconds,
} from '@ids/core/format';
import type { V4Options } from './types.js';

/** The 16 or more bytes that the options give, if they give any. They are not to be changed. */
export function givenRandom({ random, rng }: V4Options): Uint8Array | undefined {
  if (!random && !rng) return undefined;
  // `rng` gets no argument: in `uuid` it has none, and a default parameter would take ours.
  return checkRandomBytes(fromByteArray(random || checkFunction(rng, 'rng')?.()) as Uint8Array, 16);
}

/** `msecs`, or else the clock. As in `uuid`, a fraction of a millisecond is dropped. */
export function timeOf(msecs: unknown, max: number, min?: number): number {
  const time = msecs == null ? Date.now() : fromDigits(msecs);
  return toMilliseconds(typeof time === 'number' ? Math.floor(time) : time, max, min);
}

/** Sets the version and the variant (RFC 9562, sections 4.1 and 4.2) in place. */
export function stamp(bytes: Uint8Array, version: number): Uint8Array {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes;
}

/** Where a UUID goes: into a buffer, or, as in `uuid` for anything falsy, into a string. */
export type Target = Uint8Array | undefined;

/**
 * The one bounds check of every version, which gives the offset to write at. It runs first, so a
 * refused call moves no state. A plain array grows to fit.
 */
export function checkTarget(buffer: Target, offset: number | undefined): number {
  if (!buffer) return 0;
  const at = checkInteger(offset ?? 0, 'offset', 0, Infinity);
  if (Array.isArray(buffer)) return at;
  if (!isBytes(buffer)) {
    refuse('INVALID_OPTION', 'buffer', 'a Uint8Array', buffer);
  }
  if (buffer.length < at + 16) {
    refuse('INSUFFICIENT_BYTES', 'buffer.length', `${at + 16} or more`, buffer.length);
  }
  return at;
}

/** `out` may be a plain array, where a store keeps all its bits, so each value is cut to a byte. */
function writeWord(out: Uint8Array, at: number, word: number): void {
  out[at] = word >>> 24;
  out[at + 1] = (word >> 16) & 255;
  out[at + 2] = (word >> 8) & 255;
  out[at + 3] = word & 255;
}

/** Four words, as text or in a buffer that `checkTarget` has passed. */
export function write(
  out: Target,
  at: number,
  first: number,
  second: number,
  third: number,
  fourth: number,
): string | Uint8Array {
  if (!out) return spellUuid(first, second, third, fourth);
  writeWord(out, at, first);
  writeWord(out, at + 4, second);
  writeWord(out, at + 8, third);
  writeWord(out, at + 12, fourth);
  return out;
}

/** As `write`, with the version and the variant set over the words' own bits. */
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
