import {
  checkFunction,
  checkInteger,
  checkRandomBytes,
  encodeUuid,
  isBytes,
  refuse,
  takeView,
} from '@ids/core/format';
import type { Version4Options } from './types.js';

/** Programs written for `uuid` pass plain arrays of bytes too. Anything else is left as it is. */
export function fromByteArray<Value>(value: Value): Value | Uint8Array {
  if (!Array.isArray(value)) return value;
  return Uint8Array.from(value, (byte) => checkInteger(byte, 'each byte', 0, 255));
}

/** A copy of the 16 random bytes that the options give, or fresh ones. */
export function randomOf({ random, rng }: Version4Options): Uint8Array {
  const given = random ?? checkFunction(rng ?? takeView, 'rng')(16);
  return new Uint8Array(checkRandomBytes(fromByteArray(given), 16).subarray(0, 16));
}

/** Sets the version and the variant (RFC 9562, sections 4.1 and 4.2) in place. */
export function stamp(bytes: Uint8Array, version: number): Uint8Array {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes;
}

/** The one bounds check of every version. It runs first, so a refused call moves no state. */
export function checkBuffer(buffer: Uint8Array, offset: number): void {
  if (!isBytes(buffer) && !Array.isArray(buffer)) {
    refuse('INVALID_OPTION', 'buffer', 'a Uint8Array', buffer);
  }
  const needed = checkInteger(offset, 'offset', 0, Infinity) + 16;
  if (buffer.length < needed) {
    refuse('INSUFFICIENT_BYTES', 'buffer.length', `${needed} or more`, buffer.length);
  }
}

/** The bytes that `make` gives: as text, or in `buffer`. As in `uuid`, a falsy buffer is none. */
export function emit(make: () => Uint8Array, buffer?: Uint8Array, offset = 0): string | Uint8Array {
  if (!buffer) return encodeUuid(make());
  checkBuffer(buffer, offset);
  const bytes = make();
  for (let i = 0; i < 16; i++) buffer[offset + i] = bytes[i];
  return buffer;
}
