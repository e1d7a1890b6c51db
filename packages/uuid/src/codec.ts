import {
  type Bytes,
  checkIdBytes,
  checkInteger,
  decodeUuid,
  encodeUuid,
  fromByteArray,
  isUuid,
  numberUnlessIndex,
  rangePattern,
  throwInvalid,
  unlessIndex,
} from '@ids/core/format';

/** The UUID whose 128 bits are all 0. */
export const NIL = '00000000-0000-0000-0000-000000000000';
/** The UUID whose 128 bits are all 1. */
export const MAX = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

const STANDARD = /* @__PURE__ */ rangePattern(
  '########-####-[1-8]###-[89ab]###-############',
  '0-9a-f',
);

/** A reusable buffer, for bytes that are not needed after the current call. */
export const scratch: Bytes = /* @__PURE__ */ new Uint8Array(16);

/**
 * Returns the version of a UUID's bytes: 1 to 8, 0 for nil or 15 for max. Returns -1 if they do not
 * follow RFC 9562.
 */
export function versionOf(bytes: Uint8Array): number {
  const version = bytes[6] >> 4;
  if (version >= 1 && version <= 8) return bytes[8] >> 6 === 0b10 ? version : -1;
  const filler = version === 0 ? 0 : 255;
  return bytes.every((byte) => byte === filler) ? version : -1;
}

/**
 * Returns whether `id` follows RFC 9562: version 1 to 8 with the standard variant, nil, or max.
 * Never throws.
 */
export function validate(id: unknown): boolean {
  if (typeof id !== 'string' || id.length !== 36) return false;
  return STANDARD.test(id) || id === NIL || id.toLowerCase() === MAX;
}

/**
 * Returns whether `id` has the format of a UUID, with any 128 bits, as real GUIDs may. With
 * `version`, it must also be an RFC 9562 UUID of that version. No ID makes it throw.
 *
 * @throws {IdError} `INVALID_OPTION` unless `version` is from 1 to 8, or 15 for `MAX`.
 */
export function isValid(id: unknown, version?: number): boolean;
export function isValid(id: unknown, version?: number, list?: unknown): boolean {
  if (version === undefined) return isUuid(id);
  if (numberUnlessIndex(version, list, 'version', 'from 1 to 8') === undefined) return isUuid(id);
  if (version !== 15) checkInteger(version, 'version', 1, 8);
  return validate(id) && Number.parseInt((id as string)[14], 16) === version;
}

function checkStandard(bytes: Uint8Array): number {
  const version = versionOf(bytes);
  if (version < 0) {
    throwInvalid(
      'INVALID_ID',
      'UUID',
      "of version 1 to 8 with RFC 9562's variant",
      encodeUuid(bytes),
    );
  }
  return version;
}

/**
 * Returns a UUID's version: 1 to 8, 0 for `NIL`, or 15 for `MAX`.
 *
 * @throws {IdError} `INVALID_ID` if `validate` is false.
 */
export function version(id: string): number {
  return checkStandard(decodeUuid(id, scratch));
}

/**
 * Returns a UUID's 16 bytes.
 *
 * @throws {IdError} `INVALID_ID` if `validate` is false; `toBytes` takes any 128 bits.
 */
export function parse(id: string): Bytes {
  const bytes = decodeUuid(id);
  checkStandard(bytes);
  return bytes;
}

/**
 * Formats the 16 bytes starting at `offset` as a UUID.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one. Otherwise
 * the index is read as the offset.
 *
 * @throws {IdError} `INVALID_ID` unless they follow RFC 9562; `fromBytes` takes any 128 bits.
 */
export function stringify(bytes: ArrayLike<number>, offset?: number): string;
export function stringify(bytes: ArrayLike<number>, offset = 0, list?: unknown): string {
  const at = checkInteger(unlessIndex(offset, list) ?? 0, 'offset', 0, Infinity);
  const isLonger = typeof bytes === 'object' && bytes !== null && (at > 0 || bytes.length > 16);
  const part = isLonger ? Array.prototype.slice.call(bytes, at, at + 16) : bytes;
  const own = checkIdBytes(fromByteArray(part), 16);
  checkStandard(own);
  return encodeUuid(own);
}

/**
 * Returns a UUID's 16 bytes, without checking its version or variant.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: string): Bytes {
  return decodeUuid(id);
}

/**
 * Formats 16 bytes as a UUID, without checking the version or variant.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 16 bytes.
 */
export function fromBytes(bytes: Uint8Array): string {
  return encodeUuid(checkIdBytes(bytes, 16));
}

/** Returns the bytes of a UUID that was passed as text or as bytes. Do not modify them. */
export function bytesOf(id: string | ArrayLike<number>): Uint8Array {
  return typeof id === 'string' ? decodeUuid(id) : checkIdBytes(fromByteArray(id), 16);
}
