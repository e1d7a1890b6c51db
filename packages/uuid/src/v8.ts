import { checkIdBytes, encodeUuid } from '@ids/core/format';
import { stamp } from './bytes.js';

/**
 * Formats your own 16 bytes as a version 8 UUID. Six of the bits are replaced by the version and
 * the variant.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 16 bytes.
 */
export function v8(bytes: Uint8Array): string {
  return encodeUuid(stamp(new Uint8Array(checkIdBytes(bytes, 16)), 8));
}
