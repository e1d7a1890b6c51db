import { checkIdBytes, encodeUuid } from '@ids/core/format';
import { stamp } from './bytes.js';

/**
 * A UUID of your own 16 bytes, six bits of which give way to the version and the variant.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 16 bytes.
 */
export function v8(bytes: Uint8Array): string {
  return encodeUuid(stamp(new Uint8Array(checkIdBytes(bytes, 16)), 8));
}
