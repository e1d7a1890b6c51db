import {
  checkInteger,
  checkSources,
  checkUnused,
  createUuidV7,
  encodeUuid,
  MAX_TIME_48,
  nextUuidV7,
  type Sources,
  uuidV7At,
  uuidV7Bytes,
} from '@ids/core/format';
import { checkTarget, checkTimedOptions, givenRandom, type Target, timeOf } from './bytes.js';
import type { V7Options } from './types.js';
import { v7Text } from './v7-text.js';

const KEYS = ['msecs', 'seq', 'random', 'rng'];

function fromOptions(options: V7Options): Uint8Array {
  checkTimedOptions(options, KEYS, 'v7');
  const { msecs, seq, random, rng } = options;
  if ((msecs ?? seq ?? random ?? rng) == null) return nextUuidV7(uuidV7Bytes);
  const time = timeOf(msecs, MAX_TIME_48);
  // `uuid` keeps its counter as a signed 32-bit integer, so programs pass it signed or unsigned.
  checkInteger(seq ?? 0, 'seq', -0x8000_0000, 0xffff_ffff);
  return uuidV7At(time, seq, givenRandom(options));
}

/**
 * Returns a time-ordered UUID. Without options, each is greater than the one before, even if the
 * clock goes back. With `msecs`, `seq`, `random` or `rng`, there is no such order.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_TIME`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 * @example v7() // '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
 */
export function v7(options?: V7Options | null, buffer?: undefined | null, offset?: number): string;
/** Writes the 16 bytes of a time-ordered UUID into `buffer`, and returns the buffer. */
export function v7<Buffer extends ArrayLike<number> = Uint8Array>(
  options: V7Options | null | undefined,
  buffer: Buffer,
  offset?: number,
): Buffer;
// biome-ignore lint/suspicious/noExplicitAny: for mocks, as in `UUIDGenerator`
export function v7(options?: V7Options | null): any;
export function v7(options?: V7Options | null, buffer?: unknown, offset?: number): unknown {
  // With this early return in a function declaration, Rollup drops the rest if no call has arguments.
  if (!options && !buffer) return nextUuidV7(v7Text);
  const at = checkTarget(buffer as Target, offset);
  const bytes = options ? fromOptions(options) : nextUuidV7(uuidV7Bytes);
  if (!buffer) return encodeUuid(bytes);
  // A plain array has no `set`.
  for (let i = 0; i < 16; i++) (buffer as Uint8Array)[at + i] = bytes[i];
  return buffer;
}

/**
 * Returns a generator of strictly increasing version 7 UUIDs, with its own state.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function v7Factory(sources: Sources = {}): () => string {
  const { now, random } = checkSources(sources);
  const next = createUuidV7(now, random);
  return (unused?: unknown, index?: unknown) => {
    if (unused !== undefined) checkUnused(unused, index, 'for a time, write v7({ msecs: time })');
    return next(v7Text);
  };
}
