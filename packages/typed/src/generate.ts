import { nextUuidV7 } from '@ids/core/format';
import { encode, formatterOf, type TypeId } from './codec.js';

const bytes = /* @__PURE__ */ new Uint8Array(16);

/**
 * Returns a TypeID of a new version 7 UUID. Each is greater than the last one with the same prefix.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad prefix; `NO_SECURE_RANDOM`.
 * @example typeid('user') // 'user_01h455vb4pex5vsknk084sn02q'
 */
export function typeid<Prefix extends string>(prefix: Prefix): TypeId<Prefix>;
/** Returns a TypeID of a new version 7 UUID. With no prefix, it is only the 26 symbols. */
export function typeid(prefix?: string): string;
export function typeid(prefix = ''): string {
  const formatter = formatterOf(prefix);
  const words = nextUuidV7();
  for (let at = 0; at < 16; at += 4) {
    const word = words[at >> 2];
    bytes[at] = word >> 24;
    bytes[at + 1] = word >> 16;
    bytes[at + 2] = word >> 8;
    bytes[at + 3] = word;
  }
  return encode(formatter, bytes);
}
