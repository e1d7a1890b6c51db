import { pool, readWord, take, takeUuid } from '@ids/core/format';
import { checkTarget, givenRandom, type Target, writeStamped } from './bytes.js';
import type { UUIDGenerator, Version4Options } from './types.js';

function fromBytes(options: Version4Options, out: Target, offset?: number): string | Uint8Array {
  const at = checkTarget(out, offset);
  const given = givenRandom(options);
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
 * A random UUID: 122 secure bits. Given a buffer, it writes 16 bytes there and returns the buffer.
 *
 * @throws {IdError} `INVALID_OPTION`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 * @example v4() // '919108f7-52d1-4320-9bac-f847db4148a8'
 */
export const v4 = ((options?: Version4Options, buffer?: Uint8Array, offset?: number) =>
  (!options && !buffer && takeUuid()) ||
  fromBytes(options || {}, buffer, offset)) as UUIDGenerator<Version4Options>;
