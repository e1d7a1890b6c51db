import { checkOptions, pool, spellUuid, take } from '@ids/core/format';
import { emit, randomOf, stamp } from './bytes.js';
import type { Version4Options } from './types.js';

/** The pool as words: four reads, where bytes take sixteen. */
let view: DataView | undefined;

/**
 * A random UUID: 122 secure bits. Given a buffer, it writes 16 bytes there and returns the buffer.
 *
 * @throws {IdError} `INVALID_OPTION`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 * @example v4() // '919108f7-52d1-4320-9bac-f847db4148a8'
 */
export function v4(options?: Version4Options, buffer?: undefined, offset?: number): string;
export function v4<Buffer extends Uint8Array = Uint8Array>(
  options: Version4Options | undefined,
  buffer: Buffer,
  offset?: number,
): Buffer;
export function v4(
  options?: Version4Options,
  buffer?: Uint8Array,
  offset?: number,
): string | Uint8Array {
  if (options !== undefined || buffer) return custom(options ?? {}, buffer, offset);
  const at = take(16);
  view ??= new DataView(pool.buffer);
  // The version and the variant, as `stamp` sets them in bytes.
  const second = (view.getInt32(at + 4) & ~0xf000) | 0x4000;
  const third = (view.getInt32(at + 8) & 0x3fff_ffff) | (1 << 31);
  return spellUuid(view.getInt32(at), second, third, view.getInt32(at + 12));
}

/** Apart from `v4`, where its closure would cost every call an allocation. */
function custom(
  options: Version4Options,
  buffer?: Uint8Array,
  offset?: number,
): string | Uint8Array {
  return emit(() => stamp(randomOf(checkOptions(options)), 4), buffer, offset);
}
