import { checkLooseOptions, isOptions, pool, readWord, take } from '@ids/core/format';
import { checkTarget, givenRandom, type Target, writeStamped } from './bytes.js';
import type { V4Options } from './types.js';
import { takeUuid } from './v4-text.js';

const KEYS = ['random', 'rng'];

/** Uses the `given` random bytes, or else 16 from the pool. */
function fromBytes(out?: Target, at = 0, given?: Uint8Array): string | Uint8Array {
  const from = given ? 0 : take(16);
  const bytes = given ?? pool;
  return writeStamped(
    out,
    at,
    4,
    readWord(bytes, from),
    readWord(bytes, from + 4),
    readWord(bytes, from + 8),
    readWord(bytes, from + 12),
  );
}

/**
 * Returns a random UUID, which has 122 secure random bits.
 *
 * @throws {IdError} `INVALID_OPTION`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 * @example v4() // '919108f7-52d1-4320-9bac-f847db4148a8'
 */
export function v4(options?: V4Options | null, buffer?: undefined | null, offset?: number): string;
/** Writes the 16 bytes of a random UUID into `buffer`, and returns the buffer. */
export function v4<Buffer extends ArrayLike<number> = Uint8Array>(
  options: V4Options | null | undefined,
  buffer: Buffer,
  offset?: number,
): Buffer;
// biome-ignore lint/suspicious/noExplicitAny: for mocks, as in `UUIDGenerator`
export function v4(options?: V4Options | null): any;
export function v4(options?: V4Options | null, buffer?: unknown, offset?: number): unknown {
  // With this early return in a function declaration, Rollup drops the rest if no call has arguments.
  if (!options && !buffer) return takeUuid() || fromBytes();
  if (isOptions(options, KEYS, 'v4')) checkLooseOptions(options, KEYS, []);
  return fromBytes(
    buffer as Target,
    checkTarget(buffer as Target, offset),
    givenRandom(options || {}),
  );
}
