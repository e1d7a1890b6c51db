import { pool, readWord, spellUuid, take } from '@ids/core/format';
import { checkTarget, givenRandom, type Target, writeStamped } from './bytes.js';
import type { Generate, Version4Options } from './types.js';

/** The pool as words: four reads, where bytes take sixteen. */
let view: DataView | undefined;

function custom(options: Version4Options, out: Target, offset?: number): string | Uint8Array {
  const at = checkTarget(out, offset);
  const given = givenRandom(options);
  const from = given ? 0 : take(16);
  const word = (index: number): number => readWord(given ?? pool, from + 4 * index);
  return writeStamped(out, at, 4, word(0), word(1), word(2), word(3));
}

/**
 * A random UUID: 122 secure bits. Given a buffer, it writes 16 bytes there and returns the buffer.
 *
 * @throws {IdError} `INVALID_OPTION`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 * @example v4() // '919108f7-52d1-4320-9bac-f847db4148a8'
 */
export const v4 = ((options?: Version4Options, buffer?: Uint8Array, offset?: number) => {
  if (options || buffer) return custom(options || {}, buffer, offset);
  const at = take(16);
  view ??= new DataView(pool.buffer);
  // The version and the variant, as `writeStamped` sets them.
  const second = (view.getInt32(at + 4) & ~0xf000) | 0x4000;
  const third = (view.getInt32(at + 8) & 0x3fff_ffff) | (1 << 31);
  return spellUuid(view.getInt32(at), second, third, view.getInt32(at + 12));
}) as Generate<Version4Options>;
